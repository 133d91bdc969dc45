//! Writes a failure out as a derivation that the checker can follow.
//!
//! Each merge that the failure rests on becomes a few steps, which end in the equation between the
//! two roots that it joined. A merge rests only on earlier ones, so one pass backwards finds them
//! and one pass forwards writes them.

use alloc::{vec, vec::Vec};

use super::{Refuter, Witness};
use crate::certificate::refutation::{Contradiction, Move, Refutation, Step};
use crate::problem::Problem;
use crate::solvers::decide::system::cycle::Cycle;
use crate::solvers::decide::system::graph::{Cause, Graph, Merge, NodeId};

pub(crate) fn refutation(problem: &Problem, refuter: &Refuter, witness: &Witness) -> Refutation {
    let graph = refuter.graph();
    let mut writer = Writer { problem, refuter, steps: Vec::new(), joins: Vec::new() };
    let end = match witness {
        Witness::Clash(merge) => {
            writer.merges(premises(graph, merge));
            Contradiction::Clash(writer.merge(merge, graph.now().merges))
        }
        Witness::Cycle(cycle) => {
            writer.merges(arcs(graph, cycle).flat_map(|(_, from, to)| graph.links(from, to)));
            Contradiction::Cycle(writer.walk(cycle))
        }
    };
    Refutation { instance: refuter.cleared() as u32, steps: writer.steps, end }
}

/// The merges that `merge` rests on directly.
fn premises(graph: &Graph, merge: &Merge) -> impl Iterator<Item = u32> {
    let parent = match merge.cause {
        Cause::Argument { merge, .. } => Some(merge),
        Cause::Equation(_) | Cause::Unfolding => None,
    };
    let links = [0, 1].map(|side| graph.links(merge.sides[side], merge.roots[side]));
    links.into_iter().flatten().chain(parent)
}

/// For each class of `cycle`: an argument position, that argument, and the next class.
fn arcs(graph: &Graph, cycle: &Cycle) -> impl Iterator<Item = (u32, NodeId, NodeId)> {
    let pairs = cycle.iter().zip(cycle.iter().cycle().skip(1));
    pairs.map(|(&(class, at), &(next, _))| (at, graph.args(class)[at as usize], next))
}

struct Writer<'a> {
    problem: &'a Problem,
    refuter: &'a Refuter,
    steps: Vec<Step>,
    /// For each merge that was written, the step that equates its first root with its second.
    joins: Vec<u32>,
}

impl Writer<'_> {
    fn push(&mut self, step: Step) -> u32 {
        self.steps.push(step);
        self.steps.len() as u32 - 1
    }

    /// Writes the merges `wanted`, and all that they rest on.
    fn merges(&mut self, wanted: impl Iterator<Item = u32>) {
        let graph = self.refuter.graph();
        let mut is_needed = vec![false; graph.merges().len()];
        wanted.for_each(|merge| is_needed[merge as usize] = true);
        for (number, merge) in graph.merges().iter().enumerate().rev() {
            if is_needed[number] {
                premises(graph, merge).for_each(|merge| is_needed[merge as usize] = true);
            }
        }
        for ((merge, number), is_needed) in graph.merges().iter().zip(0..).zip(is_needed) {
            let join = if is_needed { self.merge(merge, number) } else { u32::MAX };
            self.joins.push(join);
        }
    }

    /// The step that equates the first root of `merge` with its second.
    fn merge(&mut self, merge: &Merge, number: u32) -> u32 {
        let Merge { sides, roots, cause } = *merge;
        let mut step = self.push(match cause {
            Cause::Equation(number) => Step::Equation(number),
            Cause::Unfolding => self.unfolding(sides[0], number),
            Cause::Argument { merge, position } => {
                Step::Argument { step: self.joins[merge as usize], position }
            }
        });
        for link in self.links(sides[0], roots[0], Direction::FromRoot) {
            step = self.push(Step::Transitivity(link, step));
        }
        for link in self.links(sides[1], roots[1], Direction::ToRoot) {
            step = self.push(Step::Transitivity(step, link));
        }
        step
    }

    fn unfolding(&self, node: NodeId, merge: u32) -> Step {
        let var = self.refuter.graph().origin(node).as_var(&self.problem.terms);
        let var = var.expect("only variables unfold");
        let rule = self.problem.schema.position(var.symbol).expect("the variable is recursive");
        let generation = self.refuter.instance_of(merge) as u32 - 1;
        Step::Unfolding { rule: rule as u32, index: var.index, generation }
    }

    /// A step for each link between `node` and its ancestor `root`, from the lowest.
    fn links(&mut self, mut node: NodeId, root: NodeId, direction: Direction) -> Vec<u32> {
        let graph = self.refuter.graph();
        let merges = graph.links(node, root);
        let step = |merge: u32| {
            let [first, second] = graph.merges()[merge as usize].roots;
            let points = if node == first { Direction::ToRoot } else { Direction::FromRoot };
            node = if node == first { second } else { first };
            let join = self.joins[merge as usize];
            if points == direction { join } else { self.push(Step::Symmetry(join)) }
        };
        merges.map(step).collect()
    }

    fn walk(&mut self, cycle: &Cycle) -> Vec<Move> {
        let mut walk = Vec::new();
        for (position, argument, next) in arcs(self.refuter.graph(), cycle) {
            walk.push(Move::Down(position));
            let links = self.links(argument, next, Direction::ToRoot);
            walk.extend(links.into_iter().map(Move::Across));
        }
        let start = walk.iter().position(|next| matches!(next, Move::Across(_)));
        walk.rotate_left(start.unwrap_or(0));
        walk
    }
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Direction {
    ToRoot,
    FromRoot,
}
