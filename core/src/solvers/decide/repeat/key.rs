//! What two live states must share if one is to be the other, shifted.
//!
//! The main type is [`Key`]. Each kind of fact has a list of its own, so that no entry can be
//! mistaken for one of another kind.

use alloc::vec::Vec;

use crate::arena::term::Symbol;
use crate::solvers::decide::system::graph::NodeId;

/// An index in a form that survives a shift.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(super) enum Offset {
    /// So far ahead of the hindmost chain that mentions the symbol.
    Relative(u64),
    /// The index itself, which a shift must leave alone.
    Fixed(u64),
}

/// A node without its edges.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(super) enum Shape {
    Variable,
    Application(Symbol),
    Opaque { edges: usize },
}

/// Describes a live state completely, up to a shift.
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
pub(crate) struct Key {
    /// Each variable of the frontier: its chain, its symbol, and its index within the chain.
    pub(super) frontier: Vec<(usize, Symbol, u64)>,
    /// For each chain of the frontier, where it stands to each symbol that it mentions.
    pub(super) offsets: Vec<Offset>,
    /// The ordinary variables that are roots.
    pub(super) ordinary: Vec<(Symbol, Offset)>,
    /// For each of those roots in turn, its node and whether that was never merged.
    pub(super) roots: Vec<(NodeId, bool)>,
    pub(super) nodes: Vec<Shape>,
    /// The edges of each node in turn.
    pub(super) edges: Vec<NodeId>,
}

impl Key {
    pub(super) fn clear(&mut self) {
        self.frontier.clear();
        self.offsets.clear();
        self.ordinary.clear();
        self.roots.clear();
        self.nodes.clear();
        self.edges.clear();
    }

    /// About how many words it takes.
    pub(crate) fn size(&self) -> usize {
        let roots = 3 * self.frontier.len() + 2 * (self.ordinary.len() + self.roots.len());
        roots + self.offsets.len() + self.nodes.len() + self.edges.len()
    }
}
