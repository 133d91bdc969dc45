//! The verdicts of a whole list.

use std::fmt;
use std::ops::Range;
use std::sync::Arc;

use schunif::{Errors, Group, Parameter, Problem, ProblemList, Verdict};
use serde::{Deserialize, Serialize};

use crate::summary::Finding;

/// The most warnings that are kept of one problem.
const MAX_WARNINGS: usize = 3;

/// The problems of a list, and how the first of them stand.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Survey {
    /// The heading of the list, if it has one.
    pub title: Option<String>,
    /// Its problems as they are written.
    pub groups: Arc<[Group]>,
    /// One for each problem that has been tried, from the first.
    pub standings: Vec<Standing>,
}

/// What a list says of one of its problems. It displays in words.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Standing {
    /// The verdict, or else the first error.
    pub finding: Result<Finding, String>,
    /// Whether the problem has no rules, so that there is no instance to name.
    pub is_plain: bool,
    /// The first of its warnings.
    pub warnings: Vec<String>,
}

impl Survey {
    /// What is said wherever the verdicts of a range are shown.
    pub const LIMIT: &str =
        "Each verdict is for its own values. The table proves nothing beyond its range.";

    /// `list`, with nothing tried.
    pub fn new(list: &ProblemList) -> Self {
        let (title, groups) = (list.title().map(String::from), list.groups().into());
        Self { title, groups, standings: Vec::new() }
    }

    /// How many problems there are.
    pub fn count(&self) -> usize {
        self.groups.last().map_or(0, |last| last.positions.end)
    }

    /// Whether each has been tried.
    pub fn is_complete(&self) -> bool {
        self.standings.len() == self.count()
    }

    /// Whether any has a `for` line.
    pub fn has_parameters(&self) -> bool {
        self.groups.iter().any(|it| !it.parameters.is_empty())
    }

    /// The group of the problem at `position`.
    pub fn group(&self, position: usize) -> Option<&Group> {
        self.groups.get(self.groups.partition_point(|it| it.positions.end <= position))
    }

    /// The rows of the grid of `group`, in which its last parameter runs across.
    pub fn rows(group: &Group) -> impl Iterator<Item = Range<usize>> + use<> {
        let width = group.parameters.last().map_or(1, Parameter::count);
        group.positions.clone().step_by(width).map(move |start| start..start + width)
    }

    /// What the row of `group` that begins at `start` is called, as in "a = 4".
    pub fn row_title(group: &Group, start: usize) -> String {
        let values = group.values(start);
        Self::spelt(values.split_last().map_or(&[], |(_, down)| down))
    }

    /// "a = 4, b = 2".
    pub fn spelt(values: &[(char, u64)]) -> String {
        Vec::from_iter(values.iter().map(|(name, value)| format!("{name} = {value}"))).join(", ")
    }

    /// What the signs among the standings so far mean.
    pub fn key(&self) -> Vec<(&'static str, &'static str)> {
        let has = |test: fn(&Standing) -> bool| self.standings.iter().any(test);
        let key = [
            ("✓", "unifiable", has(|it| it.finding == Ok(Finding::Unifiable))),
            ("✗", "not unifiable", has(|it| it.fails() && it.is_plain)),
            ("✗ k", "instance k is the first to fail", has(|it| it.fails() && !it.is_plain)),
            ("?", "undecided", has(|it| matches!(it.finding, Ok(Finding::CheckedTo(_))))),
            ("!", "has an error", has(|it| it.finding.is_err())),
            ("*", "has a warning", has(|it| !it.warnings.is_empty())),
            (Standing::UNTRIED, "not tried", !self.is_complete()),
        ];
        key.into_iter().filter(|it| it.2).map(|(sign, meaning, _)| (sign, meaning)).collect()
    }
}

impl Standing {
    /// The sign of a problem that has no standing yet.
    pub const UNTRIED: &str = "…";

    /// That of `problem`, whose search has ended in `verdict`.
    pub fn new(problem: &Problem, verdict: Verdict) -> Self {
        let warnings = problem.warnings().iter().take(MAX_WARNINGS);
        Self {
            finding: Ok(verdict.into()),
            is_plain: problem.rules().is_empty(),
            warnings: warnings.map(|it| it.message.clone()).collect(),
        }
    }

    /// That of a problem with `errors`.
    pub fn unreadable(errors: &Errors) -> Self {
        Self::error(errors.diagnostics().first().map(ToString::to_string).unwrap_or_default())
    }

    /// That of a problem which gets no verdict, for this `reason`.
    pub fn error(reason: String) -> Self {
        Self { finding: Err(reason), is_plain: true, warnings: Vec::new() }
    }

    /// It in the few characters that [`Survey::key`] explains.
    pub fn sign(&self) -> String {
        let sign = match self.finding {
            Ok(Finding::Unifiable) => "✓".into(),
            Ok(Finding::FailsAt(_)) if self.is_plain => "✗".into(),
            Ok(Finding::FailsAt(instance)) => format!("✗ {instance}"),
            Ok(Finding::CheckedTo(_)) => "?".into(),
            Err(_) => "!".into(),
        };
        if self.warnings.is_empty() { sign } else { sign + "*" }
    }

    fn fails(&self) -> bool {
        matches!(self.finding, Ok(Finding::FailsAt(_)))
    }
}

impl fmt::Display for Standing {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.finding {
            Ok(Finding::FailsAt(instance)) if !self.is_plain => {
                write!(f, "Fails at instance {instance}")
            }
            Ok(finding) => write!(f, "{finding}"),
            Err(_) => f.write_str("Has an error"),
        }?;
        f.write_str(if self.warnings.is_empty() { "" } else { ", with a warning" })
    }
}
