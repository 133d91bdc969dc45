//! Names and lists of names, as sentences quote them.

use alloc::string::String;
use core::fmt::{Display, Formatter, Result};

/// The most names that one sentence lists.
const MOST_NAMES: usize = 12;
/// The most characters of the text that one sentence quotes in one place.
const LONGEST_QUOTE: usize = 80;

/// A piece of the text, between backticks.
pub(super) struct Code<'a>(pub(super) &'a str);

impl Display for Code<'_> {
    fn fmt(&self, f: &mut Formatter<'_>) -> Result {
        match self.0.char_indices().nth(LONGEST_QUOTE) {
            Some((end, _)) => write!(f, "`{}…`", &self.0[..end]),
            None => write!(f, "`{}`", self.0),
        }
    }
}

/// "`x`, `y` and `z`".
struct Names<'a>(&'a [String]);

impl Display for Names<'_> {
    fn fmt(&self, f: &mut Formatter<'_>) -> Result {
        for (position, name) in self.0.iter().enumerate().take(MOST_NAMES) {
            let before = match position {
                0 => "",
                _ if position + 1 == self.0.len() => " and ",
                _ => ", ",
            };
            write!(f, "{before}{}", Code(name))?;
        }
        match self.0.len().saturating_sub(MOST_NAMES) {
            0 => Ok(()),
            more => write!(f, " and {more} more"),
        }
    }
}

/// "`x` and `y` are variables", for the noun "variable".
pub(super) struct Are<'a>(pub(super) &'a [String], pub(super) &'a str);

impl Display for Are<'_> {
    fn fmt(&self, f: &mut Formatter<'_>) -> Result {
        let Self(names, noun) = *self;
        match names.len() {
            0 => write!(f, "there is no {noun}"),
            1 => write!(f, "{} is a {noun}", Names(names)),
            _ => write!(f, "{} are {noun}s", Names(names)),
        }
    }
}
