//! A passage from its holes: all between them is copied.

use alloc::vec::Vec;
use core::ops::Range;

use super::program::Step;
use crate::syntax::grammar::lexeme::{Lexeme, cover};
use crate::syntax::lex::token::TokenKind::{Index, ListOpen, Name, Open};

/// A place that is not copied, and the step that fills it unless it is left empty.
pub(super) type Hole = (Option<Step>, Range<usize>);

/// The steps that copy `span`, but for its `holes`.
pub(super) fn around(span: Range<usize>, holes: Vec<Hole>) -> Vec<(Step, Range<usize>)> {
    let (mut steps, mut done) = (Vec::new(), span.start);
    for (step, hole) in holes.into_iter().chain([(None, span.end..span.end)]) {
        steps.extend((done < hole.start).then_some((Step::Copy, done..hole.start)));
        done = hole.end;
        steps.extend(step.map(|step| (step, hole)));
    }
    steps
}

/// The steps for the term `lexemes`. It is put in brackets, unless it holds together without them.
pub(super) fn as_term(lexemes: &[Lexeme], holes: Vec<Hole>) -> Vec<(Step, Range<usize>)> {
    let span = cover(lexemes);
    let is_one_hole = matches!(&holes[..], [(_, hole)] if *hole == span);
    let is_one_tree = |rest: &[Lexeme], opener| {
        rest.first().is_none_or(|it| it.kind == opener && it.size == rest.len())
    };
    let holds_together = match lexemes {
        [Lexeme { kind: Name, .. }, Lexeme { kind: Index, .. }, rest @ ..]
        | [Lexeme { kind: Name, .. }, rest @ ..] => is_one_tree(rest, Open),
        _ => is_one_tree(lexemes, Open) || is_one_tree(lexemes, ListOpen),
    };
    let mut steps = around(span.clone(), holes);
    if !is_one_hole && !holds_together {
        steps.insert(0, (Step::Bracket("("), span.start..span.start));
        steps.push((Step::Bracket(")"), span.end..span.end));
    }
    steps
}
