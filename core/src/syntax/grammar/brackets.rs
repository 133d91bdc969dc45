//! Matches the brackets, once for all later steps.
//!
//! Round and square brackets that hold statements, as in `(x = a) ∧ (y = b)`, become braces. No
//! term has a sign in it, so other brackets around a sign are left unmatched: a forgotten one then
//! spoils one statement, and not the rest of the text.

use alloc::{string::String, vec::Vec};

use super::lexeme::{Lexeme, outermost};
use crate::data::words::CONNECTIVES;
use crate::diagnostics::reason::{Fault, Reason};
use crate::syntax::lex::token::TokenKind::{
    And, Close, Comma, ListClose, ListOpen, Open, Operator, Prompt, SetClose, SetOpen, Stop,
};

/// Gives each bracket of a term its size, and marks those without a partner.
pub(super) fn nest(lexemes: &mut [Lexeme], arrows_make_rules: bool) {
    let (mut open, mut braces, mut last_sign) = (Vec::new(), 0, None);
    for at in 0..lexemes.len() {
        let kind = lexemes[at].kind;
        let start = match kind {
            Open | ListOpen | SetOpen => {
                open.push(at);
                braces += usize::from(kind == SetOpen);
                None
            }
            Close | ListClose => open.pop_if(|start| lexemes[*start].kind != SetOpen),
            SetClose if braces > 0 => {
                braces -= 1;
                core::iter::from_fn(|| open.pop()).find(|&start| lexemes[start].kind == SetOpen)
            }
            SetClose => None,
            _ => {
                last_sign = kind.is_sign().then_some(at).or(last_sign);
                continue;
            }
        };
        lexemes[at].is_unmatched = true;
        let is_pair = |&start: &usize| {
            matches!(
                (lexemes[start].kind, kind),
                (Open, Close) | (ListOpen, ListClose) | (_, SetClose)
            )
        };
        let Some(start) = start.filter(is_pair) else { continue };
        let has_sign = last_sign > Some(start);
        let may_be_rule = arrows_make_rules && open.len() == braces;
        if kind == SetClose
            || (stands_alone(lexemes, start, at)
                && (has_sign || (may_be_rule && holds_rule(lexemes, start, at))))
        {
            (lexemes[start].kind, lexemes[at].kind) = (SetOpen, SetClose);
        } else if has_sign {
            continue;
        } else {
            lexemes[start].size = at + 1 - start;
        }
        (lexemes[start].is_unmatched, lexemes[at].is_unmatched) = (false, false);
    }
}

/// Whether the brackets at `start` and `end` are no part of a larger statement.
fn stands_alone(lexemes: &[Lexeme], start: usize, end: usize) -> bool {
    let parts = |it: &Lexeme| {
        matches!(it.kind, Stop | Comma | And | Prompt | SetOpen | SetClose)
            || it.is_unmatched
            || it.is(CONNECTIVES)
    };
    (lexemes[start].begins_line || lexemes[..start].last().is_none_or(parts))
        && lexemes.get(end + 1).is_none_or(|next| {
            next.begins_line || parts(next) || matches!(next.kind, Close | ListClose)
        })
}

/// Whether they hold an arrow, and no line before or after them asks for a term there.
fn holds_rule(lexemes: &[Lexeme], start: usize, end: usize) -> bool {
    let mut neighbours = lexemes[..start].last().into_iter().chain(lexemes.get(end + 1));
    outermost(&lexemes[start + 1..end]).any(|(_, it)| it.is_arrow())
        && neighbours.all(|it| !it.kind.is_sign() && it.kind != Operator)
}

/// The error, if a bracket of the term in `lexemes` has no partner.
pub(crate) fn check(lexemes: &[Lexeme]) -> Result<(), Fault> {
    let mut open = Vec::new();
    for bracket in lexemes.iter().filter(|it| it.is_unmatched) {
        let close = match (bracket.kind, open.last()) {
            (Open | ListOpen | SetOpen, _) => {
                open.push(bracket);
                continue;
            }
            (_, Some(&inner)) => return Err(unclosed(&[inner], bracket.span.start)),
            (Close, None) if let Some(comma) = comma_before(lexemes, bracket) => {
                return Err(Fault::new(comma.span.clone(), Reason::StrayComma));
            }
            (Close, None) => ')',
            (ListClose, None) => ']',
            (_, None) => '}',
        };
        return Err(Fault::new(bracket.span.clone(), Reason::Unopened(close)).or_remove());
    }
    match lexemes.last() {
        Some(last) if !open.is_empty() => Err(unclosed(&open, last.span.end)),
        _ => Ok(()),
    }
}

/// The comma of `f(a),b)`, where it is the first `)` that is wrong.
fn comma_before<'t, 'a>(lexemes: &'t [Lexeme<'a>], close: &Lexeme) -> Option<&'t Lexeme<'a>> {
    let mut before = outermost(lexemes).map(|(_, it)| it).take_while(|it| it.span != close.span);
    before.find(|it| it.kind == Comma)
}

/// The error for the last of the `open` brackets, which could all be closed at the byte `end`.
pub(super) fn unclosed(open: &[&Lexeme], end: usize) -> Fault {
    let pair = |bracket: &Lexeme| match bracket.kind {
        Open => ('(', ")"),
        ListOpen => ('[', "]"),
        _ => ('{', if bracket.text == "{" { "}" } else { r"\}" }),
    };
    let inner = open[open.len() - 1];
    let closers: String = open.iter().rev().map(|it| pair(it).1).collect();
    let reason = Reason::Unclosed { open: pair(inner).0, closers: closers.clone() };
    Fault::new(inner.span.clone(), reason).or_add(end, closers)
}
