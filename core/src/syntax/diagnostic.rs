//! Errors and warnings that point at a place and suggest a fix.

use alloc::string::{String, ToString};
use alloc::vec::Vec;
use core::ops::Range;

use serde::{Deserialize, Serialize};

use super::chars::{is_invisible, is_line_break};
use super::reason::{Advice, Fault, Reason, Remedy};

/// An error or a warning about a place in the text of a problem.
#[derive(Clone, Debug, Eq, Serialize, Deserialize)]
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
    /// Edits of which any one would mend it. There are none if the fix takes thought.
    #[serde(default)]
    pub edits: Vec<Edit>,
    #[serde(skip)]
    reason: Option<Reason>,
}

/// A change to the text that removes a [`Diagnostic`].
///
/// ```
/// let mut text = String::from("f(x = f(a)");
/// let errors = text.parse::<schunif::Problem>().unwrap_err();
/// let edit = &errors.diagnostics()[0].edits[0];
/// text.replace_range(edit.span.clone(), &edit.replacement);
/// assert_eq!(text, "f(x) = f(a)");
/// ```
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Edit {
    /// What to replace, in bytes of UTF-8.
    pub span: Range<usize>,
    /// What to put there.
    pub replacement: String,
    /// A few words for a button.
    pub label: String,
}

impl Diagnostic {
    /// The cause as data. It is not serialized, so a diagnostic that was deserialized has none.
    pub fn reason(&self) -> Option<&Reason> {
        self.reason.as_ref()
    }

    fn new(Fault { span, reason, remedies }: Fault, line: usize, column: usize) -> Self {
        let edit = |Remedy { span, replacement, action }| Edit {
            span,
            replacement,
            label: action.to_string(),
        };
        Self {
            message: reason.to_string(),
            fix: Advice(&reason).to_string(),
            line,
            column,
            span,
            edits: remedies.into_iter().map(edit).collect(),
            reason: Some(reason),
        }
    }
}

/// The reason is left out, so that a diagnostic equals its deserialized copy.
impl PartialEq for Diagnostic {
    fn eq(&self, other: &Self) -> bool {
        (&self.message, &self.fix, &self.edits) == (&other.message, &other.fix, &other.edits)
            && (self.line, self.column, &self.span) == (other.line, other.column, &other.span)
    }
}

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
pub struct Errors(Vec<Diagnostic>);

impl Errors {
    pub(super) fn new(text: &str, errors: Vec<Fault>) -> Self {
        Self(locate(text, errors))
    }

    /// One error at the end of the text that could be `read`.
    pub(super) fn after(read: &str, reason: Reason) -> Self {
        Self::new(read, alloc::vec![Fault::new(read.len()..read.len(), reason)])
    }

    /// The errors. Every bad line has one.
    pub fn diagnostics(&self) -> &[Diagnostic] {
        &self.0
    }
}
