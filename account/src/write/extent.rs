//! What a whole document has besides its body.

use serde::{Deserialize, Serialize};

/// How much of a file is written.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Extent {
    /// All of it.
    Document,
    /// Its body alone, to go into another document.
    Fragment,
}

/// The title of a whole document.
pub(super) const TITLE: &str = "A unification problem";
