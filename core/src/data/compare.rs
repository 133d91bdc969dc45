//! Two terms side by side. A pair of shared subterms is visited once.

use alloc::vec;

use hashbrown::{HashMap, HashSet};

use super::term::Term;
use super::variable::Variable;

impl Term {
    /// The leftmost two subterms that stand in one place and have different heads, if any do.
    pub(crate) fn first_difference<'a>(&'a self, other: &'a Self) -> Option<[&'a Self; 2]> {
        let mut compared = HashSet::new();
        let mut pending = vec![(self, other)];
        while let Some((s, t)) = pending.pop() {
            if s.address() != t.address() && compared.insert((s.address(), t.address())) {
                if !s.has_head_of(t) {
                    return Some([s, t]);
                }
                pending.extend(s.args().iter().zip(t.args()).rev());
            }
        }
        None
    }

    /// For each variable of this term, what `other` has in the place where it first stands.
    ///
    /// If `other` is an instance of this term, these values make it so. Nothing tests whether it is.
    pub(crate) fn matched_with(&self, other: &Self) -> HashMap<Variable, Self> {
        let (mut values, mut seen) = (HashMap::new(), HashSet::new());
        let mut pending = vec![(self, other)];
        while let Some((pattern, term)) = pending.pop() {
            if let Some(variable) = pattern.as_variable() {
                values.entry(variable.clone()).or_insert_with(|| term.clone());
            } else if pattern.has_head_of(term) && seen.insert(pattern.address()) {
                pending.extend(pattern.args().iter().zip(term.args()).rev());
            }
        }
        values
    }

    /// Whether the two agree in all but what their arguments are.
    pub(crate) fn has_head_of(&self, other: &Self) -> bool {
        self.head() == other.head() && self.args().len() == other.args().len()
    }
}

impl PartialEq for Term {
    fn eq(&self, other: &Self) -> bool {
        self.size() == other.size() && self.first_difference(other).is_none()
    }
}

impl Eq for Term {}
