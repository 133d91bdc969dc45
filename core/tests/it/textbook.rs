//! The steps of the textbook algorithm.

use schunif::TextbookRule::{self, Clash, Decompose, Delete, Eliminate, OccursCheck, Orient};
use schunif::{Binding, Equation, Substitution, solve_instance, textbook};

use crate::generate::{holds_for_enough, problems, seeded};
use crate::problem;

fn rules(text: &str) -> Vec<(TextbookRule, usize)> {
    let textbook = textbook(&problem(text), 100);
    assert!(textbook.is_finished);
    textbook.steps.iter().map(|step| (step.rule, step.position)).collect()
}

#[test]
fn each_step_shows_all_the_equations() {
    let steps = textbook(&problem("f(x,g(a),b) = f(g(y),x,b)"), 100).steps;
    let shown = steps.iter().map(|step| {
        let equations: Vec<_> = step.equations.iter().map(ToString::to_string).collect();
        (step.rule, step.position, equations.join("; "))
    });
    let expected = [
        (Decompose, 0, "x =?= g(y); g(a) =?= x; b =?= b"),
        (Eliminate, 0, "x =?= g(y); g(a) =?= g(y); b =?= b"),
        (Decompose, 1, "x =?= g(y); a =?= y; b =?= b"),
        (Orient, 1, "x =?= g(y); y =?= a; b =?= b"),
        (Eliminate, 1, "x =?= g(a); y =?= a; b =?= b"),
        (Delete, 2, "x =?= g(a); y =?= a"),
    ];
    assert_eq!(Vec::from_iter(shown), expected.map(|(rule, at, all)| (rule, at, all.into())));
}

#[test]
fn a_failure_is_the_last_step() {
    assert_eq!(rules("x = a; x = b; y = a"), [(Eliminate, 0), (Clash, 1)]);
    assert_eq!(rules("g(x) = x"), [(Orient, 0), (OccursCheck, 0)]);
    assert_eq!(rules("g(X) = g(X,Y)"), [(Clash, 0)]);
    assert_eq!(rules("x = x"), [(Delete, 0)]);
}

#[test]
fn it_stops_at_the_limit_and_before_terms_grow_huge() {
    let limited = [2, 3].map(|limit| textbook(&problem("f(a) = f(x)"), limit));
    assert_eq!(limited.map(|it| (it.steps.len(), it.is_finished)), [(2, false), (3, true)]);
    let doubling: String = (0..100).map(|i| format!("x{} = f(x{i},x{i})\n", i + 1)).collect();
    let huge = textbook(&problem(&doubling), usize::MAX);
    assert!(!huge.is_finished && (10..20).contains(&huge.steps.len()), "{}", huge.steps.len());
}

#[test]
fn it_ends_in_a_most_general_unifier_exactly_if_there_is_one() {
    holds_for_enough(seeded(12, 300), problems(), 100, |text| {
        let given = problem(&text);
        let instance = solve_instance(&given, 2).unwrap();
        let problem = schunif::Problem::new(instance.equations.clone(), given.rules()).unwrap();
        let textbook = textbook(&problem, usize::MAX);
        let Some(last) = textbook.steps.last().filter(|_| textbook.is_finished) else {
            return false;
        };
        assert_eq!(last.rule.fails(), instance.unifier.is_err());
        let Ok(general) = instance.unifier else { return false };

        let binding =
            |it: &Equation| Binding::new(it.left.as_variable().unwrap().clone(), it.right.clone());
        let found: Substitution = last.equations.iter().map(binding).collect();
        for Equation { left, right, .. } in &instance.equations {
            assert_eq!(found.apply(left), found.apply(right));
            assert_eq!(general.apply(&found.apply(left)), general.apply(left));
        }
        true
    });
}
