//! The live state of a system: the part that a later clash or cycle can touch.
//!
//! A later equation joins new nodes to *roots*: the frontier, and the ordinary variables that it
//! may mention. Merges only descend, and a new cycle passes through a merged class. So all that
//! matters is what the roots reach.

use alloc::collections::BTreeSet;
use alloc::{vec, vec::Vec};

use hashbrown::HashSet;

use super::future::Future;
use crate::arena::term::{IndexSet, Var};
use crate::check::chains::Groups;
use crate::check::graph::{Graph, Node, NodeId};
use crate::check::refusal::Flaw;
use crate::check::system::{Folded, System};
use crate::fuel::Fuel;

/// Roots in order, and nodes in the order of a walk from them. So two states that differ only in
/// the indices of their roots have the same nodes.
#[derive(Debug, PartialEq, Eq)]
pub(super) struct State {
    pub(super) frontier: Vec<((usize, Var), NodeId)>,
    pub(super) ordinary: Vec<(Var, NodeId)>,
    nodes: Vec<Node>,
}

impl State {
    /// The live state of `system`, which must have no cycle.
    pub(super) fn of(
        system: &System,
        groups: &Groups,
        folded: &Folded,
        cut: Option<u32>,
        fuel: &mut Fuel,
    ) -> Result<Self, Flaw> {
        let graph = &system.graph;
        fuel.burn(1 + graph.len() + system.frontier.len() + system.ordinary.len())?;
        let mut state = Self {
            frontier: system.frontier.iter().map(|(&key, &node)| (key, node)).collect(),
            ordinary: system.ordinary.iter().map(|(&var, &node)| (var, node)).collect(),
            nodes: Vec::new(),
        };
        let mut forget_the_past = |state: &mut Self| -> Result<(), Flaw> {
            let future = Future::new(state.recursive(), groups, folded, fuel)?;
            future.charge(state.ordinary.len(), fuel)?;
            state.ordinary.retain(|&(var, _)| future.contains(var));
            Ok(())
        };

        // An idle recursive variable is only defined by its unfoldings. Nothing leads to it, so
        // they can be part of no clash and no cycle.
        forget_the_past(&mut state)?;
        let is_idle = state.idle(graph);
        state.frontier.retain(|&(_, node)| !is_idle(node));
        // An idle ordinary variable is as good as one that was never mentioned.
        forget_the_past(&mut state)?;
        let is_idle = state.idle(graph);
        state.ordinary.retain(|&(_, node)| !is_idle(node));
        state.ordinary.sort_unstable();

        let mut kept = IndexSet::default();
        let frontier = state.frontier.iter_mut().map(|(_, node)| node);
        for node in frontier.chain(state.ordinary.iter_mut().map(|(_, node)| node)) {
            *node = kept.insert_full(graph.class(*node)).0;
        }
        keep_within(graph, cut.unwrap_or(u32::MAX), &mut kept);
        let nodes = kept.iter().map(|&class| renumbered(graph, class, &kept, fuel));
        state.nodes = nodes.collect::<Result<_, _>>()?;
        Ok(state)
    }

    pub(super) fn recursive(&self) -> impl Iterator<Item = Var> {
        self.frontier.iter().map(|&((_, var), _)| var)
    }

    /// A root is *idle* if it is unbound, equal to no other root, and reached from none.
    fn idle<'g>(&self, graph: &'g Graph) -> impl Fn(NodeId) -> bool + use<'g> {
        let mut arrivals = vec![0_u32; graph.len()];
        let frontier = self.frontier.iter().map(|&(_, node)| node);
        let roots = frontier.chain(self.ordinary.iter().map(|&(_, node)| node));
        let mut pending: Vec<_> = roots.map(|node| graph.class(node)).collect();
        while let Some(class) = pending.pop() {
            arrivals[class] += 1;
            if arrivals[class] == 1 {
                pending.extend(graph.below(class));
            }
        }
        move |root| *graph.term(root) == Node::Variable && arrivals[graph.class(root)] == 1
    }

    /// Makes this state all that `system` holds.
    pub(super) fn replace(&self, system: &mut System) {
        system.frontier = self.frontier.iter().copied().collect();
        system.ordinary = self.ordinary.iter().copied().collect();
        system.graph = Graph::default();
        for node in &self.nodes {
            system.graph.add(node.clone());
        }
    }
}

/// Adds to `kept` the classes within `distance` of it, breadth first through applications.
fn keep_within(graph: &Graph, distance: u32, kept: &mut IndexSet<NodeId>) {
    let mut layer = 0..kept.len();
    for _ in 0..distance {
        for at in layer.clone() {
            if let Node::Application(..) = graph.term(kept[at]) {
                kept.extend(graph.below(kept[at]));
            }
        }
        layer = layer.end..kept.len();
        if layer.is_empty() {
            break;
        }
    }
}

/// The term of `class` among the `kept` ones. If an argument is not kept, the term becomes opaque.
/// No merge may then look inside it, and it keeps every path through it for the occurs check.
fn renumbered(
    graph: &Graph,
    class: NodeId,
    kept: &IndexSet<NodeId>,
    fuel: &mut Fuel,
) -> Result<Node, Flaw> {
    fuel.burn(graph.term(class).below().len())?;
    match (graph.term(class), graph.below(class).map(|arg| kept.get_index_of(&arg)).collect()) {
        (Node::Variable, _) => return Ok(Node::Variable),
        (Node::Application(head, _), Some(args)) => return Ok(Node::Application(*head, args)),
        _ => {}
    }
    let (mut reached, mut hidden) = (BTreeSet::new(), HashSet::new());
    let mut pending: Vec<_> = graph.below(class).collect();
    while let Some(below) = pending.pop() {
        fuel.burn(1)?;
        if let Some(node) = kept.get_index_of(&below) {
            reached.insert(node);
        } else if hidden.insert(below) {
            pending.extend(graph.below(below));
        }
    }
    Ok(Node::Opaque(reached.into_iter().collect()))
}
