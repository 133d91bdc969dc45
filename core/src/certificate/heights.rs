//! The certificate by heights: finitely many cells without a clash, and heights against cycles.

use alloc::vec::Vec;

use serde::{Deserialize, Serialize};

use super::residues::Residues;

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub(crate) struct Heights {
    pub(crate) indices: Residues,
    /// Later generations than this share its cells.
    pub(crate) generations: u32,
    pub(crate) classes: Vec<CellClass>,
    /// One for each level within which a class has an argument.
    pub(crate) gauges: Vec<Gauge>,
}

/// Cells that are unified.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub(crate) struct CellClass {
    /// No argument has a higher level than its application, so a cycle stays within one.
    pub(crate) level: u32,
    pub(crate) cells: Vec<Cell>,
}

/// A set of nodes that the proof does not tell apart. Each index is the least of its residue.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case", deny_unknown_fields)]
pub(crate) enum Cell {
    Ordinary {
        symbol: u32,
        index: u64,
    },
    Recursive(Call),
    /// A subterm of what `owner` unfolds to, or with no owner, of the equations.
    Application {
        subterm: u32,
        owner: Option<Call>,
    },
}

/// The cell of a recursive variable.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub(crate) struct Call {
    pub(crate) rule: u32,
    pub(crate) index: u64,
    pub(crate) generation: u32,
    /// Under a uniform rule that no other calls: the index at which its chain starts.
    pub(crate) chain: Option<u64>,
}

/// Heights that fall along every argument within one level.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub(crate) struct Gauge {
    pub(crate) level: u32,
    /// The classes of that level, and all that have one of them as a subterm.
    pub(crate) classes: Vec<GaugedClass>,
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub(crate) struct GaugedClass {
    pub(crate) class: u32,
    /// For each argument position, how far the argument lies below its application.
    pub(crate) weights: Vec<i64>,
    /// For each cell of the class, `[a, b, c]`: a node has the height `a·index + b·generation + c`.
    pub(crate) heights: Vec<[i64; 3]>,
}
