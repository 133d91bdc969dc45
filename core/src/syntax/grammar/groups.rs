//! Round and square brackets that hold statements, as in `(x = a) ∧ (y = b)` and `[x = a; y = b]`.

use alloc::vec::Vec;

use crate::syntax::lex::token::TokenKind::{
    And, Close, Comma, LineBreak, ListClose, ListOpen, Open, Other, Prompt, SetClose, SetOpen, Stop,
};
use crate::syntax::lex::token::{Token, TokenKind};

/// A bracket that is open.
struct Group {
    start: usize,
    has_sign: bool,
    /// Where the semicolons directly inside it are.
    semicolons: Vec<usize>,
}

/// Turns such brackets into braces. A semicolon between the brackets of a term ends no statement.
pub(crate) fn mark(text: &str, tokens: &mut [Token]) {
    let mut open = Vec::<Group>::new();
    for at in 0..tokens.len() {
        match (tokens[at].kind, open.last_mut()) {
            (Open | ListOpen, _) => {
                open.push(Group { start: at, has_sign: false, semicolons: Vec::new() });
            }
            (Stop, Some(inner)) if tokens[at].spelling(text) == ";" => inner.semicolons.push(at),
            (kind, Some(inner)) if kind.is_sign() => inner.has_sign = true,
            (Close | ListClose, _) => match open.pop() {
                Some(group) if !group.has_sign => {
                    group.semicolons.into_iter().for_each(|at| tokens[at].kind = Other);
                }
                Some(group) if open.is_empty() && stands_alone(tokens, group.start, at) => {
                    (tokens[group.start].kind, tokens[at].kind) = (SetOpen, SetClose);
                }
                _ => {}
            },
            _ => {}
        }
    }
}

/// Whether the brackets at `start` and `end` match, and are no part of a larger statement.
fn stands_alone(tokens: &[Token], start: usize, end: usize) -> bool {
    let parts = |kind: TokenKind| {
        matches!(kind, Stop | LineBreak | Comma | And | Prompt | SetOpen | SetClose)
    };
    let mut neighbours = tokens[..start].last().into_iter().chain(tokens.get(end + 1));
    matches!((tokens[start].kind, tokens[end].kind), (Open, Close) | (ListOpen, ListClose))
        && neighbours.all(|token| parts(token.kind))
}
