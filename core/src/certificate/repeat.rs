//! The certificate of a live state that comes again, or that runs out of recursive variables.

use alloc::vec::Vec;
use core::num::NonZeroU32;

use serde::{Deserialize, Serialize};

use super::residues::Residues;

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub(crate) struct Repeat {
    /// For each chain, how many times a round it is unfolded.
    pub(crate) pace: Vec<NonZeroU32>,
    /// The distance from the roots beyond which nodes are hidden.
    pub(crate) cut: Option<u32>,
    pub(crate) fold: Option<Fold>,
    /// The rounds after which the system shrinks to its live state, rising. The last ends the proof.
    pub(crate) checkpoints: Vec<u64>,
    /// The checkpoint whose state comes again at the last, unless the last has no frontier.
    pub(crate) earlier: Option<u64>,
}

/// For each of `symbols`, the variables whose indices have one residue are made equal.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub(crate) struct Fold {
    pub(crate) symbols: Vec<u32>,
    pub(crate) indices: Residues,
}
