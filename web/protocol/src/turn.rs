//! One exchange between the page and the worker.

use std::sync::Arc;

use schunif::BindingNotation;
use schunif_account::{Recipe, Standing};
use serde::de::DeserializeOwned;
use serde::{Deserialize, Serialize};

use crate::request::{Answer, Request};
use crate::snapshot::{Checkpoint, Goal, Snapshot};
use crate::text::Parsed;

/// What the page sends.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum Message {
    /// It gets a [`Reply`].
    Turn(Turn),
    /// The payload of a link. It gets the fragment as an `Option<String>`, and changes nothing.
    Pack(String),
    /// It gets the new problems or why there are none, as a `Result<String, String>`, and changes nothing.
    Generate(Recipe),
}

/// The page's half of an exchange. It holds all that is needed, so any worker can reply.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Turn {
    /// The last text that was a problem, and how far the snapshot on show has come with it.
    pub known: Option<(Arc<str>, Checkpoint)>,
    /// A text that has not been read yet.
    pub edit: Option<Arc<str>>,
    /// Which of its problems is to be read, if it is a list.
    pub position: usize,
    /// A text that may be a list, and the first of its problems whose standing is wanted.
    pub survey: Option<(Arc<str>, usize)>,
    /// What to work towards for one slice. A new problem gets its first slice even without one.
    pub goal: Option<Goal>,
    /// How bindings are to be written.
    pub notation: BindingNotation,
    /// The questions, each with whether the page has its answer under the revision that it knows.
    pub questions: Vec<(Request, bool)>,
}

/// The worker's half of an exchange.
#[derive(Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Reply {
    /// What was made of the edit, if there was one.
    pub parsed: Option<Parsed>,
    /// Whether that is another problem than the one that the page knew.
    pub is_new_problem: bool,
    /// All that is known of the last text that was a problem.
    pub snapshot: Option<Snapshot>,
    /// The standings that were wanted, as far as one slice has come.
    pub standings: Vec<Standing>,
    /// One for each question, in their order.
    pub responses: Vec<Response>,
}

/// What the worker says to one question.
#[derive(Debug, PartialEq, Serialize, Deserialize)]
pub enum Response {
    /// The answer that the page has still holds.
    Unchanged,
    /// This is the answer, if there is any.
    New(Option<Answer>),
}

/// A message or a reply as bytes.
pub fn encode(value: &impl Serialize) -> Vec<u8> {
    postcard::to_allocvec(value).expect("it is plain data")
}

/// Reads what [`encode`] wrote.
///
/// # Panics
///
/// If that was of another type.
pub fn decode<T: DeserializeOwned>(bytes: &[u8]) -> T {
    postcard::from_bytes(bytes).expect("the page and the worker run the same module")
}
