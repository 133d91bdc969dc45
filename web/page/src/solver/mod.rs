//! What the page asks of the worker, and what it gets back.
//!
//! Every request carries its problem, so the worker is only a cache and can be replaced at any time.
//! No request takes long: a search or a run is asked for again and again, a slice at a time.
//!
//! Messages are in postcard, whose code is far smaller than that of a format with field names.

mod clip;
mod latex;
mod session;

use schunif::Class;
use schunif::decide::{Failure, Proof};
use schunif::paper::{Change, Instance, Outcome};
use schunif::syntax::Diagnostic;
use serde::de::DeserializeOwned;
use serde::{Deserialize, Serialize};

pub(crate) use self::clip::{Clipped, MAX_ROWS};
pub(crate) use self::latex::Extent;

pub(crate) fn encode(message: &impl Serialize) -> Vec<u8> {
    postcard::to_allocvec(message).expect("every message has a known length")
}

pub(crate) fn decode<T: DeserializeOwned>(bytes: &[u8]) -> T {
    postcard::from_bytes(bytes).expect("both sides run this module")
}

/// What to do with the text of a request.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) enum Task {
    /// Send back a [`Reading`].
    Read,
    /// It is the payload of a link: send back the fragment.
    Pack,
    /// Answer a question about it. It must be a problem.
    Answer(Query),
}

/// A question about a problem. The comment on each names the type of its answer, which is sent as
/// an `Option` because there may be none.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) enum Query {
    /// [`Searched`], after one more slice of `effort` default budgets.
    Search { effort: u64 },
    /// [`Overview`], after one more slice of the run towards its end and towards `through`.
    Run { through: u64, effort: u64 },
    /// [`Frame`].
    Frame(u64),
    /// [`Picture`], of the store or of one binding in it.
    Picture { instance: u64, binding: Option<usize>, shared: bool },
    /// A [`Clipped`] `Derivation`.
    Derivation(u64),
    /// A [`Clipped`] `Comparison`.
    Compare(u64, u64),
    /// A [`Clipped`] `Unfolded`, or a sentence as the error.
    Unfold(u64),
    /// The sentences on how the run differs from the verdict.
    Dissent,
    /// A sentence and, if there is a unifier, its [`Clipped`] bindings.
    Unifier,
    /// A [`Clipped`] `Primitive`, or a sentence as the error.
    Primitive,
    /// The text of a JSON file with the run up to this instance at least.
    Json(u64),
    /// The text of a LaTeX document.
    Latex(Extent),
}

/// A text, read.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub(crate) struct Reading {
    /// The problem, unless the text has errors.
    pub(crate) problem: Option<Printed>,
    /// A sentence on which names are variables, unless indices alone decided that.
    pub(crate) names: Option<String>,
    /// The errors, or else the warnings.
    pub(crate) diagnostics: Clipped<Vec<Diagnostic>>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct Printed {
    /// The whole problem in the paper's notation, one equation or rule to a line.
    pub(crate) text: String,
    pub(crate) class: Class,
}

/// A `Verdict` in a form that postcard can carry.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) enum Finding {
    Unifiable,
    FailsAt(u64),
    CheckedTo(u64),
}

/// The search so far.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub(crate) struct Searched {
    pub(crate) finding: Finding,
    /// The verdict as a word, and why as a sentence.
    pub(crate) word: String,
    pub(crate) summary: String,
    pub(crate) proof: Option<Clipped<Proof>>,
    pub(crate) failure: Option<Failure>,
    /// A sentence for each approach that gave no verdict.
    pub(crate) tried: Vec<String>,
    /// How much of the budget is spent, if the search can go on.
    pub(crate) percent: Option<u64>,
}

/// The paper's run so far.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct Overview {
    /// How it ends, once it has.
    pub(crate) outcome: Option<Outcome>,
    pub(crate) note: Option<String>,
    pub(crate) stab: u64,
    /// How many instances have a store.
    pub(crate) stores: u64,
    /// Whether the instance after those has a clash or a cycle.
    pub(crate) failed: bool,
    /// The largest store in each block of `block` instances.
    pub(crate) sizes: Vec<u32>,
    pub(crate) block: u64,
    /// Whether another slice would get further.
    pub(crate) busy: bool,
}

/// One instance of the run.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub(crate) struct Frame {
    pub(crate) instance: Instance,
    pub(crate) changes: Vec<Change>,
    /// The latest bindings that became irrelevant before, each with the instance where it did.
    pub(crate) older: Vec<(u64, String)>,
    pub(crate) clipped: bool,
}

/// A drawing of a store.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub(crate) struct Picture {
    pub(crate) svg: String,
    /// How many bindings of the store can be drawn.
    pub(crate) bindings: usize,
}
