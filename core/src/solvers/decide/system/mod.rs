//! The one growing system of equations of which every instance is a part.
//!
//! The main type is [`System`]. A recursive variable is one node in each generation, so `L_1` from
//! the equations and `L_1` from unfolding `L_0` are different nodes, as they are in an instance.

pub(super) mod cycle;
pub(super) mod graph;
pub(super) mod program;
pub(super) mod strategy;

use alloc::vec::Vec;

use hashbrown::HashMap;

use self::graph::{Cause, Graph, Kind, NodeId, Origin, Stuck};
use self::program::{Instruction, Program, Template};
use self::strategy::Fold;
use crate::arena::term::{Symbol, TermId, Var};

/// A recursive variable that has not been unfolded yet.
#[derive(Clone, Copy, Debug)]
pub(super) struct Open {
    pub(super) chain: usize,
    pub(super) var: Var,
    pub(super) origin: Origin,
    pub(super) node: NodeId,
}

#[derive(Debug, Default)]
pub(super) struct System {
    pub(super) graph: Graph,
    pub(super) variables: Variables,
    pub(super) frontier: Vec<Open>,
    pub(super) fold: Option<Fold>,
    /// The newest variables of the chains that branch.
    generation: HashMap<Var, NodeId>,
    /// The nodes of the template being copied.
    made: Vec<NodeId>,
    spare_frontier: Vec<Open>,
}

impl System {
    /// Adds the equations to an empty system, which makes it instance 0.
    pub(super) fn start(&mut self, program: &Program) -> Result<(), Stuck> {
        self.copy(program, &program.equations, 0, None);
        self.sort_frontier();
        for (roots, number) in program.equations.roots.chunks(2).zip(0..) {
            self.graph
                .unify([self.made[roots[0]], self.made[roots[1]]], Cause::Equation(number))?;
        }
        Ok(())
    }

    /// The chains that the frontier still has.
    pub(super) fn chains(&self) -> Vec<usize> {
        self.frontier.chunk_by(|a, b| a.chain == b.chain).map(|opens| opens[0].chain).collect()
    }

    pub(super) fn sort_frontier(&mut self) {
        self.frontier.sort_by_key(|open| (open.chain, open.var));
    }

    /// The number of nodes and edges that unfolding the whole frontier adds, at most.
    pub(super) fn next_size(&self, program: &Program) -> u64 {
        self.frontier.iter().map(|open| program.base(open.var.symbol).size() as u64).sum()
    }

    /// Unfolds the chains that are `due` by one generation. The frontier stays grouped by chain.
    pub(super) fn unfold(
        &mut self,
        program: &Program,
        due: impl Fn(usize) -> bool,
    ) -> Result<(), Stuck> {
        let mut last = core::mem::take(&mut self.spare_frontier);
        core::mem::swap(&mut last, &mut self.frontier);
        self.generation.clear();
        for open in last.drain(..) {
            if !due(open.chain) {
                self.frontier.push(open);
                continue;
            }
            let base = program.base(open.var.symbol);
            self.copy(program, base, open.var.index, Some(open.chain));
            self.graph.unify([open.node, self.made[base.roots[0]]], Cause::Unfolding)?;
        }
        self.spare_frontier = last;
        Ok(())
    }

    fn copy(&mut self, program: &Program, template: &Template, shift: u64, chain: Option<usize>) {
        self.made.clear();
        for (term, instruction) in &template.instructions {
            let node = match instruction {
                Instruction::Application(head, args) => {
                    let args = template.args[args.clone()].iter().map(|&arg| self.made[arg]);
                    let origin = Origin { term: *term, shift: shift as i64 };
                    self.graph.add(Kind::Application, *head, origin, args)
                }
                Instruction::Ordinary(written) => {
                    let mut var = written.shifted(shift);
                    if let Some(fold) = self.fold.as_ref().filter(|fold| fold.has(var.symbol)) {
                        var.index = fold.index(var.index);
                    }
                    let slot = self.variables.slot(var);
                    *slot.get_or_insert_with(|| add_variable(&mut self.graph, *term, *written, var))
                }
                Instruction::Recursive(written) => {
                    let chain = chain.unwrap_or_else(|| program.chain_of[written]);
                    self.open(program, chain, *term, *written, shift)
                }
            };
            self.made.push(node);
        }
    }

    fn open(
        &mut self,
        program: &Program,
        chain: usize,
        term: TermId,
        written: Var,
        shift: u64,
    ) -> NodeId {
        let group = program.group(chain);
        let mut var = written.shifted(shift);
        if let Some(fold) = self.fold.as_ref().filter(|fold| fold.covers(group)) {
            var.index = fold.index(var.index);
        }
        let mut add = || {
            let node = add_variable(&mut self.graph, term, written, var);
            self.frontier.push(Open { chain, var, origin: self.graph.origin(node), node });
            node
        };
        if group.branches { *self.generation.entry(var).or_insert_with(add) } else { add() }
    }
}

fn add_variable(graph: &mut Graph, term: TermId, written: Var, var: Var) -> NodeId {
    let origin = Origin { term, shift: var.index as i64 - written.index as i64 };
    graph.add(Kind::Variable, var.symbol, origin, [])
}

const PAGE: u64 = 8;

/// The node of each ordinary variable. Neighbours share a page, which keeps a long run in cache.
#[derive(Debug, Default)]
pub(super) struct Variables(HashMap<(Symbol, u64), [Option<NodeId>; PAGE as usize]>);

impl Variables {
    pub(super) fn slot(&mut self, var: Var) -> &mut Option<NodeId> {
        &mut self.0.entry((var.symbol, var.index / PAGE)).or_default()[(var.index % PAGE) as usize]
    }

    /// Removes the variables, in no particular order.
    pub(super) fn drain(&mut self) -> impl Iterator<Item = (Var, NodeId)> {
        self.0.drain().flat_map(|((symbol, page), nodes)| {
            let slots = nodes.into_iter().zip(page * PAGE..);
            slots.filter_map(move |(node, index)| Some((Var { symbol, index }, node?)))
        })
    }
}
