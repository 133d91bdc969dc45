//! The many spellings of an index: `[3]`, `_3`, `_{i+1}`, `ᵢ₊₁`.

use alloc::{format, string::String};
use core::ops::Range;

use super::lexer::is_invisible;
use super::{Diagnostic, MAX_INDEX};

const PLAIN: &str = "0123456789+-ijkmn";
const SUBSCRIPT: &str = "₀₁₂₃₄₅₆₇₈₉₊₋ᵢⱼₖₘₙ";

fn translate(c: char, from: &str, to: &str) -> Option<char> {
    from.chars().zip(to.chars()).find(|(from, _)| *from == c).map(|(_, to)| to)
}

pub(super) fn from_subscript(c: char) -> Option<char> {
    if c.is_ascii() { None } else { translate(c, SUBSCRIPT, PLAIN) }
}

pub(super) fn to_subscript(c: char) -> Option<char> {
    translate(c, PLAIN, SUBSCRIPT)
}

/// What an index token says, however it is spelt.
///
/// ```
/// use schunif::syntax::index_text;
///
/// assert_eq!([index_text("_{i + 1}"), index_text("ᵢ₊₁")], ["i+1", "i+1"]);
/// ```
pub fn index_text(spelling: &str) -> String {
    let kept = |c: &char| !c.is_whitespace() && !is_invisible(*c) && !"[]_{}".contains(*c);
    spelling.chars().filter(kept).map(|c| from_subscript(c).unwrap_or(c)).collect()
}

/// An index as written: `offset`, or `letter + offset`.
#[derive(Clone, Copy, Debug)]
pub(super) struct Index {
    pub(super) letter: Option<char>,
    pub(super) offset: u64,
    /// Whether it stands in square brackets, which mark an ordinary variable.
    pub(super) bracketed: bool,
}

impl Index {
    pub(super) fn parse(text: &str, span: Range<usize>) -> Result<Self, Diagnostic> {
        let spelling = &text[span.clone()];
        let error = |message: &str, fix: &str| Diagnostic::new(span.clone(), message, fix);
        for (open, close) in [('[', ']'), ('{', '}')] {
            if spelling.contains(open) && !spelling.ends_with(close) {
                let fix = format!("add `{close}` after the index");
                return Err(error(&format!("this `{open}` is never closed"), &fix));
            }
        }
        if spelling.split_whitespace().filter(|part| part.contains(char::is_numeric)).count() > 1 {
            return Err(error("this index has two numbers", "write one number, without spaces"));
        }

        let content = index_text(spelling);
        let (letter, digits) = match content.split_once('+') {
            Some((first, second)) if letter_of(first).is_some() => (letter_of(first), second),
            Some((first, second)) if letter_of(second).is_some() => (letter_of(second), first),
            None if letter_of(&content).is_some() => (letter_of(&content), "0"),
            _ => (None, content.as_str()),
        };
        if content.contains(['-', '−']) {
            let fix = "raise the indices until the least is 0";
            return Err(error("an index cannot be negative or count down", fix));
        }
        if digits.is_empty() || !digits.bytes().all(|byte| byte.is_ascii_digit()) {
            let fix = "write a whole number, or in a rule something like `i+1`";
            return Err(error("this is not an index", fix));
        }
        let offset =
            digits.parse().ok().filter(|offset| *offset <= MAX_INDEX).ok_or_else(|| {
                error("this index is past the limit of 1,000,000,000", "use a smaller index")
            })?;
        Ok(Self { letter, offset, bracketed: spelling.starts_with('[') })
    }
}

fn letter_of(text: &str) -> Option<char> {
    text.parse().ok().filter(char::is_ascii_alphabetic)
}
