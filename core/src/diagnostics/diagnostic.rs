//! Errors and warnings that point at a place and suggest a fix.

use alloc::string::{String, ToString};
use alloc::vec::Vec;
use core::ops::Range;

use serde::{Deserialize, Serialize};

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

    pub(crate) fn new(Fault { span, reason, remedies }: Fault, line: usize, column: usize) -> Self {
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
