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

impl Extent {
    /// The title that an account has at this extent.
    pub(super) fn title(self) -> Option<&'static str> {
        (self == Self::Document).then_some("A unification problem")
    }
}
