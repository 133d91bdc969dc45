//! Two stores side by side, and the renaming μ between them.

use alloc::{string::String, vec::Vec};

use serde::{Deserialize, Serialize};

/// Two stores of the paper's run, or two live states of a proof, side by side.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Comparison {
    /// The number of the later instance or round.
    pub later: u64,
    /// The number of the earlier one.
    pub earlier: u64,
    /// The bindings of the later one.
    pub later_store: Vec<String>,
    /// The bindings of the earlier one. If there is a μ, each is the image of the later binding
    /// at the same position.
    pub earlier_store: Vec<String>,
    /// μ, as pairs of a later variable and its earlier counterpart.
    pub mu: Option<Vec<(String, String)>>,
    /// Why there is no μ, or why the μ found does not close the run.
    pub obstacle: Option<String>,
}
