//! The two sides of a question.

use serde::Serialize;
use serde::de::DeserializeOwned;

/// Something to ask about the problem.
///
/// Under one revision its answer never changes, except that it may have none until a store is there.
pub trait Question: Clone + PartialEq + Send + Sync + 'static {
    /// What the worker sends back.
    type Answer: Serialize + DeserializeOwned + PartialEq + Send + Sync + 'static;

    /// Whether asking again would get further than `answer`.
    fn is_partial(_answer: &Self::Answer) -> bool {
        false
    }

    /// The last instance that the run must have come to, for the answer to be whole.
    fn needs(&self) -> u64 {
        0
    }
}

/// The worker's side of the question `Q`.
pub trait Answers<Q: Question> {
    /// The answer, unless the problem has nothing of the kind.
    fn answer(&mut self, question: Q) -> Option<Q::Answer>;
}
