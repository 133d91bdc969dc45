//! The strongly connected parts of a graph, as levels.

use alloc::{vec, vec::Vec};

use petgraph::algo::kosaraju_scc;
use petgraph::graph::DiGraph;

/// A level for each of `count` vertices. No edge leads up, and two vertices share a level only if
/// each reaches the other.
pub(super) fn levels(count: usize, edges: impl IntoIterator<Item = (usize, usize)>) -> Vec<u32> {
    let mut graph = DiGraph::<(), (), usize>::default();
    for _ in 0..count {
        graph.add_node(());
    }
    graph.extend_with_edges(edges);
    let mut levels = vec![0; count];
    for (part, level) in kosaraju_scc(&graph).into_iter().zip(0..) {
        part.into_iter().for_each(|vertex| levels[vertex.index()] = level);
    }
    levels
}
