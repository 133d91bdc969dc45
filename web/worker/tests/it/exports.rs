//! The files that the page saves.

use schunif::{Run, json};
use schunif_account::{Finding, Subject};
use schunif_protocol::{Effort, Export, Exported, Goal};
use schunif_worker::Worker;

use crate::page::{LATE_CLASH, Page, RUNNING};

const LATE_CYCLE: &str = include_str!("../../../../examples/08-late-cycle.su");
const HALVING: &str = include_str!("../../../../examples/14-halving.su");

/// The text of the file, and why it is cut.
fn file(page: &mut Page, export: Export) -> (String, Option<String>) {
    match page.ask(export) {
        Exported::File { text, cut } => (text, cut),
        Exported::Progress { .. } => unreachable!("it is asked until it is whole"),
    }
}

fn sections(latex: &str) -> Vec<&str> {
    latex.lines().filter_map(|line| line.strip_prefix(r"\section*{")?.strip_suffix('}')).collect()
}

#[test]
fn a_whole_run_goes_to_the_failing_instance_though_the_procedure_stops_sooner() {
    let (latex, cut) = file(&mut Page::new(LATE_CYCLE), Export::Run(0));
    assert!(latex.contains("Instance 5 is the first that fails"));
    assert_eq!((sections(&latex).last(), cut), (Some(&"Instance 5"), None));
}

#[test]
fn an_instance_without_a_store_tells_of_the_failure() {
    let mut page = Page::new(LATE_CLASH);
    for export in [Export::Instance(14), Export::Run(14), Export::View(vec![Subject::Rules(20)])] {
        let (latex, cut) = file(&mut page, export);
        assert!(latex.contains("Instance 14 fails: ") && cut.is_none(), "{latex}");
    }
}

#[test]
fn a_whole_run_has_the_proof_and_the_unifier() {
    let (latex, _) = file(&mut Page::new(RUNNING), Export::Run(0));
    let expected =
        ["Problem", "Verdict", "Stores", "The repeat", "Checked proof", "Solution", "Instance 0"];
    assert_eq!(sections(&latex)[..7], expected);
}

#[test]
fn a_plain_problem_exports_its_steps_and_no_store() {
    let mut page = Page::new("f(x, g(y)) = f(g(a), x)");
    for export in [Export::Instance(0), Export::Run(0)] {
        let (latex, _) = file(&mut page, export);
        assert_eq!(sections(&latex), ["Problem", "Verdict", "Steps", "Solution"]);
        assert!(latex.contains("Decompose") && !latex.to_lowercase().contains("store"));
    }
}

#[test]
fn the_json_is_that_of_the_library() {
    for text in [RUNNING, LATE_CLASH, LATE_CYCLE, "f(x) = f(a)", "L_0 = f(a); L <== g(L_1)"] {
        for through in [0, 15] {
            let problem = text.parse().unwrap();
            let trace = json::trace(&problem, through, Run::DEFAULT_BUDGET);
            let expected = serde_json::to_string(&problem.annotate(trace)).unwrap();
            assert_eq!(file(&mut Page::new(text), Export::Json(through)), (expected, None));
        }
    }
}

#[test]
fn the_exported_run_has_the_verdict_of_a_further_search() {
    let mut page = Page::new("X[140000] = a; L_0 = R_0; L <== f(X[0],L_1); R <== f(b,R_1)");
    assert!(matches!(page.summary().finding, Finding::CheckedTo(_)));
    page.work(Goal { effort: Effort { search: 2, run: 1 }, through: 0 });
    assert!(file(&mut page, Export::Run(0)).0.contains("Instance 140001 is the first that fails"));
    assert!(file(&mut page, Export::Json(0)).0.contains(r#""verdict":"not-unifiable""#));
}

#[test]
fn a_long_run_ends_at_the_cap_on_instances_and_says_so() {
    let mut page = Page::new("L_0 = X[0]; L <== f(a, L_1)");
    page.work(Goal { through: 1_200, ..Goal::default() });
    let (json, cut) = file(&mut page, Export::Json(100_000));
    let trace: serde_json::Value = serde_json::from_str(&json).unwrap();
    assert_eq!(trace["instances"].as_array().unwrap().len() as u64, Export::MAX_INSTANCES);
    assert_eq!(trace["cut_short"], true);
    assert_eq!(cut, Some(format!("The file ends at instance 999. {}", Export::CAP)));
}

#[test]
fn a_large_run_comes_in_slices_and_ends_at_the_cap_on_bytes() {
    let mut page = Page::new(HALVING);
    page.work(Goal { through: 200, ..Goal::default() });
    let percents = [(); 3].map(|()| match page.ask_once(Export::Run(200)) {
        Exported::Progress { percent, .. } => percent,
        Exported::File { .. } => 100,
    });
    assert!(percents.is_sorted_by(|a, b| a < b) && percents[2] < 100, "{percents:?}");

    // A worker that takes over begins again.
    page.worker = Worker::default();
    let (latex, cut) = file(&mut page, Export::Run(200));
    assert!(latex.len() < Export::MAX_BYTES * 11 / 10, "{}", latex.len());
    assert!(latex.contains(&cut.unwrap()) && latex.contains(r"\section*{Instance 0}"));
    assert_eq!(sections(&latex).last(), Some(&"This file is cut"));
}

#[test]
fn no_view_of_a_failing_instance_is_copied_without_a_word_of_the_failure() {
    let mut page = Page::new(LATE_CYCLE);
    let subjects =
        [Subject::Stores, Subject::Instance, Subject::Rules, |at| Subject::Store(at, None)];
    for subject in subjects {
        let (latex, _) = file(&mut page, Export::View(vec![subject(6)]));
        assert!(latex.contains("Instance 5 and all after it fail"), "{latex}");
    }
}

#[test]
fn an_instance_that_the_run_has_not_come_to_is_said_to_be_missing() {
    let (latex, cut) = file(&mut Page::new(HALVING), Export::Instance(500));
    assert!(latex.contains(&cut.unwrap()) && latex.contains("short of instance 500"));
}
