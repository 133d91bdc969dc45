//! A verdict with its evidence.

use alloc::{string::String, vec::Vec};

use serde::Serialize;

use super::failure::Failure;
use super::proof::Proof;
use super::tried::Tried;
use crate::verdict::Verdict;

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
    /// What was tried and why it stopped, if the problem is undecided.
    pub tried: Vec<Tried>,
}
