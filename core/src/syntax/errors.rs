//! Faults with their lines and columns.

use alloc::vec::Vec;

use super::lex::chars::{is_invisible, is_line_break};
use super::limits::MAX_ERRORS;
use crate::diagnostics::diagnostic::Diagnostic;
use crate::diagnostics::reason::{Fault, Reason};

/// Sorts faults by place and gives each its line and column, in one pass over the text.
pub(super) fn locate(text: &str, mut faults: Vec<Fault>) -> Vec<Diagnostic> {
    faults.sort_by_key(|fault| fault.span.start);
    let (mut line, mut column, mut offset, mut previous) = (1, 1, 0, ' ');
    let diagnostic = |fault: Fault| {
        for c in text[offset..fault.span.start].chars() {
            if is_line_break(c) {
                line += usize::from((previous, c) != ('\r', '\n'));
                column = 1;
            } else if !is_invisible(c) {
                column += 1;
            }
            previous = c;
        }
        offset = fault.span.start;
        Diagnostic::new(fault, line, column)
    };
    faults.into_iter().map(diagnostic).collect()
}

/// Why a text is not a problem: one or more errors, in the order of the text.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Errors {
    diagnostics: Vec<Diagnostic>,
    omitted: usize,
}

impl Errors {
    pub(super) fn new(text: &str, mut errors: Vec<Fault>) -> Self {
        let omitted = errors.len().saturating_sub(MAX_ERRORS);
        errors.sort_by_key(|error| error.span.start);
        errors.truncate(MAX_ERRORS);
        Self { diagnostics: locate(text, errors), omitted }
    }

    /// One error at the end of the text that could be `read`.
    pub(super) fn after(read: &str, reason: Reason) -> Self {
        Self::new(read, alloc::vec![Fault::new(read.len()..read.len(), reason)])
    }

    /// The errors: one for every bad line, up to the first 100.
    pub fn diagnostics(&self) -> &[Diagnostic] {
        &self.diagnostics
    }

    /// How many more errors there are.
    pub fn omitted(&self) -> usize {
        self.omitted
    }
}
