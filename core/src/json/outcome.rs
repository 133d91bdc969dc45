//! How the paper's run ends.

use alloc::string::{String, ToString};

use serde::{Deserialize, Serialize};

use super::text::words;
use crate::check::Verdict;
use crate::results::outcome::{self as typed, Disagreement, Ending};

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

impl Outcome {
    pub(super) fn new(outcome: &typed::Outcome) -> Self {
        Self {
            ending: outcome.ending(),
            instance: outcome.instance,
            earlier: outcome.earlier(),
            summary: words(outcome),
        }
    }
}

/// A few sentences on how the paper's procedure differs from the verdict, if it does.
pub fn disagreement(outcome: &Outcome, verdict: Verdict) -> Option<String> {
    let disagreement = Disagreement::between(outcome.ending, verdict)?;
    Some(disagreement.explain_with(outcome.summary.as_str().into()).to_string())
}
