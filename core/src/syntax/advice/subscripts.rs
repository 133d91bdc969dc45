//! Indices that are not written as subscripts: `X_i+1`, `X(i+1)`, and `Xi+1` out of a PDF.

use alloc::{format, string::String};
use core::ops::Range;

use crate::diagnostics::reason::{Action, Fault, Reason, Remedy};
use crate::syntax::grammar::lexeme::{Lexeme, cover};
use crate::syntax::lex::index::{Index, index_text, is_number, is_usual_counter};
use crate::syntax::lex::token::TokenKind::{self, Arrow, Close, Name, Open};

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

fn is_rule_sign(lexeme: &Lexeme) -> bool {
    lexeme.kind == Arrow || lexeme.is_arrow()
}

/// The error for `stem` with the index `letter`, `operator` and `offset`, which take up `span`.
fn loose(
    span: Range<usize>,
    stem: &str,
    letter: char,
    [operator, offset]: [&Lexeme; 2],
) -> Option<Fault> {
    let meant = format!("{stem}_{{{letter}+{}}}", offset.text);
    match operator.operator().filter(|_| is_number(offset.text))?.name {
        "+" => Some(
            Fault::new(span.clone(), Reason::LooseIndex { meant: meant.clone() })
                .or_write(span, meant),
        ),
        "-" => Some(Fault::new(span, Reason::NegativeIndex)),
        _ => None,
    }
}

/// `X_i+1`, `Xi+1` or `X(i+1)` in a rule. The grammar reads a sum there, which nobody means.
///
/// A sum that is meant has a closed index before it, as in `X_{i} + 1`, or else spaces around `+`.
pub(crate) fn loose_sum(rule: &[Lexeme]) -> Option<Fault> {
    (0..rule.len()).filter(|&at| rule[at].kind == Name).find_map(|at| {
        let (name, rest) = (&rule[at], &rule[at + 1..]);
        let span = |last: &Lexeme| name.span.start..last.span.end;
        match rest {
            [index @ Lexeme { kind: TokenKind::Index, .. }, operator, offset, ..] => {
                let is_open = !index.text.ends_with([']', '}', ')'])
                    && (index.text.starts_with('_') || index.touches(operator));
                let letter = counter(&index_text(index.text)).filter(|_| is_open)?;
                loose(span(offset), &name.word(), letter, [operator, offset])
            }
            [Lexeme { kind: Open, .. }, letter, operator, offset, close, ..] => {
                let letter = counter(letter.text)
                    .filter(|_| close.kind == Close && letter.touches(operator))?;
                loose(span(close), &name.word(), letter, [operator, offset])
            }
            [operator, offset, ..] if name.touches(operator) => {
                let word = name.word();
                let (stem, index) = split(&word)?;
                loose(span(offset), stem, index.counter?, [operator, offset])
            }
            _ => None,
        }
    })
}

/// `L(i)` or `L(i+1)` as the left side of a rule, as proof schemata are written.
pub(super) fn in_round_brackets(clause: &[Lexeme]) -> Option<Fault> {
    let [name @ Lexeme { kind: Name, .. }, open @ Lexeme { kind: Open, .. }, letter, ..] = clause
    else {
        return None;
    };
    let letter =
        counter(letter.text).filter(|_| clause.get(1 + open.size).is_some_and(is_rule_sign))?;
    let (span, meant) = (cover(&clause[..=open.size]), format!("{}_{letter}", name.word()));
    match open.size {
        3 => Some(
            Fault::new(span.clone(), Reason::LooseIndex { meant: meant.clone() })
                .or_write(span, meant),
        ),
        5 if clause[3].text == "+" => Some(Fault::new(span, Reason::CountsDown)),
        _ => None,
    }
}

/// The error for a whole text that has a rule like `Li ↦ …` and no subscript at all.
pub(crate) fn all_lost(text: &str, lexemes: &[Lexeme]) -> Option<Fault> {
    if lexemes.iter().any(|it| it.kind == TokenKind::Index) {
        return None;
    }
    let (mut mended, mut done, mut head) = (String::new(), 0, None);
    let mut rest = lexemes;
    while let Some((first, after)) = rest.split_first() {
        let Some((meant, index, length)) = flattened(rest) else {
            rest = after;
            continue;
        };
        let span = cover(&rest[..length]);
        rest = &rest[length..];
        mended.extend([&text[done..first.span.start], &meant]);
        done = span.end;
        if index.counter.is_some() && rest.first().is_some_and(is_rule_sign) {
            head.get_or_insert((span, meant));
        }
    }
    let (span, meant) = head?;
    let remedy = Remedy { span: 0..done, replacement: mended, action: Action::RestoreSubscripts };
    Some(Fault::new(span, Reason::LostSubscripts { meant }).or([remedy]))
}

/// What the `X0`, `X i` or `Xi+1` at the start of `lexemes` should be, its index, and its length.
fn flattened(lexemes: &[Lexeme]) -> Option<(String, Index, usize)> {
    let (mut length, mut joined) = (0, String::new());
    for name in lexemes.iter().take(2).take_while(|it| it.kind == Name) {
        if joined.chars().count() > 1 || (length > 0 && name.begins_line) {
            break;
        }
        length += 1;
        joined += &name.word();
    }
    let (stem, mut index) = split(&joined)?;
    match &lexemes[length..] {
        [Lexeme { kind: Open, .. }, ..] => return None,
        _ if joined == "in" => return None,
        [plus, offset, ..] if plus.text == "+" && index.counter.is_some() => {
            index.offset = offset.text.parse().ok()?;
            length += 2;
        }
        _ => {}
    }
    Some((index.after(stem, false), index, length))
}
