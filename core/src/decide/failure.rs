//! Why an instance fails, as a chain of equations that a reader can follow.

use alloc::collections::VecDeque;
use alloc::{format, string::String, vec, vec::Vec};

use serde::{Deserialize, Serialize};

use super::cycle::Cycle;
use super::graph::{Cause, Graph, Kind, Merge, NodeId};
use super::refute::{Fault, Refuter};
use crate::Problem;
use crate::data::FailureKind;
use crate::syntax::print::{Indices, Printer};

/// How many links are kept at each end of a long chain.
const END: usize = 12;

/// One equation that an instance forces.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Link {
    /// One side.
    pub left: String,
    /// The other.
    pub right: String,
    /// The first instance that forces it.
    pub instance: u64,
    /// Where it comes from, in a few words.
    pub reason: String,
    /// How many links were left out just before this one, in the middle of a long chain.
    pub omitted_before: u64,
}

/// What goes wrong in the least failing instance.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Failure {
    /// Whether it is a clash or a cycle.
    pub kind: FailureKind,
    /// For a clash, a chain from one of the two terms to the other: each right side is the next
    /// left side. For a cycle, each right side is or contains the next left side, and the last
    /// contains the first.
    pub links: Vec<Link>,
}

/// The failure, and a sentence that sums it up.
pub(super) fn explain(problem: &Problem, refuter: &Refuter, fault: &Fault) -> (Failure, String) {
    let (graph, instance) = (refuter.graph(), refuter.cleared());
    let mut chain = Chain { graph, first: Vec::new(), last: VecDeque::new(), omitted: 0 };
    let writer =
        Writer { problem, graph, printer: Printer::brief(&problem.terms, &problem.schema) };
    let (kind, summary) = match fault {
        Fault::Clash(merge @ Merge { sides, roots, .. }) => {
            chain.connect(roots[0], sides[0]);
            chain.push(Hop {
                from: sides[0],
                to: sides[1],
                merge: *merge,
                number: graph.now().merges,
            });
            chain.connect(sides[1], roots[1]);
            let [s, t] = roots.map(|root| writer.node(root));
            (FailureKind::Clash, format!("Instance {instance} forces `{s}` to equal `{t}`."))
        }
        Fault::Cycle(cycle) => {
            let mut bindings = bindings(graph, cycle);
            let is_recursive = |node| problem.schema.is_recursive(graph.head(node));
            let start = (0..bindings.len())
                .min_by_key(|&at| (is_recursive(bindings[at].0), bindings[at].0));
            bindings.rotate_left(start.unwrap_or(0));
            bindings.iter().for_each(|&(variable, term)| chain.connect(variable, term));
            let x = writer.node(bindings[0].0);
            (FailureKind::Cycle, format!("Instance {instance} forces `{x}` to contain itself."))
        }
    };
    let link = |hop: &Hop| Link {
        left: writer.node(hop.from),
        right: writer.node(hop.to),
        instance: refuter.instance_of(hop.number) as u64,
        reason: writer.reason(&hop.merge),
        omitted_before: 0,
    };
    let mut links: Vec<_> = chain.first.iter().chain(&chain.last).map(link).collect();
    if let Some(link) = links.get_mut(END) {
        link.omitted_before = chain.omitted;
    }
    (Failure { kind, links }, summary)
}

/// A cycle of classes as a cycle of variables, each with a term that contains the next.
fn bindings(graph: &Graph, cycle: &Cycle) -> Vec<(NodeId, NodeId)> {
    let mut bindings = Vec::new();
    let mut reached_at = vec![u32::MAX; cycle.len()];
    let mut at = 0;
    while reached_at[at] == u32::MAX {
        reached_at[at] = bindings.len() as u32;
        // Follow the cycle down one term. Terms are finite, so this ends at a variable.
        let mut node = cycle[at].0;
        while graph.kind(node) != Kind::Variable {
            node = graph.args(node)[cycle[at].1 as usize];
            at = (at + 1) % cycle.len();
        }
        bindings.push((node, cycle[at].0));
    }
    bindings.drain(..reached_at[at] as usize);
    bindings
}

/// A merge, read in one direction.
#[derive(Clone, Copy)]
struct Hop {
    from: NodeId,
    to: NodeId,
    merge: Merge,
    number: u32,
}

/// The two ends of a chain of merges.
struct Chain<'a> {
    graph: &'a Graph,
    first: Vec<Hop>,
    last: VecDeque<Hop>,
    omitted: u64,
}

impl Chain<'_> {
    fn push(&mut self, hop: Hop) {
        if self.first.len() < END {
            return self.first.push(hop);
        }
        self.last.push_back(hop);
        if self.last.len() > END {
            self.last.pop_front();
            self.omitted += 1;
        }
    }

    /// Adds the merges that lead from one node to an equal one. The merge that joined the two is
    /// among them, and older merges lead to and from its sides.
    fn connect(&mut self, mut from: NodeId, mut to: NodeId) {
        let mut later = Vec::new();
        loop {
            while let Some(number) = self.graph.joined_by(from, to) {
                let merge = self.graph.merges()[number as usize];
                let near = usize::from(self.graph.find_before(from, number) != merge.roots[0]);
                later.push((
                    Hop { from: merge.sides[near], to: merge.sides[1 - near], merge, number },
                    to,
                ));
                to = merge.sides[near];
            }
            let Some((hop, end)) = later.pop() else { return };
            self.push(hop);
            (from, to) = (hop.to, end);
        }
    }
}

struct Writer<'a> {
    problem: &'a Problem,
    graph: &'a Graph,
    printer: Printer<'a>,
}

impl Writer<'_> {
    fn node(&self, node: NodeId) -> String {
        let origin = self.graph.origin(node);
        self.printer.term_with(origin.term, Indices::Shifted(origin.shift as u64))
    }

    fn reason(&self, merge: &Merge) -> String {
        match merge.cause {
            Cause::Equation(number) => format!("equation {}", number + 1),
            Cause::Unfolding => {
                format!(
                    "the rule for `{}`",
                    self.problem.terms.name(self.graph.head(merge.sides[0]))
                )
            }
            Cause::Argument { merge, position } => {
                let [s, t] = self.graph.merges()[merge as usize].roots.map(|root| self.node(root));
                format!("argument {} of `{s} =?= {t}`", position + 1)
            }
        }
    }
}
