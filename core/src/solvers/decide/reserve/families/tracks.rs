//! Nodes by track and position, made as they are asked for.

use alloc::vec::Vec;

use crate::arena::term::{Symbol, TermId, Var};
use crate::certificate::Numbering;
use crate::certificate::families::{Nodes, Source, Track};
use crate::fuel::Fuel;
use crate::results::tried::Stop;
use crate::solvers::decide::system::graph::Origin;
use crate::solvers::decide::system::program::Program;

/// The steps that making a node counts for. Nodes are hashed, which is slow.
const NODE_COST: usize = 4;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(super) struct Point {
    pub(super) track: Track,
    pub(super) position: u64,
}

impl Point {
    /// Member `k` of `nodes`.
    pub(super) fn of(nodes: Nodes, k: u64) -> Self {
        Self { track: nodes.track, position: nodes.offset + nodes.stride * k }
    }

    /// The progression that starts here and goes on with `second`, if there is one.
    pub(super) fn through(self, second: Self) -> Option<Nodes> {
        let stride = second.position.checked_sub(self.position)?;
        (self.track == second.track).then_some(Nodes {
            track: self.track,
            stride,
            offset: self.position,
        })
    }

    /// The k at which `nodes` has this point.
    pub(super) fn place_in(self, nodes: Nodes) -> Option<u64> {
        let gap = self.position.checked_sub(nodes.offset).filter(|_| self.track == nodes.track)?;
        gap.is_multiple_of(nodes.stride).then(|| gap / nodes.stride.max(1))
    }

    /// A node is bound only to a senior one: an application, or failing that an earlier node.
    pub(super) fn seniority(self) -> impl Ord {
        (matches!(self.track, Track::Variable(_)), self.position, self.track)
    }
}

/// What a point stands for.
pub(crate) enum Value {
    Variable(Var),
    Application(Origin),
}

pub(super) struct Tracks<'a> {
    program: &'a Program,
    numbering: Numbering,
}

impl<'a> Tracks<'a> {
    pub(super) fn new(program: &'a Program) -> Self {
        Self { program, numbering: Numbering::new(&program.problem) }
    }

    pub(super) fn equations(&self, fuel: &mut Fuel) -> Result<Vec<(Point, Point)>, Stop> {
        let mut side = |term| self.point(term, Source::Equations, 0, fuel);
        self.program.problem.equations.iter().map(|&(s, t)| Ok((side(s)?, side(t)?))).collect()
    }

    pub(super) fn value(&self, Point { track, position }: Point) -> Value {
        match track {
            Track::Variable(number) => {
                let symbol = self.numbering.symbol(number).expect("the track was numbered here");
                Value::Variable(Var { symbol, index: position })
            }
            Track::Application { source, subterm } => {
                let term = self.numbering.subterm(subterm).expect("the track was numbered here");
                Value::Application(Origin { term, shift: self.shift(source, position) as i64 })
            }
        }
    }

    pub(super) fn head(&self, point: Point) -> Option<Symbol> {
        match self.value(point) {
            Value::Variable(_) => None,
            Value::Application(origin) => Some(self.program.problem.terms.head(origin.term)),
        }
    }

    pub(super) fn arguments(&self, point: Point, fuel: &mut Fuel) -> Result<Vec<Point>, Stop> {
        let (Track::Application { source, .. }, Value::Application(origin)) =
            (point.track, self.value(point))
        else {
            return Ok(Vec::new());
        };
        let args = self.program.problem.terms.args(origin.term).iter();
        args.map(|&arg| self.point(arg, source, point.position, fuel)).collect()
    }

    /// The arguments of two points, side by side.
    pub(super) fn argument_pairs(
        &self,
        s: Point,
        t: Point,
        fuel: &mut Fuel,
    ) -> Result<impl Iterator<Item = (Point, Point)> + use<>, Stop> {
        Ok(self.arguments(s, fuel)?.into_iter().zip(self.arguments(t, fuel)?))
    }

    /// The copy of `term` at `position`. A recursive variable stands for its base.
    fn point(
        &self,
        mut term: TermId,
        mut source: Source,
        mut position: u64,
        fuel: &mut Fuel,
    ) -> Result<Point, Stop> {
        let problem = &self.program.problem;
        // A longer run of rules that only call has come round, and never reaches a term.
        for _ in 0..=problem.schema.rules().len() {
            fuel.burn(NODE_COST)?;
            let Some(var) = problem.terms.as_var(term) else {
                let track = Track::Application { source, subterm: self.numbering.of_subterm(term) };
                return Ok(Point { track, position });
            };
            let index = var.index + self.shift(source, position);
            let Some(rule) = problem.schema.rule(var.symbol) else {
                let track = Track::Variable(self.numbering.of_symbol(var.symbol));
                return Ok(Point { track, position: index });
            };
            term = rule.base;
            (source, position) = match source {
                Source::Chain { .. } => (source, position + 1),
                Source::Equations if self.program.starts_alone(var) => {
                    (Source::Chain { rule: self.program.rule(var.symbol), index }, 0)
                }
                Source::Equations | Source::Shifts => (Source::Shifts, index),
            };
        }
        Err(Stop::NoPattern)
    }

    fn shift(&self, source: Source, position: u64) -> u64 {
        match source {
            Source::Equations => 0,
            Source::Shifts => position,
            Source::Chain { rule, index } => {
                let step = self.program.problem.schema.rules()[rule as usize].step();
                index + step.unwrap_or(0) * position
            }
        }
    }
}
