//! Textbook unification on a graph of terms: a union-find, and an occurs check.

use alloc::{boxed::Box, vec, vec::Vec};

use petgraph::unionfind::UnionFind;

use super::refusal::{Flaw, require};
use crate::arena::term::Symbol;

/// The position of a node in its [`Graph`].
pub(super) type NodeId = usize;

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub(super) enum Node {
    #[default]
    Variable,
    Application(Symbol, Box<[NodeId]>),
    /// An application whose arguments were cut off, with the nodes that they contain.
    Opaque(Box<[NodeId]>),
}

impl Node {
    /// The nodes that this one contains directly.
    pub(super) fn below(&self) -> &[NodeId] {
        match self {
            Self::Variable => &[],
            Self::Application(_, below) | Self::Opaque(below) => below,
        }
    }
}

/// Nodes in classes. The node that represents a class holds its term, and the others are blank.
#[derive(Debug, Default)]
pub(super) struct Graph {
    nodes: Vec<Node>,
    classes: UnionFind<NodeId>,
}

impl Graph {
    pub(super) fn add(&mut self, node: Node) -> NodeId {
        self.nodes.push(node);
        self.classes.new_set()
    }

    pub(super) fn len(&self) -> usize {
        self.nodes.len()
    }

    /// The node that represents the class of `id`.
    pub(super) fn class(&self, id: NodeId) -> NodeId {
        self.classes.find(id)
    }

    /// The term of the class of `id`.
    pub(super) fn term(&self, id: NodeId) -> &Node {
        &self.nodes[self.class(id)]
    }

    /// The classes that the class of `id` contains directly.
    pub(super) fn below(&self, id: NodeId) -> impl Iterator<Item = NodeId> {
        self.term(id).below().iter().map(|&child| self.class(child))
    }

    /// Makes two nodes equal, and then the arguments of any two applications that meet.
    pub(super) fn unify(&mut self, left: NodeId, right: NodeId) -> Result<(), Flaw> {
        let mut pending = vec![(left, right)];
        while let Some((left, right)) = pending.pop() {
            let (a, b) = (self.class(left), self.class(right));
            if a == b {
                continue;
            }
            let term = match [a, b].map(|class| core::mem::take(&mut self.nodes[class])) {
                [Node::Variable, term] | [term, Node::Variable] => term,
                [Node::Application(f, s), Node::Application(g, t)] => {
                    require(f == g && s.len() == t.len(), Flaw::Clash)?;
                    pending.extend(s.iter().copied().zip(t));
                    Node::Application(f, s)
                }
                _ => return Err(Flaw::LooksIntoCut),
            };
            self.classes.union(a, b);
            let class = self.class(a);
            self.nodes[class] = term;
        }
        Ok(())
    }

    /// Peels off the classes that nothing contains. Whatever stays lies on a cycle or under one.
    pub(super) fn occurs_check(&self) -> Result<(), Flaw> {
        let classes = || (0..self.len()).filter(|&id| self.class(id) == id);
        let mut parents = vec![0_u32; self.len()];
        for child in classes().flat_map(|class| self.below(class)) {
            parents[child] += 1;
        }
        let mut outermost: Vec<_> = classes().filter(|&class| parents[class] == 0).collect();
        while let Some(class) = outermost.pop() {
            for child in self.below(class) {
                parents[child] -= 1;
                if parents[child] == 0 {
                    outermost.push(child);
                }
            }
        }
        require(parents.iter().all(|&count| count == 0), Flaw::Cycle)
    }
}
