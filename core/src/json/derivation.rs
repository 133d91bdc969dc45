//! A Θ-unification, rule by rule.

use alloc::{string::String, vec::Vec};

use serde::{Deserialize, Serialize};

use super::text::{Limit, words};
use crate::results::derivation::{self as typed, Configuration, Step};

/// How Θ-unification got from its input to the store of one instance.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Derivation {
    /// Every equation that occurs, in order of appearance.
    pub equations: Vec<String>,
    /// How many of them are the input.
    pub given: usize,
    /// The rules applied, in order.
    pub steps: Vec<Step>,
    /// The clash or cycle in which it ends, if any.
    pub failure: Option<String>,
}

impl Derivation {
    pub(super) fn new(derivation: typed::Derivation, limit: Limit) -> Self {
        let typed::Derivation { equations, given, steps, failure } = derivation;
        let equations = limit.list(&equations);
        Self { equations, given, steps, failure: failure.as_ref().map(words) }
    }

    /// The configuration after the first `steps` steps.
    pub fn configuration(&self, steps: usize) -> Configuration {
        Configuration::after(self.steps.iter().take(steps), self.given, self.equations.len())
    }
}
