//! Θ-unification: Table 1, driven by Algorithms 1 and 2.
//!
//! The main function is [`theta_unify`]. The rules are in [`closure`](super::closure) and [`store`].

use alloc::vec::Vec;

use hashbrown::HashMap;

use super::closure::{Closure, rule_for};
use super::journal::Journal;
use super::store;
use crate::arena::term::{Equation, IndexSet, TermId, Terms};
use crate::arena::unify::{Conflict, unify};
use crate::fuel::{Fuel, Spent};
use crate::problem::Problem;
use crate::results::derivation::Inference;

/// What Θ-unification leaves. Equations are positions in `equations`.
pub(super) struct Final {
    /// Every equation derived, the input first.
    pub(super) equations: IndexSet<Equation>,
    pub(super) store: Vec<usize>,
    /// The bindings that were not stored.
    pub(super) active: Vec<usize>,
    pub(super) conflict: Option<Conflict>,
}

/// The paper's `thUnif`.
pub(super) fn theta_unify(
    problem: &Problem,
    input: &[Equation],
    fuel: &mut Fuel,
    journal: Journal,
) -> Result<Final, Spent> {
    let mut state = State {
        terms: &problem.terms,
        closure: Closure(input.iter().copied().collect()),
        seen: 0,
        bindings: Vec::new(),
        bindings_of: HashMap::new(),
        journal,
    };
    let clash = state.saturate(fuel)?;
    let State { closure: Closure(equations), bindings, mut journal, .. } = state;
    if clash.is_some() {
        return Ok(Final { equations, store: Vec::new(), active: bindings, conflict: clash });
    }
    let (store, active) = store::fill(problem, &equations, bindings, fuel, &mut journal)?;
    // The closure has the unifiers of the input, which is smaller.
    let conflict = unify(&problem.terms, input).err();
    Ok(Final { equations, store, active, conflict })
}

struct State<'a> {
    terms: &'a Terms,
    closure: Closure,
    /// The equations from here on are the paper's `changes`.
    seen: usize,
    bindings: Vec<usize>,
    /// The paper's `varDict`.
    bindings_of: HashMap<TermId, Vec<usize>>,
    journal: Journal<'a>,
}

/// The work that one `update` finds.
#[derive(Default)]
struct Agenda {
    orient1: Vec<usize>,
    decompose: Vec<usize>,
    orient2: Vec<usize>,
    /// A binding, and how many bindings its variable had before it.
    transitive: Vec<(usize, usize)>,
}

impl State<'_> {
    /// The first loop of Algorithm 1. Returns the clash, if there is one.
    fn saturate(&mut self, fuel: &mut Fuel) -> Result<Option<Conflict>, Spent> {
        let mut agenda = Agenda::default();
        while self.seen < self.closure.0.len() {
            fuel.burn(4 * (self.closure.0.len() - self.seen))?;
            if let Err(clash) = self.update(&mut agenda) {
                return Ok(Some(clash));
            }
            let Self { terms, closure, journal, bindings_of, .. } = self;
            for at in agenda.orient1.drain(..) {
                closure.turn(Inference::Orient1, at, journal);
            }
            for at in agenda.decompose.drain(..) {
                fuel.burn(terms.args(closure.0[at].0).len())?;
                closure.decompose(terms, at, journal);
            }
            for at in agenda.orient2.drain(..) {
                if !closure.is_mirrored(at) {
                    closure.turn(Inference::Orient2, at, journal);
                }
            }
            for (at, earlier) in agenda.transitive.drain(..) {
                fuel.burn(earlier)?;
                for &other in &bindings_of[&closure.0[at].0][..earlier] {
                    if !closure.are_joined(at, other) {
                        closure.join(at, other, journal);
                    }
                }
            }
        }
        Ok(None)
    }

    /// Algorithm 2: sorts the new equations by the rule that applies to them.
    fn update(&mut self, agenda: &mut Agenda) -> Result<(), Conflict> {
        for at in core::mem::replace(&mut self.seen, self.closure.0.len())..self.seen {
            let (s, t) = self.closure.0[at];
            match rule_for(self.terms, (s, t)) {
                Some(Inference::Orient1) => agenda.orient1.push(at),
                Some(Inference::Decomposition) => agenda.decompose.push(at),
                Some(Inference::Clash) => {
                    self.journal.note(Inference::Clash, &[at], &[]);
                    return Err(Conflict::Clash(s, t));
                }
                Some(reflexive) => self.journal.note(reflexive, &[at], &[]),
                None => {
                    agenda.orient2.extend(self.terms.is_var(t).then_some(at));
                    let others = self.bindings_of.entry(s).or_default();
                    agenda.transitive.push((at, others.len()));
                    others.push(at);
                    self.bindings.push(at);
                }
            }
        }
        Ok(())
    }
}
