//! Texts as people type them, from `tests/typed.jsonl`.

use schunif::{Diagnostic, Notation, Problem, Verdict};
use serde::Deserialize;

/// A text with its verdict or its error. `warning` and `error` are patterns for the wording, which
/// the snapshot here covers more closely.
#[derive(Deserialize)]
pub(crate) struct Case {
    pub(crate) text: String,
    verdict: Option<String>,
    instance: Option<u64>,
    warning: Option<String>,
}

pub(crate) fn cases() -> impl Iterator<Item = Case> {
    include_str!("../../../tests/typed.jsonl")
        .lines()
        .map(|line| serde_json::from_str(line).unwrap())
}

/// The errors, or else the warnings.
pub(crate) fn diagnostics(text: &str) -> Vec<Diagnostic> {
    match text.parse::<Problem>() {
        Ok(problem) => problem.warnings().to_vec(),
        Err(errors) => errors.diagnostics().to_vec(),
    }
}

#[test]
fn each_text_gets_its_verdict_warning_or_error() {
    for Case { text, verdict, instance, warning } in cases() {
        let found = text.parse::<Problem>().ok().map(|problem| {
            let (verdict, instance) = match problem.decide() {
                Verdict::Unifiable => ("unifiable", None),
                Verdict::NotUnifiable { instance, .. } => ("not-unifiable", Some(instance)),
                _ => ("undecided", None),
            };
            (verdict, instance, !problem.warnings().is_empty())
        });
        let expected = verdict.as_deref().map(|verdict| (verdict, instance, warning.is_some()));
        assert_eq!(found, expected, "{text}");
    }
}

#[test]
fn each_problem_prints_and_reads_back_in_every_notation() {
    for read in cases().filter_map(|case| case.text.parse::<Problem>().ok()) {
        for notation in [Notation::Su, Notation::Paper, Notation::Latex] {
            let again = crate::problem(&read.print(notation));
            assert_eq!(again, read);
            assert_eq!(again.decide(), read.decide(), "{read}");
        }
    }
}

#[test]
fn each_edit_removes_its_diagnostic() {
    let mut edits = 0;
    for Case { text, .. } in cases() {
        let before = diagnostics(&text);
        for diagnostic in &before {
            let count = |all: &[Diagnostic]| {
                all.iter().filter(|it| it.reason() == diagnostic.reason()).count()
            };
            for edit in &diagnostic.edits {
                let mut edited = text.clone();
                edited.replace_range(edit.span.clone(), &edit.replacement);
                assert!(count(&diagnostics(&edited)) < count(&before), "{text}\nbecame\n{edited}");
                assert!(
                    text.parse::<Problem>().is_err() || edited.parse::<Problem>().is_ok(),
                    "{edited}"
                );
                edits += 1;
            }
        }
    }
    assert!(edits > 30);
}

#[test]
fn wording() {
    let mut all = String::new();
    for Case { text, .. } in cases() {
        for diagnostic in diagnostics(&text) {
            all += &format!("{}\n  {diagnostic}\n", text.replace('\n', " ⏎ "));
            all.extend(diagnostic.edits.iter().map(|edit| format!("  [{}]\n", edit.label)));
        }
    }
    insta::assert_snapshot!(all);
}
