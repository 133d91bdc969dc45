//! How a run ends.

use alloc::string::String;

use serde::{Deserialize, Serialize};

/// The ways in which the paper's procedure stops.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum Ending {
    /// μ renames a store into an earlier one.
    MuFound,
    /// Nothing is left that a later instance could disturb.
    StoreEmpty,
    /// Two terms with different heads must be equal.
    Clash,
    /// A variable must contain itself.
    Cycle,
    /// The store has more variables than the paper's bound. This says nothing about the problem.
    NotStable,
    /// The run was cut short.
    BudgetSpent,
}

impl Ending {
    /// Whether the procedure holds the problem to be unifiable, if it says at all.
    pub fn claim(self) -> Option<bool> {
        match self {
            Self::MuFound | Self::StoreEmpty => Some(true),
            Self::Clash | Self::Cycle => Some(false),
            Self::NotStable | Self::BudgetSpent => None,
        }
    }
}

/// Where and how a run ends. It is the procedure's claim, not a verdict.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Outcome {
    /// How it ends.
    pub ending: Ending,
    /// The instance at which it ends.
    pub instance: u64,
    /// If μ was found, the instance that it leads back to.
    pub earlier: Option<u64>,
    /// All this in one sentence.
    pub summary: String,
}
