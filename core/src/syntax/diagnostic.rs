//! Errors and warnings that point at a place and suggest a fix.

use alloc::{string::String, vec::Vec};
use core::{fmt, ops::Range};

use serde::{Deserialize, Serialize};

use super::lexer::{is_invisible, is_line_break};
use crate::order::{by_number, sort};

/// An error or a warning about a place in the text of a problem.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Diagnostic {
    /// What is wrong.
    pub message: String,
    /// What would mend it.
    pub fix: String,
    /// The line, from 1.
    pub line: usize,
    /// The column, from 1, counted in visible characters.
    pub column: usize,
    /// The place, in bytes of UTF-8.
    pub span: Range<usize>,
}

impl Diagnostic {
    /// A diagnostic whose line and column [`locate`] has yet to fill in.
    pub(super) fn new(
        span: Range<usize>,
        message: impl Into<String>,
        fix: impl Into<String>,
    ) -> Self {
        Self { message: message.into(), fix: fix.into(), line: 0, column: 0, span }
    }
}

impl fmt::Display for Diagnostic {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "line {}, column {}: {}; {}", self.line, self.column, self.message, self.fix)
    }
}

/// Sorts diagnostics by place and gives each its line and column, in one pass over the text.
pub(super) fn locate(text: &str, mut diagnostics: Vec<Diagnostic>) -> Vec<Diagnostic> {
    sort(&mut diagnostics, |diagnostic| by_number(diagnostic.span.start));
    let (mut line, mut column, mut offset, mut previous) = (1, 1, 0, ' ');
    for diagnostic in &mut diagnostics {
        for c in text[offset..diagnostic.span.start].chars() {
            if is_line_break(c) {
                line += usize::from((previous, c) != ('\r', '\n'));
                column = 1;
            } else if !is_invisible(c) {
                column += 1;
            }
            previous = c;
        }
        offset = diagnostic.span.start;
        (diagnostic.line, diagnostic.column) = (line, column);
    }
    diagnostics
}

/// Why a text is not a problem: one or more errors, in the order of the text.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Errors(Vec<Diagnostic>);

impl Errors {
    pub(super) fn new(text: &str, errors: Vec<Diagnostic>) -> Self {
        Self(locate(text, errors))
    }

    /// The errors. Every bad line has one.
    pub fn diagnostics(&self) -> &[Diagnostic] {
        &self.0
    }
}

impl fmt::Display for Errors {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        for (position, error) in self.0.iter().enumerate() {
            write!(f, "{}{error}", if position == 0 { "" } else { "\n" })?;
        }
        Ok(())
    }
}

impl core::error::Error for Errors {}
