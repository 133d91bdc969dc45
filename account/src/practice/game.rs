//! The three tasks behind one face, and what is said of each move.

use schunif::{
    DerivationByHand, Equation, Explain, Move, Objection, Problem, Sentence, StoresByHand, Term,
    TextbookRule, solve_instance,
};

use super::moves::Task;
use crate::captions;
use crate::words::say;

/// Equations with more symbols than this are too many to work on by hand.
const MAX_SYMBOLS: u64 = 300;

/// One task, as far as it has come.
#[derive(Debug)]
pub enum Game {
    /// See [`Task::Derive`].
    Derive(DerivationByHand),
    /// See [`Task::Unfold`].
    Unfold {
        /// The instance that is given.
        before: Vec<Equation>,
        /// The one after it.
        after: Vec<Equation>,
        /// Whether that has been written.
        is_done: bool,
    },
    /// See [`Task::Store`].
    Store(Box<StoresByHand>),
}

impl Game {
    /// The start of `task`, or why it cannot be set.
    pub(super) fn new(problem: &Problem, task: Task, instance: u64) -> Result<Self, Sentence> {
        let small = |instance| {
            let equations = problem.instance(instance).map_err(|why| why.explain())?;
            let sides = equations.iter().flat_map(Equation::sides);
            let is_small = sides.map(Term::size).fold(0, u64::saturating_add) <= MAX_SYMBOLS;
            let why = format!("That is too much to do by hand: more than {MAX_SYMBOLS} symbols.");
            is_small.then_some(equations).ok_or_else(|| say(why))
        };
        match task {
            Task::Derive => Ok(Self::Derive(DerivationByHand::new(small(instance)?))),
            _ if problem.rules().is_empty() => {
                Err(say("This problem has no rules, so nothing unfolds."))
            }
            Task::Unfold => {
                let (before, after) = (small(instance)?, small(instance.saturating_add(1))?);
                Ok(Self::Unfold { before, after, is_done: false })
            }
            Task::Store => StoresByHand::new(problem, instance)
                .map(Box::new)
                .map(Self::Store)
                .ok_or_else(|| {
                    say(format!(
                        "There is no store to work on at instance {instance}. The stores have come to an \
                         end before it, or are too much to do by hand."
                    ))
                }),
        }
    }

    /// The equations on the table.
    pub fn equations(&self) -> Vec<Equation> {
        match self {
            Self::Derive(derivation) => derivation.equations().to_vec(),
            Self::Unfold { before, after, is_done } => {
                if *is_done { after } else { before }.clone()
            }
            Self::Store(stores) => stores.equations(),
        }
    }

    /// A good move, unless it is over.
    pub(super) fn hint(&self) -> Option<Move> {
        match self {
            Self::Derive(derivation) => derivation.hint(),
            Self::Unfold { is_done, .. } => (!is_done).then_some(Move::Unfold),
            Self::Store(stores) => stores.hint(),
        }
    }

    /// Makes a move, and returns its caption.
    pub(super) fn make(&mut self, next: Move) -> Result<Sentence, Objection> {
        let before = self.equations();
        match self {
            Self::Derive(derivation) => {
                derivation.make(next)?;
                let step = derivation.steps().last().ok_or(Objection::OutOfTurn)?;
                Ok(captions::textbook(step.rule, &before[step.position], before != step.equations))
            }
            Self::Unfold { is_done: is_done @ false, .. } if next == Move::Unfold => {
                *is_done = true;
                Ok(say("Each recursive variable gives way to its rule, with its own index for i."))
            }
            Self::Unfold { .. } => Err(Objection::OutOfTurn),
            Self::Store(stores) => {
                let step = stores.stored().map(|it| it.step_substitution.clone());
                stores.make(next)?;
                let instance = stores.instance();
                Ok(match (next, next.position()) {
                    (_, Some(at)) => on_equation(stores, next, &before, at),
                    (Move::Keep, _) => {
                        // "Nothing is left to solve" would be false of an instance that fails.
                        let solved = solve_instance(stores.run().problem(), instance);
                        let misleads =
                            before.is_empty() && solved.is_ok_and(|it| it.unifier.is_err());
                        captions::rest(instance, before.is_empty(), misleads.then_some(false))
                    }
                    (Move::Unfold, _) => captions::unfold(instance, &step.unwrap_or_default()),
                    (Move::Repeat(earlier), _) => {
                        say(format!("Renamed, store {instance} is store {earlier}."))
                    }
                    _ => say(format!("Instance {instance} has no unifier.")),
                })
            }
        }
    }
}

/// The caption for `made`, which was about the equation `at` of those `before`.
fn on_equation(stores: &StoresByHand, made: Move, before: &[Equation], at: usize) -> Sentence {
    let equation @ Equation { left, right, .. } = &before[at];
    let partner = || {
        let derivation = stores.derivation()?;
        derivation.equations.get(*derivation.steps.last()?.premises.last()?)
    };
    match made {
        Move::Apply(TextbookRule::Orient, _) if stores.equations().len() < before.len() => {
            captions::orient_again(equation)
        }
        Move::Apply(TextbookRule::OccursCheck, _)
            if !right.args().iter().flat_map(Term::subterms).any(|it| it == left) =>
        {
            say("With the other bindings put in, ").then(captions::occurs(equation))
        }
        Move::Apply(rule, _) => captions::textbook(rule, equation, false),
        Move::Mirror(_) => captions::mirror(equation),
        Move::Compare(_) => captions::join(equation, partner().unwrap_or(equation)),
        _ if left.as_variable().is_some_and(|it| it.is_recursive()) => {
            let mirror = Equation::new(right.clone(), left.clone());
            match stores.equations().contains(&mirror) {
                true => {
                    say(equation).then(" says no more than ").then(&mirror).then(", which stays.")
                }
                false => captions::leave(&[mirror], None, &[]),
            }
        }
        _ => captions::leave(&before[at..=at], None, &[]),
    }
}
