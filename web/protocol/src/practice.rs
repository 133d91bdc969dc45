//! Unification by hand.

use schunif::Sentence;
use schunif_account::{Action, Block, Listing, Practice, Reaction, Told};
use schunif_render::script::Beat;
use serde::{Deserialize, Serialize};

use crate::exercise::Posed;
use crate::question::Question;

/// Where these moves have led, or why their task cannot be set.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct LayOut(pub Practice);

impl Question for LayOut {
    type Answer = Result<Board, Sentence>;
}

/// All that a student sees between two moves.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Board {
    /// The task, with as many of its moves as are legal.
    pub practice: Practice,
    /// What is said of the first that is not.
    pub stray: Option<Sentence>,
    /// The last move, or the start.
    pub beat: Beat,
    /// For each of the first rows of its scene, whether it is solved.
    pub solved: Vec<bool>,
    /// The row that the last move has added, if the next is likely to be about that.
    pub added: Option<usize>,
    /// The rules of the problem, if the task needs them.
    pub rules: Listing,
    /// What Theorem 1 has made of those.
    pub preparation: Option<Block>,
    /// What the student is to do.
    pub prompt: Sentence,
    /// What they can do.
    pub offer: Offer,
    /// Whether there are routine moves that can be made for them.
    pub has_routine: bool,
}

/// What a student can do next.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum Offer {
    /// Apply a textbook's rule.
    Rules,
    /// Apply one of the paper's rules, or sort the bindings.
    PapersRules,
    /// Write an unfolding, by changing this text.
    Writing(String),
    /// The same, or claim a failure or a repeat among these stores. The present one is the last.
    Claims(String, Vec<Posed>),
    /// Nothing, for it is over.
    Review(Review),
}

/// A practice that is over.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Review {
    /// What it has shown.
    pub ending: Told,
    /// How much of it was shown to the student, if any was.
    pub help: Option<Sentence>,
    /// Its first steps, each with its title, its caption and the equations after it.
    pub steps: Vec<(String, Told)>,
}

/// What the student does after those moves.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Act(pub Practice, pub Action);

impl Question for Act {
    type Answer = Reaction;
}
