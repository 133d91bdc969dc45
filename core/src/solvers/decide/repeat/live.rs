//! Shrinks a system to its live part, numbered by a walk from the roots.
//!
//! The main type is [`Collector`], a copying garbage collector. The order of the walk depends only
//! on the labels of the roots, so two states that differ by a renaming get the same key.

use alloc::vec::Vec;

use super::key::{Key, Shape};
use super::roots::Roots;
use crate::fuel::{Fuel, Spent};
use crate::solvers::decide::system::graph::{Graph, Kind, NodeId};
use crate::solvers::decide::system::program::Program;
use crate::solvers::decide::system::{Open, System};

/// What one collection made, with buffers that are kept for the next.
#[derive(Debug, Default)]
pub(crate) struct Collector {
    pub(crate) key: Key,
    pub(crate) roots: Roots,
    /// The graph as it was before.
    pub(super) old: Graph,
    /// For each new node, the class of `old` that it stands for.
    pub(super) kept: Vec<NodeId>,
    /// The variables that left the frontier because they constrain nothing.
    pub(super) dropped: Vec<Open>,
    /// For each class of `old`: how many roots and live edges lead to it, and its new node.
    uses: Vec<u32>,
    moved: Vec<Option<NodeId>>,
    /// For each hidden class of `old`, the last opaque node that was traced through it.
    traced: Vec<Option<NodeId>>,
    stack: Vec<NodeId>,
    args: Vec<NodeId>,
}

impl Collector {
    /// Replaces `system`, which must be acyclic, by its live part, cut at distance `cut`.
    ///
    /// Fails if that takes more than `fuel`, and then leaves `system` in no useful state.
    pub(super) fn collect(
        &mut self,
        program: &Program,
        system: &mut System,
        cut: Option<u32>,
        fuel: &mut Fuel,
    ) -> Result<(), Spent> {
        core::mem::swap(&mut self.old, &mut system.graph);
        system.graph.clear();
        system.sort_frontier();
        self.roots.ordinary.clear();
        self.roots.ordinary.extend(system.variables.drain());
        self.choose_roots(program, system, fuel)?;
        fuel.burn(program.offsets(&system.chains()))?;
        self.key.clear();
        self.roots.label(program, &system.frontier, system.fold.as_ref(), &mut self.key);

        self.kept.clear();
        reset(&mut self.moved, self.old.len(), None);
        let frontier = system.frontier.iter_mut().map(|open| &mut open.node);
        for node in frontier.chain(self.roots.ordinary.iter_mut().map(|(_, node)| node)) {
            let class = self.old.find(*node);
            *node = keep(&mut self.moved, &mut self.kept, class);
            self.key.roots.push((*node, self.old.is_lone(class)));
        }
        for &(var, node) in &self.roots.ordinary {
            *system.variables.slot(var) = Some(node);
        }
        self.walk(cut);
        self.rebuild(&mut system.graph, fuel)?;
        fuel.burn(self.key.size())
    }

    fn choose_roots(
        &mut self,
        program: &Program,
        system: &mut System,
        fuel: &mut Fuel,
    ) -> Result<(), Spent> {
        self.roots.narrow(program, &system.frontier, system.fold.as_ref(), fuel)?;
        self.count_uses(&system.frontier);
        // Unbound, alone among the roots of its class and reachable from no other.
        let idle = |open: &mut Open| {
            let class = self.old.find(open.node);
            self.old.kind(class) == Kind::Variable && self.uses[class.number()] == 1
        };
        self.dropped.clear();
        self.dropped.extend(system.frontier.extract_if(.., idle));
        if !self.dropped.is_empty() {
            self.roots.narrow(program, &system.frontier, system.fold.as_ref(), fuel)?;
            self.count_uses(&system.frontier);
        }
        // An ordinary variable that nothing touches is as good as one not yet mentioned.
        self.roots.ordinary.retain(|&(_, node)| {
            let class = self.old.find(node);
            !self.old.is_lone(class) || self.uses[class.number()] > 1
        });
        self.roots.ordinary.sort_by_key(|&(var, _)| var);
        Ok(())
    }

    fn count_uses(&mut self, frontier: &[Open]) {
        reset(&mut self.uses, self.old.len(), 0);
        self.stack.clear();
        self.stack.extend(frontier.iter().map(|open| open.node));
        self.stack.extend(self.roots.ordinary.iter().map(|&(_, node)| node));
        while let Some(node) = self.stack.pop() {
            let class = self.old.find(node);
            self.uses[class.number()] += 1;
            if self.uses[class.number()] == 1 {
                self.stack.extend(self.old.args(class));
            }
        }
    }

    /// Keeps the classes within distance `cut` of a root, breadth first. The walk does not pass
    /// an opaque node, since no merge can.
    fn walk(&mut self, cut: Option<u32>) {
        let mut level = 0..self.kept.len();
        for _ in 0..cut.unwrap_or(u32::MAX) {
            for at in level.clone() {
                let class = self.kept[at];
                if self.old.kind(class) == Kind::Application {
                    for &arg in self.old.args(class) {
                        keep(&mut self.moved, &mut self.kept, self.old.find(arg));
                    }
                }
            }
            level = level.end..self.kept.len();
            if level.is_empty() {
                break;
            }
        }
    }

    fn rebuild(&mut self, graph: &mut Graph, fuel: &mut Fuel) -> Result<(), Spent> {
        reset(&mut self.traced, self.old.len(), None);
        for at in 0..self.kept.len() {
            let class = self.kept[at];
            let mut kind = self.old.kind(class);
            let args = self.old.args(class);
            self.args.clear();
            self.args.extend(args.iter().map_while(|&arg| self.moved[self.old.find(arg).number()]));
            if kind == Kind::Opaque || self.args.len() < args.len() {
                kind = Kind::Opaque;
                self.trace(class, fuel)?;
            }
            graph.copy(&self.old, class, kind, &self.args);
            self.key.nodes.push(match kind {
                Kind::Variable => Shape::Variable,
                Kind::Opaque => Shape::Opaque { edges: self.args.len() },
                Kind::Application => Shape::Application(self.old.head(class)),
            });
            self.key.edges.extend(&self.args);
        }
        Ok(())
    }

    /// Sets `args` to the kept nodes that `class` reaches through hidden ones.
    fn trace(&mut self, class: NodeId, fuel: &mut Fuel) -> Result<(), Spent> {
        self.args.clear();
        self.stack.extend(self.old.args(class));
        while let Some(node) = self.stack.pop() {
            fuel.burn(1)?;
            let below = self.old.find(node);
            if self.traced[below.number()].replace(class) != Some(class) {
                match self.moved[below.number()] {
                    Some(kept) => self.args.push(kept),
                    None => self.stack.extend(self.old.args(below)),
                }
            }
        }
        self.args.sort();
        Ok(())
    }
}

/// The new node for `class`, which gets the next number if it has none.
fn keep(moved: &mut [Option<NodeId>], kept: &mut Vec<NodeId>, class: NodeId) -> NodeId {
    *moved[class.number()].get_or_insert_with(|| {
        kept.push(class);
        NodeId(kept.len() as u32 - 1)
    })
}

fn reset<T: Clone>(buffer: &mut Vec<T>, len: usize, value: T) {
    buffer.clear();
    buffer.resize(len, value);
}
