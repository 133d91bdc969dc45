//! Texts that stand for many problems.

mod cells;
mod definitions;
mod parts;

use schunif::{Diagnostic, Problem, ProblemList, Reason};

fn list(text: &str) -> ProblemList {
    text.parse().unwrap_or_else(|errors| panic!("{errors}\nin {text}"))
}

#[track_caller]
fn assert_stands_for(text: &str, meant: &[&str]) {
    let read = |entry: schunif::Entry| entry.problem.unwrap_or_else(|it| panic!("{it}\nin {text}"));
    let problems: Vec<Problem> = list(text).entries().map(read).collect();
    assert_eq!(problems, Vec::from_iter(meant.iter().map(|it| crate::problem(it))), "{text}");
}

/// The errors of the list, or of its first problem that has any, or else the warnings of its last.
fn diagnostics(text: &str) -> Vec<Diagnostic> {
    let problems =
        text.parse::<ProblemList>().and_then(|list| list.entries().map(|it| it.problem).collect());
    match problems {
        Ok::<Vec<_>, _>(problems) => problems.last().unwrap().warnings().to_vec(),
        Err(errors) => errors.diagnostics().to_vec(),
    }
}

/// The reason of the first of those, and what it points at.
#[track_caller]
fn fault(text: &str) -> (Reason, &str) {
    let first =
        diagnostics(text).into_iter().next().unwrap_or_else(|| panic!("no fault in {text}"));
    (first.reason().unwrap().clone(), &text[first.span])
}

/// `text` after the first edit that is offered for it.
fn mended(text: &str, diagnostic: &Diagnostic) -> String {
    let (mut text, edit) = (text.to_owned(), &diagnostic.edits[0]);
    text.replace_range(edit.span.clone(), &edit.replacement);
    text
}
