//! A verdict with its evidence.

use alloc::{string::String, vec::Vec};

use serde::{Deserialize, Serialize};

use super::failure::Failure;
use super::proof::Proof;
use super::text::words;
use crate::check::Verdict;
use crate::results::solution as typed;
use crate::results::tried::{self, Approach, Stop};
use crate::solvers::decide::search::Search;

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

/// One approach, how far it got, and why it stopped.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Tried {
    /// The approach.
    pub approach: Approach,
    /// How many instances, rounds of lockstep, or attempts of another kind it went through.
    pub count: u64,
    /// Why it stopped. Among several attempts, this is the last.
    pub stop: Stop,
    /// All of that in one sentence.
    pub summary: String,
}

impl Solution {
    /// The verdict of `search` so far, with its evidence.
    pub fn of(search: &Search) -> Self {
        let solution = search.solution();
        let (verdict, summary) = (solution.verdict(), words(&solution));
        let bare = Self { verdict, summary, proof: None, failure: None, tried: Vec::new() };
        match solution {
            typed::Solution::Unifiable(proof) => Self { proof: Some(Proof::new(*proof)), ..bare },
            typed::Solution::NotUnifiable(failure) => {
                Self { failure: Some(Failure::new(&failure)), ..bare }
            }
            typed::Solution::Undecided(progress) => {
                Self { tried: progress.tried.iter().map(Tried::new).collect(), ..bare }
            }
        }
    }
}

impl Tried {
    fn new(tried: &tried::Tried) -> Self {
        let tried::Tried { approach, count, stop } = *tried;
        Self { approach, count, stop, summary: words(tried) }
    }
}
