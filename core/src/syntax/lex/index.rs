//! The many spellings of an index: `[3]`, `_3`, `_{i+1}`, `ᵢ₊₁`.

use alloc::{format, string::String};
use core::ops::Range;

use super::chars::{from_subscript, is_invisible, is_prime, upright};
use crate::diagnostics::reason::{Fault, Reason};
use crate::syntax::limits::MAX_INDEX;

/// What an index token says, however it is spelt.
///
/// ```
/// use schunif::syntax::index_text;
///
/// assert_eq!([index_text("_{i + 1}"), index_text("ᵢ₊₁")], ["i+1", "i+1"]);
/// ```
pub fn index_text(spelling: &str) -> String {
    let is_dropped = |c| "[]_{}()".contains(c) || is_invisible(c) || is_prime(c);
    let kept = spelling.chars().filter(|&c| !c.is_whitespace() && !is_dropped(c));
    kept.map(|c| from_subscript(c).unwrap_or(upright(c))).collect()
}

/// What stands after a name in the place of an index. It may yet turn out to be part of the name.
#[derive(Clone, Debug)]
pub(crate) struct Subscript {
    pub(crate) text: String,
    /// Whether it stands in square brackets, which mark an ordinary variable.
    pub(crate) bracketed: bool,
    /// How many underscores join it to the name. `L__1` is read as `L_1`.
    pub(crate) underscores: usize,
    pub(crate) span: Range<usize>,
}

/// An index: `offset`, or in a rule `counter + offset`.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Index {
    pub(crate) counter: Option<char>,
    pub(crate) offset: u64,
}

impl Subscript {
    pub(crate) fn new(spelling: &str, span: Range<usize>) -> Self {
        let underscores = spelling.chars().take_while(|&c| c == '_').count().max(1);
        Self { text: index_text(spelling), bracketed: spelling.starts_with('['), underscores, span }
    }

    /// Checks what [`index_text`] passes over: the brackets and the spaces.
    pub(crate) fn check_spelling(&self, spelling: &str) -> Result<(), Fault> {
        let spelling = spelling.trim_end_matches(is_prime);
        if spelling.matches(['[', '{', '(']).count() > 1 || spelling.contains(',') {
            return Err(self.fault(Reason::NotAnIndex));
        }
        for (open, close) in [('[', ']'), ('{', '}'), ('(', ')')] {
            if spelling.contains(open) && !spelling.ends_with(close) {
                let fault = self.fault(Reason::Unclosed { open, closers: close.into() });
                return Err(fault.or_add(self.span.start + spelling.trim_end().len(), close));
            }
        }
        let numbers = spelling.split_whitespace().filter(|part| part.contains(char::is_numeric));
        if numbers.count() > 1 && self.index().is_ok() {
            return Err(self.fault(Reason::NotAnIndex));
        }
        Ok(())
    }

    pub(crate) fn is_number(&self) -> bool {
        is_number(&self.text)
    }

    /// The letter, if the subscript is one letter.
    pub(crate) fn letter(&self) -> Option<char> {
        letter_of(&self.text)
    }

    pub(crate) fn index(&self) -> Result<Index, Fault> {
        let (counter, digits) = match self.text.split_once('+') {
            Some((first, second)) if letter_of(first).is_some() => (letter_of(first), second),
            Some((first, second)) if letter_of(second).is_some() => (letter_of(second), first),
            None if self.letter().is_some() => (self.letter(), "0"),
            _ => (None, self.text.as_str()),
        };
        if !is_number(digits) {
            return Err(self.fault(self.why_not()));
        }
        let offset = digits.parse().ok().filter(|offset| *offset <= MAX_INDEX);
        Ok(Index { counter, offset: offset.ok_or_else(|| self.fault(Reason::IndexTooLarge))? })
    }

    fn why_not(&self) -> Reason {
        let first = self.text.split('+').find(|part| !is_number(part)).unwrap_or_default();
        let factor = first.replace(r"\cdot", "").replace(['*', '·'], "");
        let letter = factor.trim_start_matches(|c: char| c.is_ascii_digit());
        if self.text.contains(['-', '−']) {
            Reason::NegativeIndex
        } else if letter_of(letter).is_some() && letter != factor || first.contains(['*', '·']) {
            Reason::MultipliedIndex
        } else {
            Reason::NotAnIndex
        }
    }

    fn fault(&self, reason: Reason) -> Fault {
        Fault::new(self.span.clone(), reason)
    }
}

impl Index {
    /// `name` with this index, in square brackets or as a subscript.
    pub(crate) fn after(self, name: &str, bracketed: bool) -> String {
        let text = match self {
            Self { counter: None, offset } => format!("{offset}"),
            Self { counter: Some(counter), offset: 0 } => counter.into(),
            Self { counter: Some(counter), offset } => format!("{counter}+{offset}"),
        };
        match (bracketed, text.contains('+')) {
            (true, _) => format!("{name}[{text}]"),
            (false, true) => format!("{name}_{{{text}}}"),
            (false, false) => format!("{name}_{text}"),
        }
    }
}

/// Whether writers use `letter` to count with.
pub(crate) fn is_usual_counter(letter: char) -> bool {
    "ijkmn".contains(letter)
}

pub(crate) fn is_number(text: &str) -> bool {
    !text.is_empty() && text.bytes().all(|byte| byte.is_ascii_digit())
}

fn letter_of(text: &str) -> Option<char> {
    text.parse().ok().filter(char::is_ascii_alphabetic)
}
