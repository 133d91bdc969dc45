//! The problems of a list as questions to hand out, and as their worked solutions.

use std::collections::BTreeSet;

use schunif::{BindingNotation, Entry, Problem, ProblemList, Reading, Search};

use crate::chapter::Chapter;
use crate::chapters::{Statement, Subject};
use crate::findings::Findings;
use crate::listing::{Listing, Room};

/// The most variables or constants that the top of a sheet names.
const MAX_NAMES: usize = 12;

/// What [`Format::write_sheet`](crate::Format::write_sheet) writes.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Sheet {
    pub(crate) title: String,
    /// Its problems, in order.
    pub problems: Vec<SheetProblem>,
}

/// One problem of a [`Sheet`].
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct SheetProblem {
    pub(crate) heading: String,
    pub(crate) question: String,
    pub(crate) lines: Listing,
    pub(crate) is_plain: bool,
    /// It as the text of a live block, under its line of options.
    pub(crate) typed: String,
    pub(crate) reading: Option<Reading>,
    /// A question has none, since some tell the answer.
    pub(crate) warnings: Vec<String>,
    pub(crate) solution: Vec<Chapter>,
}

impl Sheet {
    /// The sheet for `list`, as yet without its problems.
    pub fn new(list: &ProblemList, has_solutions: bool) -> Self {
        let title = list.title().unwrap_or("Unification problems");
        let title = if has_solutions { format!("{title}: solutions") } else { title.into() };
        Self { title, problems: Vec::new() }
    }

    /// One reading for the names of all problems, if they have one and no name has two roles.
    pub(crate) fn reading(&self) -> Option<Reading> {
        let all: Vec<_> =
            self.problems.iter().map(|it| it.reading.as_ref()).collect::<Option<_>>()?;
        let joined = |names: fn(&Reading) -> &[String]| {
            Vec::from_iter(BTreeSet::from_iter(all.iter().flat_map(|it| names(it)).cloned()))
        };
        let mut whole = (*all.first()?).clone();
        whole.variables = joined(|it| &it.variables);
        whole.constants = joined(|it| &it.constants);
        whole.operators = joined(|it| &it.operators);
        let is_short = whole.variables.len().max(whole.constants.len()) <= MAX_NAMES;
        let is_alike = all.iter().all(|it| it.convention == whole.convention);
        (is_short && is_alike && whole.variables.iter().all(|it| !whole.constants.contains(it)))
            .then_some(whole)
    }
}

impl SheetProblem {
    /// The question on `entry`, which was read as `problem`.
    pub fn question(entry: &Entry, problem: &Problem, notation: BindingNotation) -> Self {
        let setting = Setting::new(entry, problem, notation);
        Self {
            heading: heading(entry),
            question: setting.question(),
            lines: Statement::new(problem, Room::WHOLE).lines,
            is_plain: setting.is_plain,
            typed: setting.block(problem, &format!(" exercise={}", setting.exercise)),
            reading: problem.reading().cloned(),
            warnings: Vec::new(),
            solution: Vec::new(),
        }
    }

    /// The same with its worked solution, from a `search` that has had all of its budget.
    pub fn solved(
        entry: &Entry,
        problem: &Problem,
        notation: BindingNotation,
        search: Search,
    ) -> Self {
        let setting = Setting::new(entry, problem, notation);
        let mut findings = Findings::complete(problem.clone(), search);
        findings.set_notation(setting.notation);
        let mut subjects = findings.contents();
        subjects.retain(|&it| it != Subject::Problem);
        subjects.splice(..0, setting.asked_instance().map(Subject::Unfolded));
        Self {
            typed: setting.block(problem, ""),
            warnings: findings.caveats().warnings,
            solution: findings.account(&subjects, Room::FILE).chapters,
            ..Self::question(entry, problem, notation)
        }
    }
}

/// "Problem 3", and after that the title of `entry` if it says more.
fn heading(entry: &Entry) -> String {
    let (number, title) = (entry.position + 1, entry.title());
    let has_number = title.contains(char::is_numeric);
    if has_number && (title.starts_with("Problem ") || title.starts_with("Exercise ")) {
        title
    } else if title.chars().all(|c| c.is_ascii_digit() || "().:".contains(c)) {
        format!("Problem {}", title.trim_matches(|c: char| !c.is_numeric()))
    } else {
        format!("Problem {number}{} {title}", if title.starts_with('(') { "" } else { ":" })
    }
}

/// What is asked of a problem, as its own options have it.
struct Setting<'a> {
    exercise: &'a str,
    instance: u64,
    notation: BindingNotation,
    is_plain: bool,
}

impl<'a> Setting<'a> {
    fn new(entry: &Entry<'a>, problem: &Problem, notation: BindingNotation) -> Self {
        let option = |name| entry.group.options.iter().rev().find_map(|it| it.strip_prefix(name));
        let is_plain = problem.rules().is_empty();
        Self {
            exercise: option("exercise=").unwrap_or(if is_plain { "unifier" } else { "verdict" }),
            instance: option("instance=").and_then(|it| it.parse().ok()).unwrap_or(0),
            notation: option("notation=").and_then(BindingNotation::named).unwrap_or(notation),
            is_plain,
        }
    }

    /// The one instance that the question is about, if it is not about all of them.
    fn asked_instance(&self) -> Option<u64> {
        match self.exercise {
            _ if self.is_plain => None,
            "unifier" | "derive" => Some(self.instance),
            "unfold" => Some(self.instance.saturating_add(1)),
            _ => None,
        }
    }

    fn question(&self) -> String {
        match (self.exercise, self.asked_instance()) {
            ("verdict", _) if self.is_plain => "Decide whether there is a unifier.".into(),
            _ if self.is_plain => "Find a most general unifier, or show that there is none.".into(),
            ("unfold", Some(instance)) => format!("Write out instance {instance}."),
            (_, Some(instance)) => format!(
                "Find a most general unifier of instance {instance}, or show that it has none."
            ),
            ("mu" | "store", _) => {
                "Go from store to store, until one fails or repeats. For a repeat, give μ.".into()
            }
            _ => "Decide whether every instance has a unifier. If not, give the first that fails."
                .into(),
        }
    }

    /// `problem` as it is printed, which has no comment to tell the answer, under its options.
    fn block(&self, problem: &Problem, exercise: &str) -> String {
        let Self { instance, notation, .. } = self;
        format!("# instance={instance} view=run notation={}{exercise}\n{problem}", notation.name())
    }
}
