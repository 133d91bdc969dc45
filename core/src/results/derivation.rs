//! A Θ-unification, rule by rule.

use alloc::{vec, vec::Vec};

use serde::{Deserialize, Serialize};

use crate::data::{Conflict, Equation};

/// A rule of the paper's Table 1.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum Inference {
    /// `f(r,…) =?= f(s,…)` gives way to `r =?= s`, ….
    Decomposition,
    /// `t =?= x` is turned round.
    Orient1,
    /// `y =?= x` is joined by `x =?= y`.
    Orient2,
    /// `x =?= r` and `x =?= s` are joined by `r =?= s`.
    Transitive,
    /// `t =?= t` is dropped.
    Reflexive,
    /// `f(…) =?= g(…)` ends the derivation.
    Clash,
    /// A binding of a recursive variable is stored.
    Store1,
    /// A binding that touches the store is stored.
    Store2,
    /// A binding of a variable that a later unfolding mentions is stored.
    Store3,
}

/// One use of a rule. Equations are positions in [`Derivation::equations`].
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Step {
    /// The rule.
    pub rule: Inference,
    /// The equations that it applies to.
    pub premises: Vec<usize>,
    /// The equations that it yields. One that was derived before is not added again.
    pub conclusions: Vec<usize>,
}

/// How Θ-unification got from its input to the store of one instance.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Derivation {
    /// Every equation that occurs, in order of appearance.
    pub equations: Vec<Equation>,
    /// How many of them are the input.
    pub given: usize,
    /// The rules applied, in order.
    pub steps: Vec<Step>,
    /// The clash or cycle in which it ends, if any.
    pub failure: Option<Conflict>,
}

/// The paper's ⟨S, U⟩. Equations are positions in [`Derivation::equations`].
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Configuration {
    /// The store S.
    pub store: Vec<usize>,
    /// The active set U.
    pub active: Vec<usize>,
}

impl Derivation {
    /// The configuration after the first `steps` steps.
    pub fn configuration(&self, steps: usize) -> Configuration {
        Configuration::after(self.steps.iter().take(steps), self.given, self.equations.len())
    }
}

impl Configuration {
    /// What `steps` make of the first `given` of `count` equations.
    pub(crate) fn after<'a>(
        steps: impl Iterator<Item = &'a Step>,
        given: usize,
        count: usize,
    ) -> Self {
        let mut store = Vec::new();
        let mut consumed = vec![false; count];
        let mut derived = given;
        for step in steps {
            derived = step.conclusions.iter().fold(derived, |count, &at| count.max(at + 1));
            match step.rule {
                Inference::Orient2 | Inference::Transitive | Inference::Clash => continue,
                Inference::Decomposition | Inference::Orient1 | Inference::Reflexive => {}
                Inference::Store1 | Inference::Store2 | Inference::Store3 => {
                    store.extend(&step.premises);
                }
            }
            step.premises.iter().for_each(|&premise| consumed[premise] = true);
        }
        Self { store, active: (0..derived).filter(|&at| !consumed[at]).collect() }
    }
}
