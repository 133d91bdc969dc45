//! Equations such as `f(X[0],L_1) =?= Y[0]`.

use alloc::vec::Vec;

use super::reader::{Reader, read};
use crate::data::Equation;
use crate::diagnostics::reason::{Fault, Reason};
use crate::problem::Problem;
use crate::syntax::errors::Errors;
use crate::syntax::grammar::layout::Layout;
use crate::syntax::grammar::lexeme::{Lexeme, cover, outermost};
use crate::syntax::grammar::tree::Statement;

/// Reads equations, in which names mean what they would in `problem`.
///
/// # Errors
///
/// If something is not an equation.
pub fn read_equations(problem: &Problem, text: &str) -> Result<Vec<Equation>, Errors> {
    let parse = |reader: &Reader| reader.members().iter().map(|it| statement(reader, it)).collect();
    read(problem, text, Layout::of_equations, parse)
}

fn statement(reader: &Reader, member: &[Lexeme]) -> Result<Statement, Fault> {
    let mut signs = outermost(member).filter(|(_, it)| it.kind.is_sign());
    match (signs.next(), signs.next()) {
        (Some((at, sign)), None) => {
            reader.equation(member, (&member[..at], sign, &member[at + 1..]))
        }
        _ => Err(Fault::new(cover(member), Reason::NotAnEquation)),
    }
}
