//! A verdict with its evidence.

use alloc::{boxed::Box, vec::Vec};

use serde::{Deserialize, Serialize};

use super::failure::Failure;
use super::proof::Proof;
use super::tried::Tried;
use crate::check::Refusal;
use crate::check::Verdict;

/// A verdict with its evidence. The checker has accepted a certificate for either of the first two.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Solution {
    /// Every instance unifies.
    Unifiable(Box<Proof>),
    /// Some instance fails.
    NotUnifiable(Failure),
    /// The budget ran out first.
    Undecided(Progress),
}

impl Solution {
    /// The verdict alone.
    pub fn verdict(&self) -> Verdict {
        match self {
            Self::Unifiable(_) => Verdict::Unifiable,
            Self::NotUnifiable(failure) => Verdict::NotUnifiable { instance: failure.instance },
            Self::Undecided(progress) => Verdict::Undecided { checked_to: progress.checked_to },
        }
    }
}

/// How far a search has come without a verdict.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Progress {
    /// Every instance up to this one unifies.
    pub checked_to: u64,
    /// What is known about the rest.
    pub outlook: Outlook,
    /// Each approach, and why it stopped.
    pub tried: Vec<Tried>,
}

/// What a search knows about the instances that it has not reached.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub enum Outlook {
    /// Nothing.
    Open,
    /// One of them seems to fail.
    SeemsToFail,
    /// The checker refused a certificate. That is a bug in the search.
    Rejected(Refusal),
}
