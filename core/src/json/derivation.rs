//! A Θ-unification, rule by rule.

use alloc::{string::String, vec::Vec};

use serde::{Deserialize, Serialize};

use super::text::{Limit, words};
use crate::results::derivation::{self as typed, Configuration, Step};
use crate::solvers::paper::run::Run;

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
    /// That of instance `instance` of `run`, if it has been computed, even if it failed.
    pub fn of(run: &Run, instance: u64) -> Option<Self> {
        let typed::Derivation { equations, given, steps, failure } = run.derivation(instance)?;
        let equations = Limit::for_instance(instance, equations.len()).list(&equations);
        Some(Self { equations, given, steps, failure: failure.as_ref().map(words) })
    }

    /// The configuration after the first `steps` steps.
    pub fn configuration(&self, steps: usize) -> Configuration {
        Configuration::after(self.steps.iter().take(steps), self.given, self.equations.len())
    }
}
