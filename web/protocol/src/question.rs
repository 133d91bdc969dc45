//! The two sides of a question.

use serde::de::DeserializeOwned;
use serde::{Deserialize, Serialize};

/// Something to ask about a text.
pub trait Question: Clone + PartialEq + Send + Sync + 'static {
    /// What the worker sends back.
    type Answer: Serialize + DeserializeOwned + PartialEq + Send + Sync + 'static;

    /// Whether asking again would get further than `answer`.
    fn is_partial(_answer: &Self::Answer) -> bool {
        false
    }
}

/// How far the work on one text has come. It travels with every answer and back with the next
/// question, so that a worker that has just been started can take over from another.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Checkpoint {
    /// The steps granted to the search.
    pub search: u64,
    /// The steps granted to the run, to find its end.
    pub finish: u64,
    /// The steps granted to the run, to reach the instances on show.
    pub extend: u64,
    /// The furthest of those instances.
    pub through: u64,
}

/// The worker's side of a [`Checkpoint`].
pub trait Resumes {
    /// Catches up with `checkpoint`, unless it has worked on `text` itself.
    fn resume(&mut self, text: &str, checkpoint: Checkpoint);

    /// How far it has come with `text`, if it has worked on that.
    fn checkpoint(&self, text: &str) -> Option<Checkpoint>;
}

/// The worker's side of the question `Q`.
pub trait Answers<Q: Question> {
    /// The answer, unless `text` has nothing of the kind.
    fn answer(&mut self, text: &str, question: Q) -> Option<Q::Answer>;
}
