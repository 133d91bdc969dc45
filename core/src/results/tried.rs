//! What a search has tried without reaching a verdict.

use serde::{Deserialize, Serialize};

/// A way of looking for a verdict.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum Approach {
    /// Unifying one instance after another, in search of one that fails.
    Refuting,
    /// Waiting for the live state to repeat.
    Lockstep,
    /// The same, with chains at different speeds and distant terms hidden.
    Paced,
    /// The same, with some sequences of variables made periodic.
    Fold,
    /// Looking for cells without a clash, and for heights that rule out cycles.
    Heights,
    /// Reading families of bindings off a long instance.
    Families,
}

/// Why an approach gave no verdict.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum Stop {
    /// The search ended before its turn came.
    NotStarted,
    /// Its share of the budget ran out.
    Budget,
    /// It would need too much memory.
    Memory,
    /// It met a clash or a cycle, which has not been confirmed in any instance.
    Conflict,
    /// There are no heights or ranks that rule out every cycle.
    NoMeasure,
    /// The numbers grew too large.
    Overflow,
    /// The bindings do not fall into arithmetic progressions.
    NoPattern,
    /// The progressions that were seen could not be shown to go on.
    NotClosed,
    /// The checker refused its certificate. That is a bug in the search.
    Rejected,
}

/// One approach, how far it got, and why it stopped.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Tried {
    /// The approach.
    pub approach: Approach,
    /// How many instances, rounds of lockstep, or attempts of another kind it went through.
    pub count: u64,
    /// Why it stopped. Among several attempts, this is the last.
    pub stop: Stop,
}
