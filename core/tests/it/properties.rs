//! Seeded comparisons of independent routes to one answer.

use fastrand::Rng;
use schunif::decide::{FailureKind, Search, Verdict, decide};
use schunif::paper::{Run, primitive};
use schunif::{Class, unfold};

use crate::generate::{planted, random};
use crate::oracle::Plain;
use crate::problem;

/// Enough for nearly every proof, and small enough for the undecided problems to be quick.
pub(crate) const BUDGET: u64 = 400_000;

pub(crate) fn problems(seed: u64, count: usize) -> impl Iterator<Item = String> {
    let mut rng = Rng::with_seed(seed);
    std::iter::repeat_with(move || random(&mut rng)).take(count)
}

fn verdict(text: &str) -> Verdict {
    Search::new(&problem(text)).run(BUDGET)
}

fn assert_least_failure(text: &str, instance: u64) {
    let plain = Plain::parse(text);
    assert!(plain.fails(instance), "instance {instance} does not fail in\n{text}");
    assert!(instance == 0 || !plain.fails(instance - 1), "one before {instance} fails in\n{text}");
}

#[test]
fn verdicts_agree_with_unfolding() {
    let mut counts = [0; 3];
    for text in problems(1, 3_000) {
        let bound = if problem(&text).class() <= Class::Uniform { 90 } else { 24 };
        match verdict(&text) {
            Verdict::NotUnifiable { instance, .. } => {
                assert_least_failure(&text, instance);
                counts[0] += 1;
            }
            Verdict::Undecided { checked_to, .. } => {
                assert!(!Plain::parse(&text).fails(checked_to.min(bound)), "{text}");
                counts[1] += 1;
            }
            _ => {
                assert!(!Plain::parse(&text).fails(bound), "{text}");
                counts[2] += 1;
            }
        }
    }
    assert!(counts[0] > 500 && counts[1] < 150 && counts[2] > 1_000, "{counts:?}");
}

#[test]
fn failures_planted_far_beyond_an_apparent_repeat_are_found() {
    let mut rng = Rng::with_seed(2);
    for _ in 0..40 {
        let (text, by) = planted(&mut rng);
        let Verdict::NotUnifiable { instance, .. } = decide(&problem(&text)) else {
            panic!("instance {by} fails, but that was missed in\n{text}");
        };
        assert!((500..=by).contains(&instance), "{instance} in\n{text}");
        assert_least_failure(&text, instance);
    }
}

#[test]
fn names_order_and_sides_do_not_change_a_verdict() {
    let mut rng = Rng::with_seed(3);
    for text in problems(3, 600) {
        let mut swap = |line: &str| match line.split_once(" =?= ") {
            Some((s, t)) if rng.bool() => format!("{t} =?= {s}"),
            _ => line.into(),
        };
        let mut lines: Vec<_> = text.lines().map(&mut swap).collect();
        rng.shuffle(&mut lines);
        let renamed = lines
            .join("\n")
            .replace('X', "Ω")
            .replace('L', "Zed")
            .replace('f', "pair")
            .replace('W', "A");
        let verdicts = [verdict(&text), verdict(&renamed)];
        let undecided = verdicts.iter().any(|verdict| matches!(verdict, Verdict::Undecided { .. }));
        assert!(undecided || verdicts[0] == verdicts[1], "{verdicts:?} for\n{text}");
    }
}

#[test]
fn a_search_in_slices_ends_where_an_unbroken_one_does() {
    for text in problems(4, 300) {
        let (mut sliced, mut whole) = (Search::new(&problem(&text)), Search::new(&problem(&text)));
        for budget in (0..100_000).step_by(777).chain([100_000]) {
            sliced.run(budget);
        }
        whole.run(100_000);
        assert_eq!(sliced.solution(), whole.solution(), "{text}");
    }
}

#[test]
fn a_run_in_slices_ends_where_an_unbroken_one_does() {
    for text in problems(5, 200) {
        let mut sliced = Run::new(&problem(&text));
        for budget in (0..40_000).step_by(1_777) {
            sliced.finish(budget);
        }
        assert_eq!(sliced.finish(40_000), Run::new(&problem(&text)).finish(40_000), "{text}");
    }
}

#[test]
fn evidence_is_well_formed() {
    for text in problems(6, 1_000) {
        let mut search = Search::new(&problem(&text));
        search.run(BUDGET);
        let solution = search.solution();
        if let Some(failure) = solution.failure {
            let links = &failure.links;
            let wraps = usize::from(failure.kind == FailureKind::Cycle);
            for (link, next) in
                links.iter().zip(links.iter().cycle().skip(1)).take(links.len() - 1 + wraps)
            {
                let follows =
                    link.right == next.left || (wraps == 1 && link.right.contains(&next.left));
                assert!(
                    follows || next.omitted_before > 0 || link.right.contains('…'),
                    "{links:#?}\n{text}"
                );
            }
        }
        if let Some(repeat) = solution.proof.and_then(|proof| proof.repeat) {
            let shape = |binding: &String| {
                binding.chars().filter(|c| "f(,)gab□".contains(*c)).collect::<String>()
            };
            assert!(
                repeat.later_store.iter().map(shape).eq(repeat.earlier_store.iter().map(shape)),
                "{text}"
            );
        }
    }
}

#[test]
fn unfold_agrees_with_the_oracle() {
    for (text, instance) in problems(7, 600).zip((0..8).cycle()) {
        let unfolded = unfold(&problem(&text), instance).unwrap();
        assert_eq!(
            unfolded.unifier.is_none(),
            Plain::parse(&text).fails(instance),
            "{instance} in\n{text}"
        );
    }
}

#[test]
fn an_exact_transformation_keeps_the_failing_instances() {
    let mut checked = 0;
    for text in problems(8, 2_000).filter(|text| problem(text).class() == Class::Uniform) {
        let result = primitive(&problem(&text)).unwrap();
        assert_eq!(problem(&result.problem).class(), Class::Primitive);
        if result.exact {
            let (before, after) = (Plain::parse(&text), Plain::parse(&result.problem));
            assert!(
                [0, 1, 2, 3, 5, 20].iter().all(|&n| before.fails(n) == after.fails(n)),
                "{text}"
            );
            checked += 1;
        }
    }
    assert!(checked > 100, "{checked}");
}

#[test]
fn a_derivation_replays_to_the_store() {
    for text in problems(9, 300) {
        let mut run = Run::new(&problem(&text));
        run.extend(4, BUDGET);
        for instance in (0..5).map_while(|i| run.instance(i)) {
            let derivation = run.derivation(instance.instance).unwrap();
            for (done, step) in derivation.steps.iter().enumerate() {
                let active = derivation.configuration(done).active;
                assert!(step.premises.iter().all(|premise| active.contains(premise)), "{text}");
            }
            let store = derivation.configuration(usize::MAX).store;
            let mut replayed: Vec<_> =
                store.iter().map(|&at| derivation.equations[at].clone()).collect();
            let mut expected = instance.store;
            replayed.sort();
            expected.sort();
            assert_eq!(replayed, expected, "{text}");
        }
    }
}
