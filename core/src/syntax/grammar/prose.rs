//! Words and numbers that were copied along with a problem.

use core::ops::Range;

use crate::diagnostics::reason::{Fault, Reason};
use crate::syntax::lex::index::is_number;
use crate::syntax::lex::token::TokenKind::{Close, Name, Open};
use crate::syntax::lex::token::{Token, cover, has_sign};

/// The `1.`, `a)`, `(ii)`, `•` or `Exercise 3:` before a statement, or the `(1)` after it.
pub(crate) fn label(text: &str, tokens: &[Token]) -> Option<Fault> {
    let span = numbering(text, tokens).or_else(|| heading(text, tokens))?;
    Some(Fault::new(span, Reason::Label).or_remove())
}

fn numbering(text: &str, tokens: &[Token]) -> Option<Range<usize>> {
    let is_short = |token: &Token| token.kind == Name && token.span.len() <= 3;
    let are = |tokens: [&Token; 3], kinds| tokens.map(|token| token.kind) == kinds;
    match tokens {
        [label] if text[label.span.end..].starts_with(". ") && is_short(label) => {
            Some(label.span.start..label.span.end + 1)
        }
        [number]
            if is_number(number.spelling(text)) && !text[..number.span.start].ends_with(',') =>
        {
            let has_point = text[number.span.end..].starts_with('.');
            Some(number.span.start..number.span.end + usize::from(has_point))
        }
        [label, close, next, ..]
            if is_short(label) && are([label, close, next], [Name, Close, Name]) =>
        {
            Some(cover(&tokens[..2]))
        }
        [open, label, close, next, ..]
            if is_short(label) && are([open, close, next], [Open, Close, Name]) =>
        {
            Some(cover(&tokens[..3]))
        }
        [.., last, open, number, close]
            if is_number(number.spelling(text))
                && are([last, open, close], [Close, Open, Close]) =>
        {
            Some(open.span.start..close.span.end)
        }
        _ => None,
    }
}

fn heading(text: &str, tokens: &[Token]) -> Option<Range<usize>> {
    let words = tokens.iter().take_while(|token| token.kind == Name).count();
    let (first, next) = (tokens[0].spelling(text), tokens.get(words)?);
    let is_set_off = |marks: &[&str]| {
        marks.contains(&next.spelling(text))
            && text[next.span.end..].starts_with(char::is_whitespace)
    };
    let is_command = ["unify", "solve"].iter().any(|word| first.eq_ignore_ascii_case(word));
    match words {
        0 if is_set_off(&["•", "-", "–", "*"]) => Some(next.span.clone()),
        1.. if is_set_off(&[":"]) && tokens[words - 1].span.end == next.span.start => {
            Some(cover(&tokens[..=words]))
        }
        2 if is_command => Some(tokens[0].span.clone()),
        _ => None,
    }
}

/// Three words in a row, or a comment of another language.
pub(crate) fn sentence(text: &str, tokens: &[Token]) -> Option<Fault> {
    let is_prose = |run: &[Token]| {
        run.iter().all(|token| token.kind == Name)
            && run.iter().filter(|token| token.span.len() > 1).count() > 1
            && run[1].spelling(text) != "is"
    };
    let is_comment = ["--", "(*"].iter().any(|mark| text[cover(tokens)].starts_with(mark));
    (is_comment || (!has_sign(tokens) && tokens.windows(3).any(is_prose)))
        .then(|| Fault::new(cover(tokens), Reason::Prose))
}
