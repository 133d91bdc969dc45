//! The rules of Table 1 that derive equations, each by itself. `theta` drives them, and so does a
//! student with a `worksheet`.

use alloc::vec::Vec;

use super::journal::Journal;
use crate::arena::term::{Equation, IndexSet, Terms};
use crate::results::derivation::Inference;

/// The rule that takes `s ≟ t` away or fails on it. A binding has none.
pub(super) fn rule_for(terms: &Terms, (s, t): Equation) -> Option<Inference> {
    match (terms.is_var(s), terms.is_var(t)) {
        _ if s == t => Some(Inference::Reflexive),
        (true, _) => None,
        (false, true) => Some(Inference::Orient1),
        (false, false) if terms.head(s) == terms.head(t) => Some(Inference::Decomposition),
        (false, false) => Some(Inference::Clash),
    }
}

/// Every equation derived so far, the input first. None is derived twice, so the rules come to an end.
#[derive(Clone, Debug)]
pub(super) struct Closure(pub(super) IndexSet<Equation>);

impl Closure {
    // s ≟ t  ⟹  t ≟ s
    pub(super) fn turn(&mut self, rule: Inference, at: usize, journal: &mut Journal) {
        let (s, t) = self.0[at];
        let (turned, _) = self.0.insert_full((t, s));
        journal.note(rule, &[at], &[turned]);
    }

    /// Whether turning the equation `at` gives nothing new.
    pub(super) fn is_mirrored(&self, at: usize) -> bool {
        let (s, t) = self.0[at];
        self.0.contains(&(t, s))
    }

    // f(r₁,…,rₙ) ≟ f(s₁,…,sₙ)  ⟹  r₁ ≟ s₁, …, rₙ ≟ sₙ
    pub(super) fn decompose(&mut self, terms: &Terms, at: usize, journal: &mut Journal) {
        let (r, s) = self.0[at];
        let pairs = terms.args(r).iter().zip(terms.args(s));
        let parts: Vec<_> = pairs.map(|(&r, &s)| self.0.insert_full((r, s)).0).collect();
        journal.note(Inference::Decomposition, &[at], &parts);
    }

    /// Whether the values of two bindings have been set equal, either way round.
    pub(super) fn are_joined(&self, one: usize, other: usize) -> bool {
        let (r, s) = (self.0[one].1, self.0[other].1);
        self.0.contains(&(s, r)) || self.0.contains(&(r, s))
    }

    // x ≟ r, x ≟ s  ⟹  r ≟ s
    pub(super) fn join(&mut self, one: usize, other: usize, journal: &mut Journal) {
        let (derived, _) = self.0.insert_full((self.0[one].1, self.0[other].1));
        journal.note(Inference::Transitive, &[one, other], &[derived]);
    }
}
