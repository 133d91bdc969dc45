//! What is a most general unifier of this instance?

use std::collections::{BTreeSet, HashMap};

use proptest::prelude::*;
use proptest::sample::Index;
use schunif::{
    Binding, Equation, Explain, Hindrance, Judgement, Mistake, Search, Substitution, Term,
    Variable, judge_unifier, read_bindings, solve_instance,
};

use crate::generate::{holds_for_enough, problems, seeded};
use crate::problem;
use crate::typed::cases;

const PLAIN: &str = "f(x,g(y),u) = f(y,z,u)";
const SCHEMATIC: &str = "L_0 =?= f(Y[0],Y[0]); L <== f(g(X[0]),L_1)";

fn judge_at(text: &str, instance: u64, answer: &str) -> Judgement {
    let problem = problem(text);
    judge_unifier(&problem, instance, Some(&read_bindings(&problem, answer).unwrap()))
}

fn judge(text: &str, answer: &str) -> Judgement {
    judge_at(text, 0, answer)
}

#[track_caller]
fn mistake(text: &str, answer: &str) -> Mistake {
    match judge(text, answer) {
        Judgement::Wrong(mistake) => mistake,
        other => panic!("{other:?}"),
    }
}

#[test]
fn any_renaming_or_order_passes() {
    for answer in [
        "x := y, z := g(y)",
        "z := g(x), y := x",
        "x := w, y := w, z := g(w)",
        "x := y, y := y, z := g(y), u := v",
        "x := u, y := u, z := g(u), u := x",
        "x := w, y := w, z := g(w), w := y",
    ] {
        assert_eq!(judge(PLAIN, answer), Judgement::Right, "{answer}");
    }
    assert_eq!(judge("f(x) = f(x)", ""), Judgement::Right);
}

#[test]
fn it_is_the_instance_shown_that_counts() {
    let first = "Y[0] := g(X[0]), L_1 := g(X[0])";
    assert_eq!(judge_at(SCHEMATIC, 1, first), Judgement::Right);
    assert_eq!(judge_at(SCHEMATIC, 0, "L_0 := f(Y[0],Y[0])"), Judgement::Right);
    assert_eq!(mistake(SCHEMATIC, first), Mistake::Absent(Variable::recursive("L", 1)));
    assert_eq!(judge_at(SCHEMATIC, u64::MAX, first), Judgement::Unknown(Hindrance::TooLarge));
}

#[test]
fn bindings_that_do_not_unify_are_shown_what_they_make() {
    let [x, y] = ["x", "y"].map(Variable::plain);
    let g = |term: Term| Term::function("g", [term]);
    let a = Term::constant("a");
    let expected = |leftover| Mistake::SidesDiffer {
        result: Equation::new(g(y.clone().into()), g(a.clone())),
        difference: [y.clone().into(), a.clone()],
        leftover,
    };
    assert_eq!(mistake("a = a; x = g(a)", "x := g(y)"), expected(None));
    assert_eq!(mistake("y = a; x = g(y)", "y := a, x := g(y)"), expected(Some(y.clone())));
    let cyclic = mistake("x = g(x)", "x := g(x)");
    assert!(matches!(cyclic, Mistake::SidesDiffer { leftover, .. } if leftover == Some(x)));
}

#[test]
fn a_unifier_that_is_not_most_general_is_told_where() {
    let [u, w, x] = ["u", "w", "x"].map(Variable::plain);
    let needless = Binding::new(u.clone(), Term::constant("b"));
    assert_eq!(mistake(PLAIN, "x := y, z := g(y), u := b"), Mistake::NeedlessValue(needless));
    assert_eq!(mistake(PLAIN, "x := u, y := u, z := g(u)"), Mistake::NeedlessEquality(x, u));
    assert_eq!(mistake(PLAIN, "x := y, z := g(y), w := y"), Mistake::Absent(w.clone()));
    assert_eq!(mistake(PLAIN, "x := w, y := w, z := g(w), w := a"), Mistake::Absent(w));
}

#[test]
fn a_constant_is_no_fresh_variable() {
    let declared = "variables n, m; Succ(n) = Succ(m)";
    assert!(matches!(mistake(declared, "n := Zero, m := Zero"), Mistake::NeedlessValue(_)));
    assert_eq!(judge(declared, "m := n"), Judgement::Right);
}

#[test]
fn a_name_that_is_nearly_the_problems_is_a_slip_unless_the_answer_is_right() {
    for (text, answer, said) in [
        ("cons(x,nil) = y", "y := cons(x,nill)", "The problem has no `nill`. Do you mean `nil`?"),
        ("x = tea", "x := tae", "The problem has no `tae`. Do you mean `tea`?"),
        ("'a = 'b list", "'a = b list", "The problem has no `b`. Do you mean `'b`?"),
        (SCHEMATIC, "L_0 := f(y3,y3)", "The problem has no `y3`. Do you mean `Y[3]`?"),
        ("g(a) = x", "x := G(a)", "The problem has no `G`. Do you mean `g`?"),
        (SCHEMATIC, "L_0 := f(y[0],y[0])", "The problem has no `y[0]`. Do you mean `Y[0]`?"),
        (SCHEMATIC, "L_0 := f(Y,Y)", "The problem has no `Y`. Do you mean `Y[0]`?"),
    ] {
        assert_eq!(mistake(text, answer).explain().to_string(), said);
    }
    assert_eq!(judge("p(X,a) = p(Y,a)", "X = A, Y = A"), Judgement::Right);
    assert!(matches!(mistake("X = 100", "X = 101"), Mistake::SidesDiffer { .. }));
    assert!(matches!(mistake("g(a) = x", "x := g(b)"), Mistake::SidesDiffer { .. }));
}

#[test]
fn triangular_bindings_are_resolved_in_any_order_unless_they_go_round() {
    let resolved = |answer| {
        let bindings = read_bindings(&problem(PLAIN), answer).unwrap().resolved()?.bindings;
        Some(Vec::from_iter(bindings.iter().map(ToString::to_string)).join(", "))
    };
    assert_eq!(resolved("z := g(y), x := a, y := x").unwrap(), "z := g(a), x := a, y := a");
    assert_eq!(resolved("z := f(x,y,y), x := y, y := y").unwrap(), "z := f(y,y,y), x := y");
    assert_eq!(["x := g(x)", "x := y, y := z, z := g(x)"].map(resolved), [None, None]);
}

#[test]
fn to_say_that_there_is_none_is_right_exactly_if_there_is_none() {
    assert_eq!(judge_unifier(&problem("x = g(x)"), 0, None), Judgement::Right);
    let unifier = solve_instance(&problem(SCHEMATIC), 1).unwrap().unifier.ok();
    let mistake = Mistake::Unifies { instance: Some(1), unifier };
    assert_eq!(judge_unifier(&problem(SCHEMATIC), 1, None), Judgement::Wrong(mistake));
}

#[test]
fn anonymous_variables_need_no_binding() {
    for (text, answer) in [
        ("p(_,X,_) = p(a,_,Y)", ""),
        ("X = f(_,_)", "X = f(_,_)"),
        ("X = f(_,_)", "X = f(_2,_1)"),
        ("p(_,X) = p(g(X),f(_))", "X = f(A)"),
    ] {
        assert_eq!(judge(text, answer), Judgement::Right, "{text}: {answer}");
    }
    let needless = Binding::new(Variable::plain("X"), Term::constant("a"));
    assert_eq!(mistake("p(_) = p(X)", "X = a"), Mistake::NeedlessValue(needless));
    assert!(matches!(mistake("X = f(_,_)", "X = f(A,A)"), Mistake::NeedlessEquality(..)));
    for (text, cyclic) in [("p(X) = p(f(_))", "X = f(X)"), ("[H|T] = [a,_]", "H = a, T = [H]")] {
        assert!(matches!(mistake(text, cyclic), Mistake::SidesDiffer { .. }), "{cyclic}");
    }
    assert!(read_bindings(&problem("p(X,_) = p(a,b)"), "X = a, _ = b").is_err());
    assert!(matches!(mistake("X = f(_,a)", "X = f(_,b)"), Mistake::SidesDiffer { .. }));
}

#[test]
fn the_unifier_that_is_printed_passes_when_it_is_typed() {
    let mut tested = 0;
    for problem in cases().filter_map(|case| case.text.parse::<schunif::Problem>().ok()) {
        let mut search = Search::new(&problem);
        search.run(Search::DEFAULT_BUDGET);
        let Some(found) = search.unifier().ok().filter(|_| problem.rules().is_empty()) else {
            continue;
        };
        let text: String = found.substitution.bindings.iter().map(|it| format!("{it}\n")).collect();
        let answer = read_bindings(&problem, &text).unwrap();
        assert_eq!(judge_unifier(&problem, 0, Some(&answer)), Judgement::Right, "{problem}{text}");
        tested += 1;
    }
    assert!(tested > 30, "{tested}");
}

#[test]
fn terms_of_exponential_size_are_judged() {
    let doubling: String = (0..500).map(|i| format!("x{} = f(x{i},x{i})\n", i + 1)).collect();
    let problem = problem(&doubling);
    let mut answer = solve_instance(&problem, 0).unwrap().unifier.unwrap();
    assert_eq!(judge_unifier(&problem, 0, Some(&answer)), Judgement::Right);
    answer.bindings.pop();
    assert!(judge_unifier(&problem, 0, Some(&answer)).explain().to_string().len() < 1_000);
}

/// Whether some substitution makes `general` into `special`, straight from the definition.
fn subsumes(general: &Term, special: &Term, values: &mut HashMap<Variable, Term>) -> bool {
    match general.as_variable() {
        Some(variable) => values.entry(variable.clone()).or_insert(special.clone()) == special,
        None => {
            let mut pairs = general.args().iter().zip(special.args());
            special.as_variable().is_none()
                && (general.name(), general.args().len()) == (special.name(), special.args().len())
                && pairs.all(|(general, special)| subsumes(general, special, values))
        }
    }
}

#[test]
fn a_changed_unifier_is_judged_as_the_definition_says() {
    let changes = prop::collection::vec((any::<Index>(), any::<Index>()), 0..3);
    let cases = (problems(), 0..3_u64, changes, any::<bool>());
    let seen = std::cell::RefCell::new(HashMap::<_, u32>::new());
    holds_for_enough(seeded(15, 1_000), cases, 600, |(text, instance, changes, is_after)| {
        let unfolded = solve_instance(&problem(&text), instance).unwrap();
        let Ok(general) = unfolded.unifier else { return false };
        let sides = unfolded.equations.iter().flat_map(Equation::sides);
        let variables =
            Vec::from_iter(BTreeSet::from_iter(sides.flat_map(Term::variables).cloned()));
        if variables.is_empty() {
            return false;
        }
        let mut values: Vec<_> = variables.iter().cloned().map(Term::from).collect();
        let all = Term::function("all", values.clone());
        values.extend([Term::constant("a"), Variable::ordinary("N", 0).into()]);
        let change: Substitution = changes
            .iter()
            .map(|(x, t)| Binding::new(x.get(&variables).clone(), t.get(&values).clone()))
            .collect();
        let [first, second] = if is_after { [&general, &change] } else { [&change, &general] };
        let images = second.apply(&first.apply(&all));
        let answer: Substitution = variables
            .iter()
            .zip(images.args())
            .map(|(x, t)| Binding::new(x.clone(), t.clone()))
            .collect();

        let unifies =
            unfolded.equations.iter().all(|it| answer.apply(&it.left) == answer.apply(&it.right));
        let expected =
            (unifies, unifies && subsumes(&images, &general.apply(&all), &mut HashMap::new()));
        let found = match judge_unifier(&problem(&text), instance, Some(&answer)) {
            Judgement::Right => (true, true),
            Judgement::Wrong(Mistake::NeedlessValue(_) | Mistake::NeedlessEquality(..)) => {
                (true, false)
            }
            Judgement::Wrong(Mistake::SidesDiffer { .. }) => (false, false),
            other => panic!("{other:?}"),
        };
        assert_eq!(found, expected, "{answer:?}");
        *seen.borrow_mut().entry(found).or_default() += 1;
        true
    });
    let seen = seen.into_inner();
    assert!(seen.len() == 3 && seen.values().all(|&count| count > 50), "{seen:?}");
}

#[test]
fn wording() {
    let judged = [
        judge("x = g(a)", "x := b"),
        judge(PLAIN, "x := y"),
        judge("y = a; x = g(y)", "y := a, x := g(y)"),
        judge(PLAIN, "x := a, y := a, z := g(a)"),
        judge(PLAIN, "x := u, y := u, z := g(u)"),
        judge(SCHEMATIC, "X[5] := a"),
        judge_at(SCHEMATIC, u64::MAX, ""),
    ];
    insta::assert_snapshot!(judged.map(|it| it.explain().to_string()).join("\n"));
}
