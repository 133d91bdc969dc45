//! Indices that are not written as subscripts: `X_i+1`, `X(i+1)`, and `Xi+1` out of a PDF.

use alloc::{format, string::String};
use core::ops::Range;

use crate::diagnostics::reason::{Action, Fault, Reason, Remedy};
use crate::syntax::lex::index::{Index, index_text, is_number, is_usual_counter};
use crate::syntax::lex::name;
use crate::syntax::lex::token::TokenKind::{self, Arrow, Close, Name, Open};
use crate::syntax::lex::token::{Token, cover};

/// The letter and the index of `Y0` or `Li`.
pub(crate) fn split(name: &str) -> Option<(&str, Index)> {
    let (stem, rest) = name.split_at(name.chars().next().filter(|c| c.is_alphabetic())?.len_utf8());
    let counter = counter(rest);
    let offset = if is_number(rest) { rest.parse::<u16>().ok()? } else { counter.map(|_| 0)? };
    Some((stem, Index { counter, offset: offset.into() }))
}

fn counter(name: &str) -> Option<char> {
    name.parse().ok().filter(|&letter| is_usual_counter(letter))
}

fn misplaced(span: Range<usize>, meant: String) -> Fault {
    Fault::new(span.clone(), Reason::LooseIndex { meant: meant.clone() }).or_write(span, meant)
}

/// `X_i+1` or `Xi+1`, where the token `at` is the `+`.
pub(crate) fn loose_sum(text: &str, tokens: &[Token], at: usize) -> Option<Fault> {
    let offset = tokens.get(at + 1).filter(|offset| is_number(offset.spelling(text)))?;
    let (start, mut stem) = match &tokens[..at] {
        [.., name, index] if (name.kind, index.kind) == (Name, TokenKind::Index) => {
            (name.span.start, name::of(name.spelling(text)) + &index_text(index.spelling(text)))
        }
        [.., name] if name.kind == Name => (name.span.start, name::of(name.spelling(text))),
        _ => return None,
    };
    let counter = stem.pop().filter(|&c| is_usual_counter(c) && !stem.is_empty())?;
    let is_indexed = stem.chars().count() == 1 || tokens.iter().any(|it| it.kind == Arrow);
    let span = start..offset.span.end;
    match tokens[at].spelling(text) {
        "+" if is_indexed => {
            Some(misplaced(span, format!("{stem}_{{{counter}+{}}}", offset.spelling(text))))
        }
        "-" | "−" if is_indexed => Some(Fault::new(span, Reason::NegativeIndex)),
        _ => None,
    }
}

/// `L(i+1)`, or `L(i)` as the left side of a rule, as proof schemata are written.
pub(crate) fn in_round_brackets(text: &str, tokens: &[Token]) -> Option<Fault> {
    let is_rule = tokens.iter().any(|token| token.kind == Arrow);
    (0..tokens.len()).find_map(|at| {
        let [symbol, Token { kind: Open, .. }, letter, rest @ ..] = &tokens[at..] else {
            return None;
        };
        let (letter, stem) = (counter(letter.spelling(text))?, name::of(symbol.spelling(text)));
        let is_sequence = symbol.kind == Name && (is_rule || stem.starts_with(char::is_uppercase));
        match rest {
            _ if !is_sequence => None,
            [Token { kind: Close, .. }, Token { kind: Arrow, .. }, ..] if at == 0 => {
                Some(misplaced(cover(&tokens[..4]), format!("{stem}_{letter}")))
            }
            [operator, offset, Token { kind: Close, .. }, ..]
                if is_number(offset.spelling(text)) =>
            {
                let span = cover(&tokens[at..at + 6]);
                match operator.spelling(text) {
                    "+" if at == 0 => Some(Fault::new(span, Reason::CountsDown)),
                    "+" => Some(misplaced(
                        span,
                        format!("{stem}_{{{letter}+{}}}", offset.spelling(text)),
                    )),
                    "-" | "−" => Some(Fault::new(span, Reason::NegativeIndex)),
                    _ => None,
                }
            }
            _ => None,
        }
    })
}

/// The error for a whole text that has a rule like `Li ↦ …` and no subscript at all.
pub(crate) fn all_lost(text: &str, tokens: &[Token]) -> Option<Fault> {
    if tokens.iter().any(|token| token.kind == TokenKind::Index) {
        return None;
    }
    let (mut mended, mut done, mut head) = (String::new(), 0, None);
    let mut rest = tokens;
    while let Some((first, after)) = rest.split_first() {
        let Some((meant, index, length)) = flattened(text, rest) else {
            rest = after;
            continue;
        };
        let span = cover(&rest[..length]);
        rest = &rest[length..];
        mended.extend([&text[done..first.span.start], &meant]);
        done = span.end;
        if index.counter.is_some() && rest.first().is_some_and(|sign| sign.kind == Arrow) {
            head.get_or_insert((span, meant));
        }
    }
    let (span, meant) = head?;
    let remedy = Remedy { span: 0..done, replacement: mended, action: Action::RestoreSubscripts };
    Some(Fault::new(span, Reason::LostSubscripts { meant }).or([remedy]))
}

/// What the `X0`, `X i` or `Xi+1` at the start of `tokens` should be, its index, and its length.
fn flattened(text: &str, tokens: &[Token]) -> Option<(String, Index, usize)> {
    let names = tokens.iter().take(2).take_while(|token| token.kind == Name);
    let (mut length, mut joined) = (0, String::new());
    for token in names {
        length += 1;
        joined += &name::of(token.spelling(text));
        if joined.chars().count() > 1 {
            break;
        }
    }
    let (stem, mut index) = split(&joined)?;
    match &tokens[length..] {
        [Token { kind: Open, .. }, ..] => return None,
        _ if joined == "in" => return None,
        [plus, offset, ..] if plus.spelling(text) == "+" && index.counter.is_some() => {
            index.offset = offset.spelling(text).parse().ok()?;
            length += 2;
        }
        _ => {}
    }
    Some((index.after(stem, false), index, length))
}
