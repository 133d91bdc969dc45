//! What the reader takes away.

use schunif::{CoqProof, Sentence};
use serde::{Deserialize, Serialize};

use crate::question::Question;

/// The content of a file.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub enum Export {
    /// The problem, as LaTeX.
    Problem,
    /// This instance, as LaTeX.
    Instance(u64),
    /// The run to its end and at least to this instance, as LaTeX.
    Run(u64),
    /// The same, as the JSON of `schunif trace`.
    Json(u64),
}

impl Question for Export {
    type Answer = String;
}

/// The verdict as a theorem for Coq, or why there is none.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct ProveInCoq;

impl Question for ProveInCoq {
    type Answer = Result<CoqProof, Sentence>;
}
