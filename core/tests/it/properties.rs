//! Seeded comparisons of independent routes to one answer.

use std::collections::{BTreeSet, HashMap};

use proptest::prelude::*;
use schunif::decide::{FailureKind, Search, Solution, Stop, Verdict};
use schunif::paper::{Run, primitive};
use schunif::{Class, unfold};

use crate::generate::{lines, problems, seeded};
use crate::oracle::{Plain, Tree};
use crate::{BUDGET, problem};

fn solve(text: &str) -> Solution {
    let mut search = Search::new(&problem(text));
    search.run(BUDGET);
    search.solution()
}

/// A problem, and the same with its lines shuffled, its sides swapped and its symbols renamed.
fn restated() -> impl Strategy<Value = (String, String)> {
    let names = Just(vec!["A", "Ω", "Zed", "M", "Q", "V", "K", "B"]).prop_shuffle();
    let orders = lines().prop_flat_map(|lines| (Just(lines.clone()), Just(lines).prop_shuffle()));
    (orders, names, any::<u16>()).prop_map(|((lines, shuffled), names, swaps)| {
        let swap = |(at, line): (usize, &String)| match line.split_once(" =?= ") {
            Some((s, t)) if swaps >> at & 1 == 1 => format!("{t} =?= {s}"),
            _ => line.clone(),
        };
        let swapped: Vec<_> = shuffled.iter().enumerate().map(swap).collect();
        let rename = |c: char| match "LRSTXYZW".find(c) {
            Some(at) => names[at].into(),
            None => c.to_string().replace('f', "pair"),
        };
        (lines.join("\n"), swapped.join("\n").chars().map(rename).collect())
    })
}

/// `tree` with its variables renamed by `mu`. The parts of a hidden term have no order.
fn renamed(tree: &Tree, mu: &HashMap<String, String>) -> String {
    match tree {
        Tree::App(name, args) => {
            let mut args: Vec<_> = args.iter().map(|arg| renamed(arg, mu)).collect();
            if name.starts_with('□') {
                args.sort();
            }
            format!("{name}({})", args.join(","))
        }
        Tree::Var { name, offset, .. } => {
            let variable = format!("{name} {offset}");
            mu.get(&variable).unwrap_or(&variable).clone()
        }
    }
}

proptest! {
    #![proptest_config(seeded(4, 600))]

    #[test]
    fn names_order_and_sides_do_not_change_a_verdict((text, restated) in restated()) {
        let verdicts = [solve(&text).verdict, solve(&restated).verdict];
        let undecided = verdicts.iter().any(|verdict| matches!(verdict, Verdict::Undecided { .. }));
        prop_assert!(undecided || verdicts[0] == verdicts[1], "{:?}", verdicts);
    }

    #[test]
    fn the_checker_rejects_nothing_that_the_search_proposes(text in problems()) {
        let mut search = Search::new(&problem(&text));
        let mut budgets = (0..).map(|doublings| 50 << doublings).take_while(|&it| it <= BUDGET);
        while budgets.next().is_some_and(|it| matches!(search.run(it), Verdict::Undecided { .. })) {
            prop_assert!(search.solution().tried.iter().all(|tried| tried.stop != Stop::Rejected));
        }
    }

    #[test]
    fn the_links_of_a_failure_follow_one_another(text in problems()) {
        let Some(failure) = solve(&text).failure else { return Ok(()) };
        let links = &failure.links;
        let wraps = usize::from(failure.kind == FailureKind::Cycle);
        for (link, next) in links.iter().zip(links.iter().cycle().skip(1)).take(links.len() - 1 + wraps) {
            let follows = link.right == next.left || (wraps == 1 && link.right.contains(&next.left));
            prop_assert!(follows || next.omitted_before > 0 || link.right.contains('…'), "{:#?}", links);
        }
    }

    #[test]
    fn mu_takes_the_later_state_to_the_earlier(text in problems()) {
        let Some(repeat) = solve(&text).proof.and_then(|proof| proof.repeat) else { return Ok(()) };
        let identity = HashMap::new();
        let plain = |term: &str| renamed(&Tree::parse(term), &identity);
        let mu: HashMap<_, _> = repeat.mu.unwrap().iter().map(|(x, y)| (plain(x), plain(y))).collect();
        prop_assert_eq!(mu.values().collect::<BTreeSet<_>>().len(), mu.len(), "μ is one to one");
        let image = |store: &[String], mu| -> Vec<Vec<String>> {
            let sides = |binding: &String| binding.split("=?=").map(|side| renamed(&Tree::parse(side), mu)).collect();
            store.iter().map(sides).collect()
        };
        prop_assert_eq!(image(&repeat.later_store, &mu), image(&repeat.earlier_store, &identity));
    }

    #[test]
    fn unfold_agrees_with_the_oracle(text in problems(), instance in 0..8_u64) {
        let unfolded = unfold(&problem(&text), instance).unwrap();
        prop_assert_eq!(unfolded.unifier.is_none(), Plain::parse(&text).fails(instance));
    }
}

fn exact_transformations() -> impl Strategy<Value = (String, String)> {
    problems().prop_filter_map("Theorem 1 must apply exactly", |text| {
        let uniform = Some(problem(&text)).filter(|problem| problem.class() == Class::Uniform)?;
        let result = primitive(&uniform).unwrap();
        result.exact.then_some((text, result.problem))
    })
}

proptest! {
    #![proptest_config(seeded(5, 200))]

    #[test]
    fn a_search_in_slices_ends_where_an_unbroken_one_does(text in problems(), slice in 500..5_000_usize) {
        let (mut sliced, mut whole) = (Search::new(&problem(&text)), Search::new(&problem(&text)));
        for budget in (0..1_000_000).step_by(slice).chain([1_000_000]) {
            sliced.run(budget);
        }
        whole.run(1_000_000);
        prop_assert_eq!(sliced.solution(), whole.solution());
    }

    #[test]
    fn a_run_in_slices_ends_where_an_unbroken_one_does(text in problems()) {
        let mut sliced = Run::new(&problem(&text));
        for budget in (0..40_000).step_by(1_777) {
            sliced.finish(budget);
        }
        prop_assert_eq!(sliced.finish(40_000), Run::new(&problem(&text)).finish(40_000));
    }

    #[test]
    fn an_exact_transformation_keeps_the_failing_instances((text, result) in exact_transformations()) {
        prop_assert_eq!(problem(&result).class(), Class::Primitive);
        let (before, after) = (Plain::parse(&text), Plain::parse(&result));
        for instance in [0, 1, 2, 3, 5, 20] {
            prop_assert_eq!(before.fails(instance), after.fails(instance), "instance {}", instance);
        }
    }

    #[test]
    fn a_derivation_replays_to_the_store(text in problems()) {
        let mut run = Run::new(&problem(&text));
        run.extend(4, BUDGET);
        for instance in (0..5).map_while(|i| run.instance(i)) {
            let derivation = run.derivation(instance.instance).unwrap();
            for (done, step) in derivation.steps.iter().enumerate() {
                let active = derivation.configuration(done).active;
                prop_assert!(step.premises.iter().all(|premise| active.contains(premise)));
            }
            let store = derivation.configuration(usize::MAX).store;
            let replayed: BTreeSet<_> = store.iter().map(|&at| &derivation.equations[at]).collect();
            prop_assert_eq!(replayed, instance.store.iter().collect());
        }
    }
}
