//! Words and numbers that were copied along with a problem, and the terms of Lisp.

use crate::data::words::{COMMANDS, CONNECTIVES};
use crate::diagnostics::reason::{Fault, Reason};
use crate::syntax::grammar::lexeme::{Lexeme, cover};
use crate::syntax::lex::index::is_number;
use crate::syntax::lex::token::TokenKind::{Close, Name, Open};

/// A heading such as `Exercise 3:`, or a remark such as `(1)` or `(2 points)` after a call.
pub(super) fn label(clause: &[Lexeme]) -> Option<Fault> {
    let words = clause.iter().take_while(|it| it.kind == Name).count();
    match &clause[words..] {
        [colon, after @ ..]
            if words > 0
                && colon.text == ":"
                && clause[words - 1].touches(colon)
                && after.first().is_none_or(|next| !colon.touches(next)) =>
        {
            Some(Fault::new(cover(&clause[..=words]), Reason::Label).or_remove())
        }
        _ => numbering(clause, |last, _| last.kind == Close),
    }
}

/// The `(1)` after `a = Bool`. Among types it is no argument.
pub(crate) fn after_type(clause: &[Lexeme]) -> Option<Fault> {
    numbering(clause, |last, open| last.kind.ends_term() && !last.touches(open))
}

/// A number in brackets at the end, perhaps with a word, if it `is_apart` from the lexeme before it.
fn numbering(clause: &[Lexeme], is_apart: fn(&Lexeme, &Lexeme) -> bool) -> Option<Fault> {
    let at = clause.iter().rposition(|it| it.kind == Open)?;
    let ([_, number, close] | [_, number, Lexeme { kind: Name, .. }, close]) = &clause[at..] else {
        return None;
    };
    let is_label = is_number(number.text)
        && close.kind == Close
        && is_apart(clause[..at].last()?, &clause[at]);
    is_label.then(|| Fault::new(cover(&clause[at..]), Reason::Label).or_remove())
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

/// A comment of Haskell or ML.
pub(super) fn comment(clause: &[Lexeme]) -> Option<Fault> {
    let begins = |at: &usize| match &clause[*at..] {
        [dashes, rest @ ..] if dashes.text == "--" => {
            rest.first().is_none_or(|it| !it.text.starts_with('>'))
        }
        [open, star, ..] => [open.text, star.text] == ["(", "*"],
        _ => false,
    };
    let comment = &clause[(0..clause.len()).find(begins)?..];
    Some(Fault::new(cover(comment), Reason::Prose).or_add(comment[0].span.start, "# "))
}

/// Three words in a row.
pub(super) fn sentence(clause: &[Lexeme]) -> Option<Fault> {
    let is_prose = |run: &[Lexeme; 3]| {
        run.iter().all(|it| it.kind == Name)
            && run.iter().filter(|it| it.span.len() > 1).count() > 1
            && run[1].text != "is"
            && !run[1].is(CONNECTIVES)
    };
    let is_first = |it: &&Lexeme| !it.kind.is_sign();
    let words = &clause[..clause.iter().take_while(is_first).count()];
    words.array_windows().any(is_prose).then(|| Fault::new(cover(clause), Reason::Prose))
}
