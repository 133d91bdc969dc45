//! The answer of `unfold`.

use schunif::BindingNotation;
use schunif::json::Unfolded;
use serde::Serialize;

/// An instance, and the notation in which its unifier is written.
#[derive(Serialize)]
pub(crate) struct Unfolding {
    #[serde(flatten)]
    pub(crate) unfolded: Unfolded,
    #[serde(skip)]
    pub(crate) notation: BindingNotation,
}
