//! A problem with parameters, which is written out for each of their values.
//!
//! The main type is [`Template`]. It works on the text: it puts in numbers, definitions and powers,
//! and copies all else. So what it writes is read as any problem is.

mod compile;
mod definitions;
mod expand;
mod holes;
mod program;
mod slips;
mod spelling;
mod sum;
mod termination;

use alloc::{vec, vec::Vec};

use self::program::{Program, Step};
use super::excerpt::Excerpt;
use super::group::Parameter;
use crate::diagnostics::reason::{Fault, Reason};

/// The statements under a `for` line. Its places are those in their text.
#[derive(Clone, Debug)]
pub(super) struct Template(Program);

/// The values of `parameters` in the first problem of their table, and in the last.
pub(super) fn ends(parameters: &[Parameter]) -> [Vec<(char, u64)>; 2] {
    let ends: [fn(&Parameter) -> u64; 2] = [|it| *it.values.start(), |it| *it.values.end()];
    ends.map(|end| parameters.iter().map(|it| (it.name, end(it))).collect())
}

impl Template {
    /// Refuses a definition that lacks a case or may not end, and a term that is too large at either
    /// end of the ranges. That is only measured, and added to `size`. Nothing is written out.
    pub(super) fn new(
        text: &str,
        parameters: &[Parameter],
        size: &mut usize,
    ) -> Result<Self, Vec<Fault>> {
        let program = compile::program(text, parameters)?;
        termination::check(&program).map_err(|fault| vec![fault])?;
        let measure =
            |values: &Vec<_>| expand::walk(&program, text, values, size, |_, _, _| ()).err();
        let is_too_large = |it: &Fault| matches!(it.reason, Reason::ExpansionTooLarge { .. });
        let too_large = ends(parameters).iter().rev().filter_map(measure).find(is_too_large);
        too_large.map_or(Ok(Self(program)), |fault| Err(vec![fault]))
    }

    pub(super) fn warnings(&self) -> &[Fault] {
        &self.0.warnings
    }

    pub(super) fn uses(&self, parameter: char) -> bool {
        self.0.used.contains(&parameter)
    }

    /// Whether its problems may differ in more than their indices.
    pub(super) fn changes_shape(&self) -> bool {
        self.0.passages[0]
            .steps
            .iter()
            .any(|(it, _)| matches!(it, Step::Call { .. } | Step::Power { .. }))
    }

    /// The problem for these `values`. `text` is the one that the template was made from.
    pub(super) fn expand(&self, text: &str, values: &[(char, u64)]) -> Result<Excerpt, Fault> {
        let mut excerpt = Excerpt::default();
        let emit = |piece: &str, origin, is_copy| excerpt.push(piece, origin, is_copy);
        expand::walk(&self.0, text, values, &mut 0, emit).map(|()| excerpt)
    }
}
