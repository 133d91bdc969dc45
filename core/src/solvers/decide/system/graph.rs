//! Terms as nodes, merged into classes by a union-find that remembers its history.
//!
//! The main type is [`Graph`]. Paths are never compressed, so the classes at any earlier moment can
//! still be read, and so can the reason why two nodes are equal. Union by rank keeps paths short.

use alloc::vec::Vec;

use crate::arena::term::{Symbol, TermId, Terms, Var};

/// A node of some [`Graph`]. Nodes are numbered densely from 0.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(crate) struct NodeId(pub(crate) u32);

impl NodeId {
    pub(crate) fn number(self) -> usize {
        self.0 as usize
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Kind {
    Variable,
    Application,
    /// An application whose arguments were cut off. Its edges go to the nodes that they reach.
    Opaque,
}

/// Every node is a shifted subterm of the input.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Origin {
    pub(crate) term: TermId,
    /// Negative only for a variable that was folded to a lower index.
    pub(crate) shift: i64,
}

impl Origin {
    pub(crate) fn as_var(self, terms: &Terms) -> Option<Var> {
        let var = terms.as_var(self.term)?;
        Some(Var { index: var.index.wrapping_add_signed(self.shift), ..var })
    }
}

/// Why two nodes must be equal.
#[derive(Clone, Copy, Debug)]
pub(crate) enum Cause {
    /// They are the sides of this equation of the problem.
    Equation(u32),
    /// The left is a recursive variable, and the right is what it unfolds to.
    Unfolding,
    /// They are arguments of the two applications that an earlier merge joined.
    Argument { merge: u32, position: u32 },
}

/// Two nodes that must be equal.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Merge {
    pub(crate) sides: [NodeId; 2],
    /// The roots of their classes just before.
    pub(crate) roots: [NodeId; 2],
    pub(crate) cause: Cause,
}

/// Why a merge could not be made.
#[derive(Clone, Copy, Debug)]
pub(crate) enum Stuck {
    /// The roots have different heads.
    Clash(Merge),
    /// One root is opaque and the other is not a variable.
    Blind,
}

/// How far a graph had grown at some moment.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Moment {
    pub(crate) nodes: u32,
    pub(crate) merges: u32,
}

#[derive(Clone, Copy, Debug)]
struct Node {
    args_end: u32,
    parent: NodeId,
    /// The merge that gave the node its parent, or `u32::MAX` for a root.
    merge: u32,
    kind: Kind,
    rank: u8,
}

/// What walks over the graph do not need, kept apart so that they stay in cache.
#[derive(Clone, Copy, Debug)]
struct Label {
    head: Symbol,
    term: TermId,
    shift: i64,
}

/// A class is rooted at a variable only if it holds nothing else.
#[derive(Debug, Default)]
pub(crate) struct Graph {
    nodes: Vec<Node>,
    labels: Vec<Label>,
    args: Vec<NodeId>,
    merges: Vec<Merge>,
    pending: Vec<([NodeId; 2], Cause)>,
}

impl Graph {
    pub(crate) fn clear(&mut self) {
        self.nodes.clear();
        self.labels.clear();
        self.args.clear();
        self.merges.clear();
    }

    pub(crate) fn len(&self) -> usize {
        self.nodes.len()
    }

    /// The number of nodes and edges.
    pub(crate) fn size(&self) -> usize {
        self.nodes.len() + self.args.len()
    }

    pub(crate) fn now(&self) -> Moment {
        Moment { nodes: self.nodes.len() as u32, merges: self.merges.len() as u32 }
    }

    pub(crate) fn merges(&self) -> &[Merge] {
        &self.merges
    }

    pub(crate) fn add(
        &mut self,
        kind: Kind,
        head: Symbol,
        Origin { term, shift }: Origin,
        args: impl IntoIterator<Item = NodeId>,
    ) -> NodeId {
        let id = NodeId(self.nodes.len() as u32);
        self.args.extend(args);
        let args_end = self.args.len() as u32;
        self.nodes.push(Node { args_end, parent: id, merge: u32::MAX, kind, rank: 0 });
        self.labels.push(Label { head, term, shift });
        id
    }

    /// Adds a node that stands for the whole class `root` of `other`.
    pub(crate) fn copy(&mut self, other: &Self, root: NodeId, kind: Kind, args: &[NodeId]) {
        let id = self.add(kind, other.head(root), other.origin(root), args.iter().copied());
        self.nodes[id.number()].rank = u8::from(kind == Kind::Variable && !other.is_lone(root));
    }

    pub(crate) fn kind(&self, id: NodeId) -> Kind {
        self.nodes[id.number()].kind
    }

    pub(crate) fn head(&self, id: NodeId) -> Symbol {
        self.labels[id.number()].head
    }

    pub(crate) fn origin(&self, id: NodeId) -> Origin {
        let Label { term, shift, .. } = self.labels[id.number()];
        Origin { term, shift }
    }

    pub(crate) fn args(&self, id: NodeId) -> &[NodeId] {
        let start = id.number().checked_sub(1).map_or(0, |before| self.nodes[before].args_end);
        &self.args[start as usize..self.nodes[id.number()].args_end as usize]
    }

    /// Whether the class `root` is one variable that was never merged.
    pub(crate) fn is_lone(&self, root: NodeId) -> bool {
        let node = &self.nodes[root.number()];
        node.kind == Kind::Variable && node.rank == 0
    }

    pub(crate) fn find(&self, id: NodeId) -> NodeId {
        self.find_before(id, u32::MAX)
    }

    pub(crate) fn is_root_before(&self, id: NodeId, merge: u32) -> bool {
        self.nodes[id.number()].merge >= merge
    }

    /// The root of `id` as it was before merge number `merge`.
    pub(crate) fn find_before(&self, mut id: NodeId, merge: u32) -> NodeId {
        while !self.is_root_before(id, merge) {
            id = self.nodes[id.number()].parent;
        }
        id
    }

    /// The merges that lead from `id` up to its ancestor `root`.
    pub(crate) fn links(&self, id: NodeId, root: NodeId) -> impl Iterator<Item = u32> {
        let ancestors = core::iter::successors(Some(id), |id| Some(self.nodes[id.number()].parent));
        ancestors.take_while(move |&id| id != root).map(|id| self.nodes[id.number()].merge)
    }

    /// The merge that brought two nodes of one class together, unless they are the same node.
    pub(crate) fn joined_by(&self, mut a: NodeId, mut b: NodeId) -> Option<u32> {
        let mut last = None;
        while a != b {
            // Merge numbers rise towards the root, so climbing the older link first meets the other.
            let older = if self.nodes[a.number()].merge < self.nodes[b.number()].merge {
                &mut a
            } else {
                &mut b
            };
            let node = &self.nodes[older.number()];
            (last, *older) = (Some(node.merge), node.parent);
        }
        last
    }

    /// Makes two nodes equal, and then the arguments of any two applications that meet.
    pub(crate) fn unify(&mut self, sides: [NodeId; 2], cause: Cause) -> Result<(), Stuck> {
        self.pending.clear();
        self.pending.push((sides, cause));
        while let Some((sides, cause)) = self.pending.pop() {
            let roots @ [a, b] = sides.map(|side| self.find(side));
            if a == b {
                continue;
            }
            let merge = Merge { sides, roots, cause };
            match (self.kind(a), self.kind(b)) {
                (Kind::Variable, _) | (_, Kind::Variable) => {}
                (Kind::Opaque, _) | (_, Kind::Opaque) => return Err(Stuck::Blind),
                _ if self.head(a) != self.head(b) => return Err(Stuck::Clash(merge)),
                _ => {
                    let merge = self.merges.len() as u32;
                    for position in (0..self.args(a).len()).rev() {
                        let sides = roots.map(|root| self.args(root)[position]);
                        self.pending
                            .push((sides, Cause::Argument { merge, position: position as u32 }));
                    }
                }
            }
            self.link(merge);
        }
        Ok(())
    }

    fn link(&mut self, merge: Merge) {
        let weight = |id: NodeId| (self.kind(id) != Kind::Variable, self.nodes[id.number()].rank);
        let [a, b] = merge.roots;
        let (child, root) = if weight(a) > weight(b) { (b, a) } else { (a, b) };
        let tied = weight(a) == weight(b);
        self.nodes[root.number()].rank += u8::from(tied);
        let child = &mut self.nodes[child.number()];
        (child.parent, child.merge) = (root, self.merges.len() as u32);
        self.merges.push(merge);
    }
}
