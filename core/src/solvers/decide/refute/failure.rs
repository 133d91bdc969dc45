//! Why an instance fails, as equations that a reader can follow.

use alloc::collections::VecDeque;
use alloc::{vec, vec::Vec};

use super::{Refuter, Witness};
use crate::data::{Conflict, Equation, Term};
use crate::problem::Problem;
use crate::problem::export::Exporter;
use crate::results::failure::{Consequence, Failure, Source};
use crate::solvers::decide::system::cycle::Cycle;
use crate::solvers::decide::system::graph::{Cause, Graph, Kind, Merge, NodeId};

/// How many merges are kept at each end of a long route.
const END: usize = 12;

/// What `witness` shows of the instance at which `refuter` met it.
pub(crate) fn failure(problem: &Problem, refuter: &Refuter, witness: &Witness) -> Failure {
    let (graph, instance) = (refuter.graph(), refuter.cleared());
    let mut route = Route { graph, first: Vec::new(), last: VecDeque::new(), omitted: 0 };
    let mut nodes = NodeExporter { graph, exporter: problem.exporter() };
    let conflict = match witness {
        Witness::Clash(merge @ Merge { sides, roots, .. }) => {
            route.connect(roots[0], sides[0]);
            route.push(Hop {
                from: sides[0],
                to: sides[1],
                merge: *merge,
                number: graph.now().merges,
            });
            route.connect(sides[1], roots[1]);
            Conflict::Clash(nodes.term(roots[0]), nodes.term(roots[1]))
        }
        Witness::Cycle(cycle) => {
            let mut bindings = bindings(graph, cycle);
            let is_recursive = |node| problem.schema.is_recursive(graph.head(node));
            let start = (0..bindings.len())
                .min_by_key(|&at| (is_recursive(bindings[at].0), bindings[at].0));
            bindings.rotate_left(start.unwrap_or(0));
            bindings.iter().for_each(|&(variable, term)| route.connect(variable, term));
            let start = nodes.term(bindings[0].0);
            Conflict::Cycle(start.as_variable().expect("a binding begins with one").clone())
        }
    };
    let consequence = |hop: &Hop| Consequence {
        equation: Equation::new(nodes.term(hop.from), nodes.term(hop.to)),
        instance: refuter.instance_of(hop.number) as u64,
        source: nodes.source(&hop.merge),
        omitted_before: 0,
    };
    let mut consequences: Vec<_> = route.first.iter().chain(&route.last).map(consequence).collect();
    if let Some(consequence) = consequences.get_mut(END) {
        consequence.omitted_before = route.omitted;
    }
    Failure { instance: instance as u64, conflict, consequences }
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

/// The two ends of a route of merges.
struct Route<'a> {
    graph: &'a Graph,
    first: Vec<Hop>,
    last: VecDeque<Hop>,
    omitted: u64,
}

impl Route<'_> {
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

/// Exports the nodes of a graph as terms.
struct NodeExporter<'a> {
    graph: &'a Graph,
    exporter: Exporter<'a>,
}

impl NodeExporter<'_> {
    fn term(&mut self, node: NodeId) -> Term {
        let origin = self.graph.origin(node);
        self.exporter.shifted(origin.term, origin.shift as u64)
    }

    fn source(&mut self, merge: &Merge) -> Source {
        match merge.cause {
            Cause::Equation(number) => Source::Equation(number as usize),
            Cause::Unfolding => Source::Rule(self.exporter.name(self.graph.head(merge.sides[0]))),
            Cause::Argument { merge, position } => {
                let [s, t] = self.graph.merges()[merge as usize].roots.map(|root| self.term(root));
                Source::Argument { position: position as usize, of: Equation::new(s, t) }
            }
        }
    }
}
