//! Words and numbers that were copied along with a problem, and the terms of Lisp.

use crate::data::words::{COMMANDS, CONNECTIVES};
use crate::diagnostics::reason::{Fault, Reason};
use crate::syntax::grammar::lexeme::{Lexeme, cover};
use crate::syntax::lex::index::is_number;
use crate::syntax::lex::token::TokenKind::{Close, Name, Open};

/// A heading such as `Exercise 3:`, the number of a page, or the `(1)` after an equation.
pub(super) fn label(clause: &[Lexeme]) -> Option<Fault> {
    let words = clause.iter().take_while(|it| it.kind == Name).count();
    let label = match (clause, &clause[words..]) {
        ([.., last, open, number, close], _)
            if is_number(number.text)
                && [last.kind, open.kind, close.kind] == [Close, Open, Close] =>
        {
            &clause[clause.len() - 3..]
        }
        (_, [colon, after @ ..])
            if words > 0
                && colon.text == ":"
                && clause[words - 1].touches(colon)
                && after.first().is_none_or(|next| !colon.touches(next)) =>
        {
            &clause[..=words]
        }
        _ => return None,
    };
    Some(Fault::new(cover(label), Reason::Label).or_remove())
}

/// `(f x (g y))`, where a function stands inside its brackets.
pub(super) fn s_expression(clause: &[Lexeme]) -> Option<Fault> {
    let is_call = |(at, [open, function, argument]): (usize, &[Lexeme; 3])| {
        (open.kind, function.kind) == (Open, Name)
            && (at == 0 || clause[at - 1].text == "'" || clause[at - 1].is_any_case(COMMANDS))
            && (matches!(argument.kind, Name | Open) || argument.text == "'")
            && !function.touches(argument)
    };
    let is_lisp = clause.array_windows().enumerate().any(is_call);
    is_lisp.then(|| Fault::new(cover(clause), Reason::SExpression))
}

/// Three words in a row, or a comment of another language.
pub(super) fn sentence(clause: &[Lexeme]) -> Option<Fault> {
    let is_prose = |run: &[Lexeme; 3]| {
        run.iter().all(|it| it.kind == Name)
            && run.iter().filter(|it| it.span.len() > 1).count() > 1
            && run[1].text != "is"
            && !run[1].is(CONNECTIVES)
    };
    let is_comment = clause[0].text == "--"
        || matches!(clause, [open, star, ..] if [open.text, star.text] == ["(", "*"]);
    let is_first = |it: &&Lexeme| !it.kind.is_sign();
    let words = &clause[..clause.iter().take_while(is_first).count()];
    (is_comment || words.array_windows().any(is_prose))
        .then(|| Fault::new(cover(clause), Reason::Prose))
}
