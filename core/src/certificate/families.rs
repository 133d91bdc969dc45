//! The certificate by families: all bindings as arithmetic progressions, and ranks against cycles.

use alloc::vec::Vec;

use serde::{Deserialize, Serialize};

use super::residues::Residues;

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub(crate) struct Families {
    /// For every k ≥ 0, the k-th node on the left is bound to the k-th on the right.
    pub(crate) bindings: Vec<(Nodes, Nodes)>,
    /// The cases in which k is taken, and the pieces into which each track is cut.
    pub(crate) cases: Residues,
    pub(crate) ranks: Vec<Rank>,
}

/// A sequence of nodes, each at a position.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case", deny_unknown_fields)]
pub(crate) enum Track {
    /// The copies of one subterm of the input.
    Application { source: Source, subterm: u32 },
    /// The ordinary variables of one symbol, by index.
    Variable(u32),
}

/// What makes the copies of a subterm.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case", deny_unknown_fields)]
pub(crate) enum Source {
    /// The equations have one copy, at position 0.
    Equations,
    /// The chain that starts at this index of a uniform rule that no other calls. A position is a
    /// generation.
    Chain { rule: u32, index: u64 },
    /// Any other rule. A position is a shift, and all generations share it.
    Shifts,
}

/// The nodes of `track` at the positions `stride·k + offset`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub(crate) struct Nodes {
    pub(crate) track: Track,
    pub(crate) stride: u64,
    pub(crate) offset: u64,
}

/// The nodes of `track` whose positions have one residue rank by `level`, and within a level by
/// `slope·position + base`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub(crate) struct Rank {
    pub(crate) track: Track,
    /// The least of those positions.
    pub(crate) position: u64,
    pub(crate) level: u32,
    pub(crate) slope: i64,
    pub(crate) base: i64,
}
