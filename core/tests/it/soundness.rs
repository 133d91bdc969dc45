//! No verdict is wrong. `./dev faults` runs these tests again on a search that is broken on purpose.

use std::cell::Cell;

use proptest::prelude::*;
use schunif::json::Search;
use schunif::{Class, Verdict};

use crate::generate::{branching_against_finite, planted, problems, seeded};
use crate::oracle::Plain;
use crate::{BUDGET, problem};

/// Compares the verdict with unfolding, and returns it.
fn verified(text: &str) -> Verdict {
    let (problem, plain) = (problem(text), Plain::parse(text));
    let bound = if problem.class() <= Class::Uniform { 90 } else { 24 };
    let verdict = Search::new(&problem).run(BUDGET);
    match verdict {
        Verdict::NotUnifiable { instance, .. } => assert_least_failure(&plain, instance),
        Verdict::Undecided { checked_to, .. } => assert!(!plain.fails(checked_to.min(bound))),
        _ => assert!(!plain.fails(bound), "wrong verdict: instance {bound} fails"),
    }
    verdict
}

fn assert_least_failure(plain: &Plain, instance: u64) {
    assert!(plain.fails(instance), "wrong verdict: instance {instance} does not fail");
    assert!(instance == 0 || !plain.fails(instance - 1), "wrong verdict: an earlier one fails");
}

#[test]
fn verdicts_agree_with_unfolding() {
    let (proved, refuted) = (Cell::new(0), Cell::new(0));
    proptest!(seeded(1, 2_000), |(text in problems())| {
        match verified(&text) {
            Verdict::Unifiable => proved.update(|count| count + 1),
            Verdict::NotUnifiable { .. } => refuted.update(|count| count + 1),
            _ => {}
        }
    });
    assert!(proved.get() > 800 && refuted.get() > 500, "{proved:?}, {refuted:?}");
}

#[test]
fn frontiers_that_split_differently_among_chains_do_not_match() {
    let wide = "f(Y[0],L_0) =?= R_0\nL <== f(L_4,f(X[0],L_1))\nR <== f(a,f(Z[0],Z[0]))";
    let short = "P <== f(P_1,Q_4)\nP_0 =?= R_0\nQ <== g(X[0])\nR <== f(Y[0],Y[0])";
    assert!(matches!(verified(wide), Verdict::NotUnifiable { instance: 5, .. }));
    assert!(matches!(verified(short), Verdict::NotUnifiable { instance: 2, .. }));
}

proptest! {
    #![proptest_config(seeded(2, 500))]

    #[test]
    fn a_branching_rule_against_a_finite_one(text in branching_against_finite()) {
        verified(&text);
    }
}

proptest! {
    #![proptest_config(seeded(3, 50))]

    #[test]
    fn failures_planted_far_beyond_an_apparent_repeat_are_found((text, by) in planted()) {
        let verdict = problem(&text).decide();
        prop_assert_ne!(verdict, Verdict::Unifiable, "wrong verdict: instance {} fails", by);
        let Verdict::NotUnifiable { instance, .. } = verdict else { panic!("{verdict:?}") };
        prop_assert!((500..=by).contains(&instance), "{}", instance);
        assert_least_failure(&Plain::parse(&text), instance);
    }
}
