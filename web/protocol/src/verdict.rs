//! The search for a verdict.

use schunif::Sentence;
use schunif_render::Story;
use serde::{Deserialize, Serialize};

use crate::question::Question;

/// Searches for one more slice.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct Decide {
    /// How many default budgets may be spent in all.
    pub effort: u64,
}

impl Question for Decide {
    type Answer = Searched;

    fn is_partial(answer: &Searched) -> bool {
        answer.percent.is_some()
    }
}

/// The search so far.
#[derive(Debug, PartialEq, Serialize, Deserialize)]
pub struct Searched {
    /// The verdict.
    pub finding: Finding,
    /// Why, in one sentence.
    pub summary: Sentence,
    /// How much of the budget is spent, if the search can go on.
    pub percent: Option<u64>,
}

/// A verdict, in a form that can be sent.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Finding {
    /// Every instance unifies.
    Unifiable,
    /// This is the least instance that fails.
    FailsAt(u64),
    /// There is no verdict, but every instance up to this one unifies.
    CheckedTo(u64),
}

/// The search and the paper's run together, as far as each has come.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct Tell;

impl Question for Tell {
    type Answer = Story;
}
