//! A problem with parameters, which is written out for each of their values.
//!
//! The main type is [`Template`]. It works on the text: it puts in numbers, definitions and powers,
//! and copies all else. So what it writes is read as any problem is.

mod compile;
mod definitions;
mod expand;
mod holes;
mod program;
mod spelling;
mod sum;
mod termination;

use alloc::{format, vec, vec::Vec};

use self::program::Program;
use super::excerpt::Excerpt;
use super::group::Parameter;
use crate::diagnostics::reason::{Fault, Reason};
use crate::syntax::lex::lexer::tokens;
use crate::syntax::lex::token::TokenKind;

/// The statements under a `for` line. Its places are those in their text.
#[derive(Clone, Debug)]
pub(super) struct Template(Program);

impl Template {
    /// Refuses a definition that lacks a case or may not end, and a term that is too large at either
    /// end of the ranges. That is only measured, and nothing is written out.
    pub(super) fn new(text: &str, parameters: &[Parameter]) -> Result<Self, Vec<Fault>> {
        let program = compile::program(text, parameters)?;
        termination::check(&program).map_err(|fault| vec![fault])?;
        let ends: [fn(&Parameter) -> u64; 2] = [|it| *it.values.end(), |it| *it.values.start()];
        for end in ends {
            let values: Vec<_> = parameters.iter().map(|it| (it.name, end(it))).collect();
            match expand::walk(&program, text, &values, |_, _, _| ()) {
                Err(fault) if matches!(fault.reason, Reason::ExpansionTooLarge { .. }) => {
                    return Err(vec![fault]);
                }
                _ => {}
            }
        }
        Ok(Self(program))
    }

    pub(super) fn warnings(&self) -> &[Fault] {
        &self.0.warnings
    }

    pub(super) fn uses(&self, parameter: char) -> bool {
        self.0.used.contains(&parameter)
    }

    /// The problem for these `values`. `text` is the one that the template was made from.
    pub(super) fn expand(&self, text: &str, values: &[(char, u64)]) -> Result<Excerpt, Fault> {
        let mut excerpt = Excerpt::default();
        expand::walk(&self.0, text, values, |it, origin, is_copy| {
            excerpt.push(it, origin, is_copy);
        })?;
        // A base case may leave no index, and a convention would then make variables of these.
        let constants = &self.0.constants;
        if !constants.is_empty() && tokens(&excerpt.text).all(|it| it.kind != TokenKind::Index) {
            let names = Vec::from_iter(constants.iter().map(|name| &**name)).join(", ");
            excerpt.push(&format!("\nconstants {names}"), text.len()..text.len(), false);
        }
        Ok(excerpt)
    }
}
