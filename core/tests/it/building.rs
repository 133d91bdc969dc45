//! Problems that are built without text.

use proptest::proptest;
use schunif::{Equation, InvalidProblem, Problem, Rule, Term, Variable};

use crate::generate::{problems, seeded};
use crate::problem;
use crate::typed::cases;

fn rebuilt(problem: &Problem) -> Problem {
    Problem::new(problem.equations(), problem.rules())
        .unwrap_or_else(|why| panic!("{why}: {problem}"))
}

#[track_caller]
fn refuses(left: impl Into<Term>, right: impl Into<Term>, rules: &[Rule], why: InvalidProblem) {
    assert_eq!(Problem::new([Equation::new(left, right)], rules.to_vec()), Err(why));
}

#[test]
fn whatever_can_be_typed_can_be_built() {
    for read in cases().filter_map(|case| case.text.parse().ok()) {
        let built = rebuilt(&read);
        assert_eq!((&built, built.decide()), (&read, read.decide()));
    }
}

#[test]
fn a_problem_survives_building_and_serde() {
    proptest!(seeded(13, 200), |(text in problems())| {
        let read = problem(&text);
        assert_eq!(rebuilt(&read).to_string(), read.to_string());
        let json = serde_json::to_string(&read).unwrap();
        assert_eq!(serde_json::from_str::<Problem>(&json).unwrap(), read);
    });
}

#[test]
fn problems_differ_by_any_equation_or_rule() {
    let given = problem("L_0 = Y[0]; L <== f(L_1)");
    assert_eq!(given, problem("L₀ ≟ Y₀; Lᵢ ↦ f(Lᵢ₊₁)"));
    assert_ne!(given, problem("L_0 = Y[1]; L <== f(L_1)"));
    assert_ne!(given, problem("L_0 = Y[0]; L <== f(L_2)"));
}

#[test]
fn what_cannot_be_typed_is_refused() {
    use InvalidProblem::*;
    let (a, x) = (Term::constant("a"), Variable::ordinary("X", 0));
    let (l, rule) = (Variable::recursive("L", 0), Rule::new("L", a.clone()));
    assert_eq!(Problem::new([], []), Err(NoEquation));
    refuses(Term::constant("a b"), x.clone(), &[], NotAName("a b".into()));
    refuses(x.clone(), Term::constant("X"), &[], TwoMeanings("X".into()));
    refuses(a.clone(), Term::function("a", [x.into()]), &[], TwoMeanings("a".into()));
    refuses(l.clone(), a.clone(), &[rule.clone(), rule], TwoRules("L".into()));
    refuses(l.clone(), a.clone(), &[], NoRule(l.clone()));
    let plain = Variable::plain("x");
    refuses(l, a.clone(), &[Rule::new("L", plain.clone())], PlainInRule(plain));
    let far = Variable::ordinary("X", 1_000_000_001);
    refuses(far.clone(), a.clone(), &[], IndexTooLarge(far));
    let huge = (0..20).fold(a.clone(), |term, _| Term::function("f", [term.clone(), term]));
    refuses(huge, a, &[], TooManySymbols);
}
