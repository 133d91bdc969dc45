//! Questions and answers as bytes.

use serde::{Deserialize, Serialize};

use crate::evidence::{ShowAttempts, ShowFailure, ShowProof, Transform, Unfold, Unify};
use crate::exercise::{Attempt, Pose};
use crate::files::{Export, Pack, ProveInCoq};
use crate::question::{Answers, Checkpoint, Question, Resumes};
use crate::run::{Advance, Compare, Derive, Draw, ListObjects, Solve, Watch};
use crate::text::Read;
use crate::verdict::{Decide, Tell};

macro_rules! requests {
    ($($question:ident),* $(,)?) => {
        /// Any one question, as it travels.
        #[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
        pub enum Request {$(
            #[doc = concat!("[`", stringify!($question), "`].")]
            $question($question),
        )*}

        $(impl From<$question> for Request {
            fn from(question: $question) -> Self {
                Self::$question(question)
            }
        })*

        /// Lets `worker` answer what [`encode`] wrote.
        ///
        /// # Errors
        ///
        /// If `message` is not a question.
        pub fn dispatch<W>(worker: &mut W, message: &[u8]) -> postcard::Result<Vec<u8>>
        where
            W: Resumes $(+ Answers<$question>)*,
        {
            let (text, checkpoint, request): (&str, Option<_>, _) = postcard::from_bytes(message)?;
            checkpoint.into_iter().for_each(|checkpoint| worker.resume(text, checkpoint));
            match request {$(
                Request::$question(question) => {
                    let answer = worker.answer(text, question);
                    postcard::to_allocvec(&(worker.checkpoint(text), answer))
                }
            )*}
        }
    };
}

requests![
    Read,
    Pack,
    Decide,
    Tell,
    Advance,
    Watch,
    Solve,
    ListObjects,
    Derive,
    Draw,
    Compare,
    ShowProof,
    ShowFailure,
    ShowAttempts,
    Transform,
    Unfold,
    Unify,
    Export,
    ProveInCoq,
    Pose,
    Attempt,
];

/// The message that asks `question` about `text`, whose last reply held `checkpoint`.
pub fn encode(text: &str, checkpoint: Option<Checkpoint>, question: impl Into<Request>) -> Vec<u8> {
    postcard::to_allocvec(&(text, checkpoint, question.into())).expect("a question is plain data")
}

/// The checkpoint in a reply, if it has one, and the rest of the reply for [`decode`].
///
/// # Errors
///
/// If `reply` is not what [`dispatch`] wrote.
pub fn split(reply: &[u8]) -> postcard::Result<(Option<Checkpoint>, &[u8])> {
    postcard::take_from_bytes(reply)
}

/// The answer to a question of type `Q`, if there is one.
///
/// # Errors
///
/// If `rest` is not the rest of a reply to such a question.
pub fn decode<Q: Question>(rest: &[u8]) -> postcard::Result<Option<Q::Answer>> {
    postcard::from_bytes(rest)
}
