//! Θ-unification: Table 1, driven by Algorithms 1 and 2.
//!
//! The main function is [`theta_unify`]. The rule Store has [a module of its own](super::store).

use alloc::vec::Vec;

use hashbrown::HashMap;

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
        equations: input.iter().copied().collect(),
        seen: 0,
        bindings: Vec::new(),
        bindings_of: HashMap::new(),
        journal,
    };
    let clash = state.saturate(fuel)?;
    let State { equations, bindings, mut journal, .. } = state;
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
    /// No equation is derived twice, which is what makes the loop end.
    equations: IndexSet<Equation>,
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
        while self.seen < self.equations.len() {
            fuel.burn(4 * (self.equations.len() - self.seen))?;
            if let Err(clash) = self.update(&mut agenda) {
                return Ok(Some(clash));
            }
            for at in agenda.orient1.drain(..) {
                self.turn(Inference::Orient1, at);
            }
            for at in agenda.decompose.drain(..) {
                self.decompose(at, fuel)?;
            }
            for at in agenda.orient2.drain(..) {
                let (y, x) = self.equations[at];
                if !self.equations.contains(&(x, y)) {
                    self.turn(Inference::Orient2, at);
                }
            }
            for (at, earlier) in agenda.transitive.drain(..) {
                fuel.burn(earlier)?;
                self.transitive(at, earlier);
            }
        }
        Ok(None)
    }

    /// Algorithm 2: sorts the new equations by the rule that applies to them.
    fn update(&mut self, agenda: &mut Agenda) -> Result<(), Conflict> {
        for at in core::mem::replace(&mut self.seen, self.equations.len())..self.seen {
            let (s, t) = self.equations[at];
            match (self.terms.is_var(s), self.terms.is_var(t)) {
                _ if s == t => self.journal.note(Inference::Reflexive, &[at], &[]),
                (false, true) => agenda.orient1.push(at),
                (false, false) if self.terms.head(s) == self.terms.head(t) => {
                    agenda.decompose.push(at);
                }
                (false, false) => {
                    self.journal.note(Inference::Clash, &[at], &[]);
                    return Err(Conflict::Clash(s, t));
                }
                (true, both) => {
                    agenda.orient2.extend(both.then_some(at));
                    let others = self.bindings_of.entry(s).or_default();
                    agenda.transitive.push((at, others.len()));
                    others.push(at);
                    self.bindings.push(at);
                }
            }
        }
        Ok(())
    }

    // s ≟ t  ⟹  t ≟ s
    fn turn(&mut self, rule: Inference, at: usize) {
        let (s, t) = self.equations[at];
        let (turned, _) = self.equations.insert_full((t, s));
        self.journal.note(rule, &[at], &[turned]);
    }

    // f(r₁,…,rₙ) ≟ f(s₁,…,sₙ)  ⟹  r₁ ≟ s₁, …, rₙ ≟ sₙ
    fn decompose(&mut self, at: usize, fuel: &mut Fuel) -> Result<(), Spent> {
        let (r, s) = self.equations[at];
        let pairs = self.terms.args(r).iter().zip(self.terms.args(s));
        fuel.burn(pairs.len())?;
        let parts: Vec<_> = pairs.map(|(&r, &s)| self.equations.insert_full((r, s)).0).collect();
        self.journal.note(Inference::Decomposition, &[at], &parts);
        Ok(())
    }

    // x ≟ r, x ≟ s  ⟹  r ≟ s
    fn transitive(&mut self, at: usize, earlier: usize) {
        let (x, r) = self.equations[at];
        for &other in &self.bindings_of[&x][..earlier] {
            let (_, s) = self.equations[other];
            if !self.equations.contains(&(s, r))
                && let (derived, true) = self.equations.insert_full((r, s))
            {
                self.journal.note(Inference::Transitive, &[at, other], &[derived]);
            }
        }
    }
}
