//! Statements and cases that can be read, but probably ask another question than the writer's.

use alloc::vec::Vec;

use super::definitions::head;
use super::program::Definition;
use crate::data::words::lists_any_case;
use crate::diagnostics::reason::{Fault, Reason};
use crate::syntax::grammar::layout::Layout;
use crate::syntax::grammar::lexeme::{Lexeme, cover};
use crate::syntax::lex::index::index_text;
use crate::syntax::lex::token::TokenKind::{Equals, Index};
use crate::syntax::names::convention::may_be_variable;

/// Nobody calls an argument so.
const CONSTANTS: &str = "nil null true false zero empty leaf";

/// The warnings for the `statements` of `layout`, and for its `definitions`.
pub(super) fn find(
    layout: &Layout,
    statements: &[&[Lexeme]],
    definitions: &[Definition],
) -> Vec<Fault> {
    let equations = statements.iter().filter_map(|it| {
        layout.sign(it).filter(|&at| it[at].kind == Equals).map(|at| it.split_at(at))
    });
    let equations: Vec<_> = equations.collect();
    let mut warnings = Vec::from_iter(definitions.iter().filter_map(pattern));
    warnings
        .extend(equations.iter().find_map(|(left, _)| base_case(layout.text, left, definitions)));
    warnings.extend(recurrence(&equations));
    warnings
}

/// The `nil` of `F(0, nil) := …`, which matches any term.
fn pattern(Definition { cases, .. }: &Definition) -> Option<Fault> {
    cases.iter().find_map(|case| {
        let (_, name) = case.arguments.iter().enumerate().find(|&(at, name)| {
            let is_variable_elsewhere = cases.iter().any(|it| may_be_variable(&it.arguments[at]));
            lists_any_case(CONSTANTS, name) || (is_variable_elsewhere && !may_be_variable(name))
        })?;
        Some(Fault::new(case.span.clone(), Reason::ConstantAsArgument { name: name.clone() }))
    })
}

/// The `left` side of `F(0) = a`, where `F` has no case of its own for 0.
fn base_case(text: &str, left: &[Lexeme], definitions: &[Definition]) -> Option<Fault> {
    let (name, case) =
        head(text, left, 0).filter(|(_, it)| it.counter.is_none() && it.offset == 0)?;
    let used = definitions.iter().find(|it| it.name == name)?.case(0)?;
    used.counter.map(|_| Fault::new(case.span, Reason::EquationLikeCase))
}

/// The second of `F_0 = a` and `F_{n+1} = g(F_n)`. Square brackets would say that these are variables.
fn recurrence(equations: &[(&[Lexeme], &[Lexeme])]) -> Option<Fault> {
    let subscripted = |left: &[Lexeme]| match left {
        [name, index] if index.kind == Index && !index.text.starts_with('[') => {
            Some((name.word(), index_text(index.text)))
        }
        _ => None,
    };
    let (first, _) =
        equations.iter().filter_map(|(left, _)| subscripted(left)).find(|it| it.1 == "0")?;
    let (step, _) = equations.iter().find(|(left, right)| {
        subscripted(left)
            .is_some_and(|(name, index)| name == first && index.contains(char::is_alphabetic))
            && right.iter().any(|it| it.word() == first)
    })?;
    Some(Fault::new(cover(step), Reason::EquationLikeCase))
}
