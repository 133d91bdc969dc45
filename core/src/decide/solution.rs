//! Verdicts, alone and with their evidence.

use alloc::string::String;
use core::fmt;

use serde::Serialize;

use super::{Failure, Proof};

/// Whether every instance of a problem is unifiable. A verdict is never wrong.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[serde(tag = "verdict", rename_all = "kebab-case")]
#[non_exhaustive]
pub enum Verdict {
    /// There is a proof that every instance unifies.
    Unifiable,
    /// Some instance fails.
    #[non_exhaustive]
    NotUnifiable {
        /// The least instance that fails.
        instance: u64,
    },
    /// The budget ran out first.
    #[non_exhaustive]
    Undecided {
        /// Every instance up to this one unifies.
        checked_to: u64,
    },
}

impl fmt::Display for Verdict {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(match self {
            Self::Unifiable => "Unifiable",
            Self::NotUnifiable { .. } => "Not unifiable",
            Self::Undecided { .. } => "Undecided",
        })
    }
}

/// A verdict with its evidence.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[non_exhaustive]
pub struct Solution {
    /// The verdict.
    #[serde(flatten)]
    pub verdict: Verdict,
    /// Why, in one sentence.
    pub summary: String,
    /// The proof, if the problem is unifiable.
    pub proof: Option<Proof>,
    /// What goes wrong, if it is not.
    pub failure: Option<Failure>,
}
