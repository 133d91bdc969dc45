//! Seeded comparisons of independent routes to one answer.

use std::collections::BTreeSet;

use proptest::prelude::*;
use schunif::{
    Class, Equation, FailureKind, Run, Search, Solution, Stop, Substitution, Term, Verdict,
    primitive, solve_instance,
};

use crate::generate::{holds_for_enough, lines, problems, seeded};
use crate::oracle::Plain;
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

/// `term` with the parts of each hidden term sorted, since they have no order.
fn sorted(term: &Term) -> Term {
    if term.as_variable().is_some() {
        return term.clone();
    }
    let mut args: Vec<_> = term.args().iter().map(sorted).collect();
    if term.name().starts_with('□') {
        args.sort_by_key(Term::to_string);
    }
    Term::function(term.name(), args)
}

fn image(store: &[Equation], substitution: &Substitution) -> Vec<Equation> {
    store.iter().map(|binding| binding.map(|side| sorted(&substitution.apply(side)))).collect()
}

#[test]
fn names_order_and_sides_do_not_change_a_verdict() {
    holds_for_enough(seeded(4, 600), restated(), 450, |(text, restated)| {
        let verdicts = [solve(&text).verdict(), solve(&restated).verdict()];
        let is_decided = !verdicts.iter().any(|it| matches!(it, Verdict::Undecided { .. }));
        assert!(!is_decided || verdicts[0] == verdicts[1], "{verdicts:?}");
        is_decided
    });
}

#[test]
fn the_checker_rejects_nothing_that_the_search_proposes() {
    holds_for_enough(seeded(4, 600), problems(), 300, |text| {
        let mut search = Search::new(&problem(&text));
        let budgets = (0..).map(|doublings| 50 << doublings).take_while(|&it| it <= BUDGET);
        let undecided = budgets.map_while(|budget| {
            search.run(budget);
            let Solution::Undecided(progress) = search.solution() else { return None };
            assert!(progress.tried.iter().all(|tried| tried.stop != Stop::Rejected));
            Some(())
        });
        undecided.count() > 0
    });
}

#[test]
fn the_consequences_of_a_failure_lead_from_one_to_the_next() {
    holds_for_enough(seeded(4, 600), problems(), 150, |text| {
        let Solution::NotUnifiable(failure) = solve(&text) else { return false };
        let (all, is_cycle) =
            (&failure.consequences, failure.conflict.kind() == FailureKind::Cycle);
        let following = all.iter().skip(1).chain(all.first().filter(|_| is_cycle));
        for (this, next) in all.iter().zip(following).filter(|(_, next)| next.omitted_before == 0) {
            let (right, left) = (&this.equation.right, &next.equation.left);
            assert!(
                right == left || (is_cycle && right.subterms().any(|it| it == left)),
                "{all:#?}"
            );
        }
        !all.is_empty()
    });
}

#[test]
fn mu_takes_the_later_state_to_the_earlier() {
    holds_for_enough(seeded(4, 600), problems(), 100, |text| {
        let Solution::Unifiable(proof) = solve(&text) else { return false };
        let Some(repeat) = proof.repeat else { return false };
        let mu = repeat.mu.unwrap();
        let images: BTreeSet<_> = mu.pairs.iter().map(|(_, to)| to).collect();
        assert_eq!(images.len(), mu.pairs.len(), "μ is one to one");
        assert_eq!(
            image(&repeat.later_store, &mu.to_substitution()),
            image(&repeat.earlier_store, &Substitution::default())
        );
        true
    });
}

#[test]
fn the_papers_mu_takes_the_later_store_to_the_earlier() {
    holds_for_enough(seeded(4, 300), problems(), 30, |text| {
        let mut run = Run::new(&problem(&text));
        let outcome = run.finish(BUDGET);
        let Some(earlier) = outcome.earlier() else { return false };
        let mu = run.compare(outcome.instance, earlier).unwrap().mu.unwrap().to_substitution();
        let store = |instance, mu| -> BTreeSet<_> {
            let normalized = run.instance(instance).unwrap().normalized;
            image(&normalized, mu).iter().map(Equation::to_string).collect()
        };
        assert_eq!(store(outcome.instance, &mu), store(earlier, &Substitution::default()));
        true
    });
}

#[test]
fn unfold_agrees_with_the_oracle_and_its_unifier_unifies() {
    holds_for_enough(seeded(4, 600), (problems(), 0..8_u64), 300, |(text, instance)| {
        let unfolded = solve_instance(&problem(&text), instance).unwrap();
        assert_eq!(unfolded.unifier.is_err(), Plain::parse(&text).fails(instance));
        let Ok(unifier) = unfolded.unifier else { return false };
        for Equation { left, right, .. } in &unfolded.equations {
            assert_eq!(unifier.apply(left), unifier.apply(right));
        }
        true
    });
}

fn exact_transformations() -> impl Strategy<Value = (String, String)> {
    problems().prop_filter_map("Theorem 1 must apply exactly", |text| {
        let uniform = Some(problem(&text)).filter(|problem| problem.class() == Class::Uniform)?;
        let result = primitive(&uniform).unwrap();
        result.is_exact().then(|| (text, result.problem.to_string()))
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
            let replayed: BTreeSet<_> = store.iter().map(|&at| derivation.equations[at].to_string()).collect();
            prop_assert_eq!(replayed, instance.store.iter().map(Equation::to_string).collect());
        }
    }
}
