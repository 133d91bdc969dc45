//! The lines that make a text a list of problems: `---`, and `for a in 0..10`.

use alloc::vec::Vec;
use core::ops::Range;

use crate::syntax::lex::token::Token;
use crate::syntax::lex::token::TokenKind::{Comment, LineBreak};

/// A line that no single problem has, with its place.
#[derive(Clone, Debug)]
pub(crate) enum Seam {
    /// It parts two problems.
    Divider(Range<usize>),
    /// It gives the ranges of parameters.
    For(Range<usize>),
}

impl Seam {
    pub(crate) fn span(&self) -> &Range<usize> {
        let (Self::Divider(span) | Self::For(span)) = self;
        span
    }
}

/// The seams among the `tokens` of `text`, in order. A semicolon does for a line break.
pub(crate) fn find(text: &str, tokens: &[Token]) -> Vec<Seam> {
    let ends = |it: &Token| matches!(it.kind, LineBreak | Comment) || &text[it.span.clone()] == ";";
    let seam = |line: &[Token]| {
        // A label such as `(a)` or `1.` may come first.
        let is_label_end = |[mark, word]: &[Token; 2]| {
            [")", "."].contains(&&text[mark.span.clone()]) && &text[word.span.clone()] == "for"
        };
        let line =
            &line[line.array_windows().take(3).position(is_label_end).map_or(0, |at| at + 1)..];
        let span = line.first()?.span.start..line.last()?.span.end;
        if is_divider(&text[span.clone()]) {
            return Some(Seam::Divider(span));
        }
        let colon = line.iter().find(|it| &text[it.span.clone()] == ":");
        let span = span.start..colon.map_or(span.end, |colon| colon.span.end);
        gives_ranges(&text[span.clone()]).then_some(Seam::For(span))
    };
    tokens.split(ends).filter_map(seam).collect()
}

/// Three dashes or more, or what a word processor makes of them.
fn is_divider(line: &str) -> bool {
    line.len() >= 3 && line.chars().all(|c| "-–—".contains(c))
}

/// Whether `line` is meant to, though it may be misspelt. The condition of a rule has no end.
fn gives_ranges(line: &str) -> bool {
    let Some((word, rest)) = line.split_once(char::is_whitespace) else { return false };
    let has = |marks: &[&str]| marks.iter().any(|mark| rest.contains(mark));
    word.eq_ignore_ascii_case("for")
        && rest.trim_start().starts_with(char::is_alphabetic)
        && rest.contains(|c: char| c.is_ascii_digit())
        && has(&[" in", "∈", "=", " from "])
        && !has(&["ℕ", " N", r"\mathbb", ">=", "<=", "0,1,", "0, 1,"])
}
