//! Faults with their lines and columns.

use alloc::vec::Vec;

use super::lex::chars::{is_invisible, is_line_break};
use super::limits::MAX_ERRORS;
use crate::diagnostics::diagnostic::Diagnostic;
use crate::diagnostics::reason::{Fault, Reason};

/// Sorts faults by place and gives each its line and column.
pub(super) fn locate(text: &str, mut faults: Vec<Fault>) -> Vec<Diagnostic> {
    faults.sort_by_key(|fault| fault.span.start);
    faults.into_iter().map(locator(text)).collect()
}

/// What places faults that come in the order of `text`, in one pass over it.
fn locator(text: &str) -> impl FnMut(Fault) -> Diagnostic {
    let (mut line, mut column, mut offset, mut previous) = (1, 1, 0, ' ');
    move |fault: Fault| {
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
    }
}

/// Why a text is not a problem: one or more errors, in the order of the text.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Errors {
    diagnostics: Vec<Diagnostic>,
    omitted: usize,
}

impl Errors {
    pub(crate) fn new(text: &str, errors: Vec<Fault>) -> Self {
        Self::placed(errors, locator(text))
    }

    /// The first of `errors`, to which `locate` gives their lines in the order of the text.
    pub(crate) fn placed(mut errors: Vec<Fault>, locate: impl FnMut(Fault) -> Diagnostic) -> Self {
        let omitted = errors.len().saturating_sub(MAX_ERRORS);
        errors.sort_by_key(|error| error.span.start);
        Self { diagnostics: errors.into_iter().take(MAX_ERRORS).map(locate).collect(), omitted }
    }

    /// One error at the end of the text that could be `read`.
    pub(crate) fn after(read: &str, reason: Reason) -> Self {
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
