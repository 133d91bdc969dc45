//! The nodes of all instances as tracks, taken a whole arithmetic progression at a time.

use alloc::vec::Vec;

use crate::arena::term::{Equation, Layer, Symbol, TermId};
use crate::certificate::families::{Nodes, Source, Track};
use crate::certificate::{MAX_NUMBER, Numbering, Residues};
use crate::check::chains::Groups;
use crate::check::refusal::Flaw;
use crate::fuel::Fuel;
use crate::problem::Problem;

/// The numbers `stride·k + offset`, as a stride and an offset.
pub(super) type Progression = (u64, u64);

/// The members of `outer` at the places that `inner` lists.
pub(super) fn compose(outer: Progression, inner: Progression) -> Result<Progression, Flaw> {
    let affine = |factor: u64, summand: u64| {
        let number = outer.0.checked_mul(factor)?.checked_add(summand)?;
        (number <= MAX_NUMBER).then_some(number)
    };
    affine(inner.0, 0).zip(affine(inner.1, outer.1)).ok_or(Flaw::HugeNumber)
}

/// The members of `nodes` for the values of k that `ks` lists.
pub(super) fn select(nodes: Nodes, ks: Progression) -> Result<Nodes, Flaw> {
    let (stride, offset) = compose((nodes.stride, nodes.offset), ks)?;
    Ok(Nodes { stride, offset, ..nodes })
}

/// Calls `check` on parts of `binding` that together make up all of it.
pub(super) fn each_case(
    (from, to): (Nodes, Nodes),
    cases: Residues,
    fuel: &mut Fuel,
    check: impl Fn(Nodes, Nodes, &mut Fuel) -> Result<(), Flaw>,
) -> Result<(), Flaw> {
    if from.stride == 0 {
        return check(from, to, fuel);
    }
    (0..cases.count()).try_for_each(|k| {
        fuel.burn(4)?;
        let ks = (cases.stride(k), k);
        check(select(from, ks)?, select(to, ks)?, fuel)
    })
}

pub(crate) struct Tracks<'a> {
    pub(super) problem: &'a Problem,
    numbering: Numbering,
    groups: Groups<'a>,
}

impl<'a> Tracks<'a> {
    pub(crate) fn new(problem: &'a Problem) -> Self {
        Self { problem, numbering: Numbering::new(problem), groups: Groups::new(&problem.schema) }
    }

    pub(crate) fn sides(
        &self,
        &(s, t): &Equation,
        fuel: &mut Fuel,
    ) -> Result<(Nodes, Nodes), Flaw> {
        let mut side = |term| self.copies(term, Source::Equations, (0, 0), fuel);
        Ok((side(s)?, side(t)?))
    }

    /// The head of the nodes of `track`, unless they are variables.
    pub(crate) fn head(&self, track: Track) -> Result<Option<Symbol>, Flaw> {
        match track {
            Track::Application { subterm, .. } => Ok(Some(self.application(subterm)?.0)),
            Track::Variable(_) => Ok(None),
        }
    }

    pub(crate) fn arguments(&self, nodes: Nodes, fuel: &mut Fuel) -> Result<Vec<Nodes>, Flaw> {
        let Track::Application { source, subterm } = nodes.track else { return Ok(Vec::new()) };
        let (_, args) = self.application(subterm)?;
        args.iter()
            .map(|&arg| self.copies(arg, source, (nodes.stride, nodes.offset), fuel))
            .collect()
    }

    fn application(&self, subterm: u32) -> Result<(Symbol, &[TermId]), Flaw> {
        match self.numbering.subterm(subterm).map(|term| self.problem.terms.get(term)) {
            Some(Layer::App(head, args)) => Ok((*head, args)),
            _ => Err(Flaw::UnknownReference),
        }
    }

    /// The copies of `term` that `source` makes at `positions`. A recursive variable is unfolded.
    pub(crate) fn copies(
        &self,
        mut term: TermId,
        mut source: Source,
        mut positions: Progression,
        fuel: &mut Fuel,
    ) -> Result<Nodes, Flaw> {
        let schema = &self.problem.schema;
        loop {
            fuel.burn(1)?;
            let Layer::Var(var) = self.problem.terms.get(term) else {
                let track = Track::Application { source, subterm: self.numbering.of_subterm(term) };
                return Ok(Nodes { track, stride: positions.0, offset: positions.1 });
            };
            let indices = compose((1, var.index), self.shifts(source, positions)?)?;
            let Some(rule) = schema.position(var.symbol) else {
                let track = Track::Variable(self.numbering.of_symbol(var.symbol));
                return Ok(Nodes { track, stride: indices.0, offset: indices.1 });
            };
            term = schema[var.symbol].base;
            (source, positions) = match source {
                Source::Chain { .. } => (source, compose((1, 1), positions)?),
                Source::Equations if !self.groups.of(var.symbol).branches => {
                    (Source::Chain { rule: rule as u32, index: var.index }, (0, 0))
                }
                Source::Equations | Source::Shifts => (Source::Shifts, indices),
            };
        }
    }

    /// How far the copies at `positions` are shifted.
    fn shifts(&self, source: Source, positions: Progression) -> Result<Progression, Flaw> {
        match source {
            Source::Equations => Ok((0, 0)),
            Source::Shifts => Ok(positions),
            Source::Chain { rule, index } => {
                let rule = self.problem.schema.rules().get(rule as usize);
                compose((rule.ok_or(Flaw::UnknownReference)?.step().unwrap_or(0), index), positions)
            }
        }
    }
}
