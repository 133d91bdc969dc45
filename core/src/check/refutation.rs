//! Checks that instance n fails, and that no earlier one does.
//!
//! Each step of the derivation holds under any unifier of instance n. Its end cannot: no
//! substitution makes two heads equal, or a term equal to a proper part of itself. Instance n − 1
//! is then unified plainly. It has all the equations of the earlier ones, so they unify too.

use alloc::vec::Vec;

use super::refusal::{Flaw, Place, Refusal, require};
use super::system::{Folded, System};
use crate::arena::term::{Layer, Symbol, TermId, Var};
use crate::certificate::MAX_NUMBER;
use crate::certificate::refutation::{Contradiction, Move, Refutation, Step};
use crate::fuel::Fuel;
use crate::problem::Problem;

pub(super) fn check(problem: &Problem, proof: &Refutation, fuel: &mut Fuel) -> Result<(), Refusal> {
    let mut derivation = Derivation { problem, instance: proof.instance, equations: Vec::new() };
    for (number, &step) in proof.steps.iter().enumerate() {
        let equation = derivation.conclusion(step).map_err(|flaw| flaw.at(Place::Step(number)))?;
        derivation.equations.push(equation);
    }
    derivation.contradicts(&proof.end).map_err(|flaw| flaw.at(Place::End))?;
    drop(derivation);

    let Some(before) = proof.instance.checked_sub(1) else { return Ok(()) };
    unify_instance(problem, before, fuel).map_err(|flaw| flaw.at(Place::Instance(before.into())))
}

fn unify_instance(problem: &Problem, instance: u32, fuel: &mut Fuel) -> Result<(), Flaw> {
    fuel.burn(instance as usize)?;
    let folded = Folded::nothing();
    let mut system = System::new(problem, &folded, |_| 0, fuel)?;
    for done in 0..instance {
        // A cycle stays, so looking now and then only refuses sooner.
        if done.is_power_of_two() && done < instance / 16 {
            system.graph.occurs_check()?;
        }
        system.unfold(|_| true, fuel)?;
    }
    system.graph.occurs_check()
}

/// A term of the instance. A recursive variable of generation g is unfolded n − g times there.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Node {
    Ordinary(Var),
    Recursive { var: Var, generation: u32 },
    Application { term: TermId, shift: u64, generation: u32 },
}

struct Derivation<'a> {
    problem: &'a Problem,
    instance: u32,
    /// What each step so far concludes.
    equations: Vec<(Node, Node)>,
}

impl Derivation<'_> {
    fn conclusion(&self, step: Step) -> Result<(Node, Node), Flaw> {
        match step {
            Step::Equation(number) => {
                let &(s, t) = entry(&self.problem.equations, number)?;
                Ok((self.node(s, 0, 0), self.node(t, 0, 0)))
            }
            Step::Unfolding { rule, index, generation } => {
                let rule = entry(self.problem.schema.rules(), rule)?;
                require(index <= MAX_NUMBER, Flaw::HugeNumber)?;
                require(generation < self.instance, Flaw::LateGeneration)?;
                let var = Var { symbol: rule.symbol, index };
                let base = self.node(rule.base, index, generation + 1);
                Ok((Node::Recursive { var, generation }, base))
            }
            Step::Symmetry(step) => entry(&self.equations, step).map(|&(s, t)| (t, s)),
            Step::Transitivity(first, second) => {
                let &(r, s) = entry(&self.equations, first)?;
                let &(also_s, t) = entry(&self.equations, second)?;
                require(s == also_s, Flaw::DoesNotFollow)?;
                Ok((r, t))
            }
            Step::Argument { step, position } => {
                let &(s, t) = entry(&self.equations, step)?;
                require(self.head(s)? == self.head(t)?, Flaw::DoesNotFollow)?;
                Ok((self.argument(s, position)?, self.argument(t, position)?))
            }
        }
    }

    fn contradicts(&self, end: &Contradiction) -> Result<(), Flaw> {
        match end {
            Contradiction::Clash(step) => {
                let &(s, t) = entry(&self.equations, *step)?;
                require(self.head(s)? != self.head(t)?, Flaw::DoesNotFollow)
            }
            Contradiction::Cycle(walk) => {
                let Some(&Move::Across(first)) = walk.first() else {
                    return Err(Flaw::DoesNotFollow);
                };
                let &(start, _) = entry(&self.equations, first)?;
                let finish = walk.iter().try_fold(start, |node, &next| self.go(node, next))?;
                let descends = walk.iter().any(|next| matches!(next, Move::Down(_)));
                require(finish == start && descends, Flaw::DoesNotFollow)
            }
        }
    }

    fn go(&self, from: Node, next: Move) -> Result<Node, Flaw> {
        match next {
            Move::Down(position) => self.argument(from, position),
            Move::Across(step) => {
                let &(s, t) = entry(&self.equations, step)?;
                require(s == from, Flaw::DoesNotFollow)?;
                Ok(t)
            }
        }
    }

    fn node(&self, term: TermId, shift: u64, generation: u32) -> Node {
        match self.problem.terms.get(term) {
            Layer::App(..) => Node::Application { term, shift, generation },
            Layer::Var(var) if self.problem.schema.is_recursive(var.symbol) => {
                Node::Recursive { var: var.shifted(shift), generation }
            }
            Layer::Var(var) => Node::Ordinary(var.shifted(shift)),
        }
    }

    fn head(&self, node: Node) -> Result<Symbol, Flaw> {
        let Node::Application { term, .. } = node else { return Err(Flaw::DoesNotFollow) };
        Ok(self.problem.terms.head(term))
    }

    fn argument(&self, node: Node, position: u32) -> Result<Node, Flaw> {
        let Node::Application { term, shift, generation } = node else {
            return Err(Flaw::DoesNotFollow);
        };
        Ok(self.node(*entry(self.problem.terms.args(term), position)?, shift, generation))
    }
}

fn entry<T>(list: &[T], number: u32) -> Result<&T, Flaw> {
    list.get(number as usize).ok_or(Flaw::UnknownReference)
}
