//! Any one question, and any one answer.

use std::sync::Arc;

use serde::{Deserialize, Serialize};

use crate::exercise::{Attempt, Key, Pose, Unfold};
use crate::files::{Export, ProveInCoq};
use crate::practice::{Act, LayOut};
use crate::question::{Answers, Question};
use crate::views::{Derive, Draw, Tell, Watch};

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

        impl Request {
            /// The answer that `worker` gives.
            pub fn put_to<W>(self, worker: &mut W) -> Option<Answer>
            where
                W: $(Answers<$question> +)*,
            {
                match self {$(
                    Self::$question(question) => worker.answer(question).map(|it| Answer::new::<$question>(&it)),
                )*}
            }

            /// See [`Question::needs`].
            pub fn needs(&self) -> u64 {
                match self {$(Self::$question(question) => question.needs(),)*}
            }
        }
    };
}

requests![Tell, Watch, Derive, Draw, Export, ProveInCoq, Pose, Unfold, Attempt, Key, LayOut, Act];

/// The answer to a [`Request`], as it travels.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Answer {
    bytes: Arc<[u8]>,
    /// See [`Question::is_partial`].
    pub is_partial: bool,
}

impl Answer {
    fn new<Q: Question>(answer: &Q::Answer) -> Self {
        let bytes = postcard::to_allocvec(answer).expect("an answer is plain data");
        Self { bytes: bytes.into(), is_partial: Q::is_partial(answer) }
    }

    /// What it says.
    ///
    /// # Panics
    ///
    /// If it is not the answer to a question of type `Q`.
    pub fn read<Q: Question>(&self) -> Q::Answer {
        postcard::from_bytes(&self.bytes).expect("the worker runs this same module")
    }
}
