//! The text of a list, in which the faults of many problems are to be placed.

use alloc::{string::String, vec::Vec};

use crate::diagnostics::diagnostic::Diagnostic;
use crate::diagnostics::reason::Fault;
use crate::syntax::lex::chars::{is_invisible, is_line_break};

/// A text that finds a line without a pass over those before it.
#[derive(Clone, Debug)]
pub(super) struct Source {
    pub(super) text: String,
    /// Where each line but the first starts.
    starts: Vec<usize>,
}

impl Source {
    pub(super) fn new(text: &str) -> Self {
        let breaks = text.match_indices(is_line_break);
        let breaks = breaks.filter(|(at, _)| !text[*at..].starts_with("\r\n"));
        Self { text: text.into(), starts: breaks.map(|(at, it)| at + it.len()).collect() }
    }

    pub(super) fn locate(&self, fault: Fault) -> Diagnostic {
        let before = &self.starts[..self.starts.partition_point(|&it| it <= fault.span.start)];
        let line = &self.text[before.last().map_or(0, |&start| start)..fault.span.start];
        let column = line.chars().filter(|&c| !is_invisible(c)).count();
        Diagnostic::new(fault, before.len() + 1, column + 1)
    }
}
