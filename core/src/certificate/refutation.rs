//! The certificate of a failure: a derivation that ends in a clash or a cycle.

use alloc::vec::Vec;

use serde::{Deserialize, Serialize};

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub(crate) struct Refutation {
    /// The least instance that fails.
    pub(crate) instance: u32,
    pub(crate) steps: Vec<Step>,
    pub(crate) end: Contradiction,
}

/// Derives one equation between nodes. A step may use only the steps before it.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case", deny_unknown_fields)]
pub(crate) enum Step {
    /// An equation of the problem.
    Equation(u32),
    /// A recursive variable equals the base of its rule, shifted and a generation later.
    Unfolding { rule: u32, index: u64, generation: u32 },
    /// From `s = t`, `t = s`.
    Symmetry(u32),
    /// From `r = s` and `s = t`, `r = t`.
    Transitivity(u32, u32),
    /// From `f(…,s,…) = f(…,t,…)`, `s = t`.
    Argument { step: u32, position: u32 },
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub(crate) enum Contradiction {
    /// This step equates two applications with different heads.
    Clash(u32),
    /// A walk that starts across an equation, goes down at least once, and ends where it began.
    Cycle(Vec<Move>),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub(crate) enum Move {
    /// From the left side of this step to its right side.
    Across(u32),
    /// From an application to its argument at this position.
    Down(u32),
}
