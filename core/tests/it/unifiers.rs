//! The schematic unifier: how it prints, and that it solves the problem.

use std::cell::Cell;
use std::collections::{HashSet, VecDeque};

use proptest::prelude::*;
use schunif::json::{Proof, Search, Unifier};

use crate::generate::{branching_against_finite, problems, seeded};
use crate::oracle::{Plain, Tree};
use crate::{BUDGET, example, problem};

fn unifier(text: &str) -> Unifier {
    let mut search = Search::new(&problem(text));
    search.run(Search::DEFAULT_BUDGET);
    search.unifier()
}

#[track_caller]
fn prints(text: &str, expected: &[&str]) {
    let unifier = unifier(text);
    assert_eq!(unifier.bindings.as_deref().unwrap(), expected);
    check(text, &unifier);
}

#[test]
fn the_period_is_smallest_and_the_prefix_shortest() {
    prints(&example("plain-unification"), &["X[0] := g(a)", "Y[0] := a"]);
    prints(&example("first-rule"), &["Y[1] := L_1", "X[0] := Y[0]"]);
    prints(&example("store-repeats"), &["Y[0] := f(X[0],X[0])", "X[k] := f(X[k+1],X[k+1])"]);
    prints(&example("growing-store"), &["X[k+1] := g(X[k])"]);
    prints(&example("two-speeds"), &["Y[2k] := X[k]", "Y[2k+1] := g(X[k])"]);
    prints("L_0 =?= L_7\nL <== f(X[0],L_1)", &["X[k+7] := X[k]"]);
    prints("L_0 =?= L_1\nX[900] =?= a\nL <== f(X[0],L_1)", &["X[k] := a"]);
    prints("L_0 =?= f(a,L_1)\nL <== f(a,L_1)", &[]);
}

#[test]
fn proofs_without_a_repeat_have_unifiers_too() {
    prints("L_0 =?= R_0\nL <== f(X[1],L_2)\nR <== f(g(X[0]),R_1)", &["X[2k+1] := g(X[k])"]);
    prints(&example("halving"), &["X[2k+2] := X[k+1]"]);
    for text in ["L_0 =?= L_1\nL <== f(L_1,L_2)", "L_0 =?= f(L_1,L_2)\nL <== f(L_1,L_2)"] {
        let unifier = unifier(text);
        assert_eq!((unifier.bindings, unifier.most_general), (Some(vec![]), Some(true)));
    }
}

#[test]
fn only_a_fold_gives_up_generality() {
    let periodic = "L_0 =?= L_2\nL <== f(f(W[2],f(W[2],f(W[2],f(f(L_5,W[0]),W[2])))),L_3)";
    assert_eq!(unifier(periodic).most_general, Some(false));
    assert_eq!(unifier(&example("halving")).most_general, Some(true));
    assert_eq!(
        unifier("L_0 =?= L_3\nX[1] =?= a\nX[3968] =?= b\nL <== f(X[0],L_1)").most_general,
        Some(true)
    );
}

#[test]
fn a_folded_chain_without_variables_keeps_its_phase() {
    let equations = "L_0 =?= R_0\nL_1 =?= Q_0\nM_0 =?= A_0\nR_0 =?= P_0\n";
    let halving = "L <== f(X[0],L_4)\nR <== f(X[0],R_2)\nP <== f(a,P_0)\nQ <== f(b,Q_0)\n";
    let text = format!("{equations}{halving}M <== g(W[0],M_1)\nA <== g(B_0,A_1)\nB <== b");
    let unifier = unifier(&text);
    assert!(unifier.bindings.iter().flatten().all(|binding| binding.len() < 30), "{unifier:#?}");
    check(&text, &unifier);
}

#[test]
fn a_branching_rule_against_a_finite_one_binds_no_variable_twice() {
    let text = "Y[0] =?= L_0\nL_0 =?= R_0\nL <== f(L_3,f(L_1,X[0]))\nR <== f(Z[0],f(Z[0],a))";
    check(text, &unifier(text));
}

#[test]
fn there_is_no_unifier_without_a_proof() {
    let unifier = unifier(&example("late-clash"));
    assert_eq!((unifier.bindings, unifier.most_general), (None, None));
}

#[test]
fn every_proof_yields_a_unifier_that_solves_the_problem() {
    let (checked, folded) = (Cell::new(0), Cell::new(0));
    // A rule such as `L <== L_1` never unfolds to a term, so no substitution solves it for good.
    let makes_terms = |text: &String| text.lines().all(|line| line.contains(['(', '[', '?']));
    let texts = prop_oneof![4 => problems(), 1 => branching_against_finite()];
    proptest!(seeded(10, 1_000), |(text in texts.prop_filter("rules make terms", makes_terms))| {
        let mut search = Search::new(&problem(&text));
        search.run(BUDGET);
        // Each folded proof costs a search for a better one, so a few must do.
        let is_cheap = |proof: &Proof| proof.fold.is_none() || folded.get() < 12;
        if let Some(proof) = search.solution().proof.filter(is_cheap) {
            check(&text, &search.unifier());
            folded.update(|count| count + usize::from(proof.fold.is_some()));
            checked.update(|count| count + 1);
        }
    });
    assert!(checked.get() > 400 && folded.get() == 12, "{checked:?}, {folded:?}");
}

/// A tree, with a value for k and a shift.
type Place<'a> = (&'a Tree, u64, u64);

#[derive(Debug, PartialEq, Eq, Hash)]
enum Value<'a> {
    Free(&'a str, u64),
    App(&'a str, *const Tree, u64, u64),
}

struct Substitution<'a> {
    plain: &'a Plain,
    bindings: &'a [(Tree, Tree)],
}

impl<'a> Substitution<'a> {
    fn binding(&self, variable: &str, index: u64) -> Option<Place<'a>> {
        let mut found = self.bindings.iter().filter_map(|(left, right)| {
            let Tree::Var { name, stride, offset } = left else {
                panic!("{left:?} is no variable")
            };
            assert!(!self.plain.rules.contains_key(name), "{name} is recursive");
            let gap = index.checked_sub(*offset).filter(|_| name == variable)?;
            (gap.checked_rem(*stride).unwrap_or(gap) == 0).then(|| (right, gap / stride.max(&1), 0))
        });
        let first = found.next();
        assert!(found.next().is_none(), "{variable}[{index}] is bound twice");
        first.or_else(|| Some((self.plain.rules.get(variable)?, 0, index)))
    }

    fn resolve(&self, mut place: Place<'a>) -> (Value<'a>, Vec<Place<'a>>) {
        for _ in 0..10_000 {
            let (tree, k, shift) = place;
            match tree {
                Tree::App(name, args) => {
                    return (
                        Value::App(name, tree, k, shift),
                        args.iter().map(|arg| (arg, k, shift)).collect(),
                    );
                }
                Tree::Var { name, stride, offset } => {
                    match self.binding(name, stride * k + offset + shift) {
                        Some(next) => place = next,
                        None => return (Value::Free(name, stride * k + offset + shift), vec![]),
                    }
                }
            }
        }
        panic!("the bindings never reach a term");
    }
}

fn check(text: &str, unifier: &Unifier) {
    let plain = Plain::parse(text);
    let sides = unifier
        .bindings
        .as_ref()
        .expect(text)
        .iter()
        .map(|binding| binding.split_once(":=").unwrap());
    let bindings: Vec<_> =
        sides.map(|(left, right)| (Tree::parse(left), Tree::parse(right))).collect();
    let substitution = Substitution { plain: &plain, bindings: &bindings };

    // The two sides of each equation are the same infinite tree, as far as anyone looks.
    let mut queue: VecDeque<_> =
        plain.equations.iter().map(|(s, t)| ((s, 0, 0), (t, 0, 0))).collect();
    let mut seen = HashSet::new();
    while let Some((s, t)) = queue.pop_front().filter(|_| seen.len() < 400) {
        let ((s, s_args), (t, t_args)) = (substitution.resolve(s), substitution.resolve(t));
        let same_head = matches!((&s, &t), (Value::App(f, ..), Value::App(g, ..)) if f == g);
        assert!(s == t || same_head, "{s:?} is not {t:?} under {unifier:#?} in\n{text}");
        if s != t && seen.insert((s, t)) {
            queue.extend(s_args.into_iter().zip(t_args));
        }
    }

    // Variables that a late instance leaves free and apart are free and apart under the unifier.
    if unifier.most_general == Some(true) && !text.contains("[900]") {
        let mut solved = plain.solve(40).expect(text);
        let variables: Vec<_> = solved
            .variables
            .clone()
            .into_iter()
            .map(|(key, node)| (key, solved.find(node)))
            .collect();
        let open: HashSet<_> = variables
            .iter()
            .filter(|(key, _)| plain.rules.contains_key(key.0))
            .map(|v| v.1)
            .collect();
        let (mut classes, mut values) = (HashSet::new(), HashSet::new());
        for ((name, index, _), class) in variables {
            if index < 4 && solved.applications[class].is_none() && !open.contains(&class) {
                let value = substitution
                    .binding(name, index)
                    .map_or(Value::Free(name, index), |p| substitution.resolve(p).0);
                assert!(
                    matches!(value, Value::Free(..)),
                    "{name}[{index}] is bound needlessly in\n{text}"
                );
                classes.insert(class);
                values.insert(value);
            }
        }
        assert_eq!(classes.len(), values.len(), "{unifier:#?} in\n{text}");
    }
}
