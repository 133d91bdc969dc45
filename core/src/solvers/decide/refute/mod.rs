//! Refuting: add generations until a clash or a cycle appears.
//!
//! The main type is [`Refuter`]. A clash shows as it arises. A search for cycles reads the whole
//! graph, so it is made each time the graph has grown by a quarter, and then traced back.

pub(super) mod failure;
pub(super) mod refutation;

use alloc::{vec, vec::Vec};

use super::system::System;
use super::system::cycle::{Cycle, CycleFinder};
use super::system::graph::{Graph, Merge, Moment, NodeId, Stuck};
use super::system::program::Program;

/// The most nodes and edges that a refuter holds: about a gigabyte.
const MAX_REFUTER_SIZE: u64 = 1 << 25;

/// The clash or cycle that shows an instance to fail.
#[derive(Debug)]
pub(super) enum Witness {
    Clash(Merge),
    Cycle(Vec<(NodeId, u32)>),
}

#[derive(Debug)]
pub(super) struct Refuter {
    system: System,
    /// When each instance was complete.
    moments: Vec<Moment>,
    /// How many instances are known to unify.
    cleared: usize,
    cycles: CycleFinder,
    /// Once this is set, instance `cleared` is the least that fails.
    pub(super) witness: Option<Witness>,
    pub(super) spent: u64,
}

impl Refuter {
    /// Starts by checking instance 0.
    pub(super) fn new(program: &Program) -> Self {
        let mut refuter = Self {
            system: System::default(),
            moments: vec![],
            cleared: 0,
            cycles: CycleFinder::default(),
            witness: None,
            spent: 0,
        };
        let started = refuter.system.start(program);
        refuter.complete(started);
        refuter
    }

    pub(super) fn graph(&self) -> &Graph {
        &self.system.graph
    }

    /// How many instances are known to unify.
    pub(super) fn cleared(&self) -> usize {
        self.cleared
    }

    /// The instance in which a merge was made.
    pub(super) fn instance_of(&self, merge: u32) -> usize {
        self.moments.partition_point(|moment| moment.merges <= merge)
    }

    /// The steps that the next generation takes, if there is one and it fits in memory.
    pub(super) fn next_cost(&self, program: &Program) -> Option<u64> {
        let size = self.system.next_size(program);
        (size > 0 && self.has_room_for(size)).then_some(2 * size)
    }

    pub(super) fn is_full(&self, program: &Program) -> bool {
        !self.has_room_for(self.system.next_size(program))
    }

    fn has_room_for(&self, size: u64) -> bool {
        self.graph().size() as u64 + size <= MAX_REFUTER_SIZE
    }

    /// Adds one generation, which costs `cost`.
    pub(super) fn advance(&mut self, program: &Program, cost: u64) {
        self.spent += cost;
        let unfolded = self.system.unfold(program, |_| true);
        self.complete(unfolded);
    }

    fn complete(&mut self, result: Result<(), Stuck>) {
        match result {
            Ok(()) => {
                let now = self.graph().now();
                self.moments.push(now);
                let checked =
                    self.cleared.checked_sub(1).map_or(0, |last| self.moments[last].nodes);
                if now.nodes > checked + checked / 4 || self.system.frontier.is_empty() {
                    self.check();
                }
            }
            Err(Stuck::Clash(merge)) => {
                self.check();
                self.witness.get_or_insert(Witness::Clash(merge));
            }
            Err(Stuck::Blind) => unreachable!("a refuter never cuts"),
        }
    }

    /// Clears every complete instance, or finds the first with a cycle.
    ///
    /// A cycle tells in which instance it closed. Most often that is the first with any cycle, so
    /// probes just below it alternate with plain bisection.
    fn check(&mut self) {
        let mut failing = self.moments.len();
        let mut bisect = false;
        while self.cleared < failing {
            let probe = if bisect { self.cleared.midpoint(failing) } else { failing - 1 };
            let graph = &self.system.graph;
            let Some(cycle) = self.cycles.find(graph, self.moments[probe]) else {
                (self.cleared, bisect) = (probe + 1, false);
                continue;
            };
            let closed_by = closed_by(graph, cycle);
            bisect = !bisect && self.witness.is_some();
            self.witness = Some(Witness::Cycle(cycle.to_vec()));
            failing = self.instance_of(closed_by);
        }
    }
}

/// The last of the merges that `cycle` needs.
fn closed_by(graph: &Graph, cycle: &Cycle) -> u32 {
    let links = cycle.iter().zip(cycle.iter().cycle().skip(1));
    let merges = links.filter_map(|(&(class, position), &(next, _))| {
        graph.joined_by(graph.args(class)[position as usize], next)
    });
    merges.max().expect("a term cannot contain itself without a merge")
}
