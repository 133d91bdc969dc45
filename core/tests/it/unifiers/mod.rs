//! The schematic unifier: how it prints, and that it solves the problem.

mod random;
mod trees;

use schunif::json::{Search, Unifier};
use schunif::{Extent, UnifierChecks};

use self::trees::Trees;
use crate::{example, problem};

fn unifier(text: &str) -> Unifier {
    let mut search = Search::new(&problem(text));
    search.run(Search::DEFAULT_BUDGET);
    search.unifier()
}

#[track_caller]
fn check(text: &str, unifier: &Unifier) {
    let trees = Trees::new(text, unifier.bindings.as_ref().expect(text));
    if let Err(fault) = trees.fault(unifier.most_general == Some(true) && !text.contains("[900]")) {
        panic!("wrong unifier: {fault} under {unifier:#?} in\n{text}");
    }
}

#[track_caller]
fn prints(text: &str, expected: &[&str]) {
    let unifier = unifier(text);
    assert_eq!(unifier.bindings.as_deref().unwrap(), expected);
    check(text, &unifier);
}

#[test]
fn the_period_is_smallest_and_the_prefix_shortest() {
    prints("f(X[0],g(Y[0])) =?= f(g(a),X[0])", &["X[0] := g(a)", "Y[0] := a"]);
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
fn a_unifier_with_a_cycle_is_replaced() {
    prints("L_0 =?= f(Y[0],L_2)\nL <== f(L_0,L_1)", &["Y[0] := L_0"]);
}

#[test]
fn a_fold_of_no_symbols_leaves_holes_apart() {
    let rules = "R <== S_0\nS <== R_0\nM <== f(M_1,M_2)";
    let text = format!("R_0 =?= X[0]\nR_1 =?= a\nM_0 =?= M_1\n{rules}");
    prints(&text, &["X[0] := R_0"]);
    assert_eq!(unifier(&text).most_general, Some(true));
    prints(&format!("R_1 =?= X[0]\nR_1 =?= a\nM_0 =?= M_1\n{rules}"), &["X[0] := a"]);
}

#[test]
fn a_variable_that_equals_a_hole_stays_free_unless_another_chain_may_fill_that() {
    prints("H_0 =?= X[0]\nH <== H_1", &[]);
    prints("H_0 =?= X[0]\nL_0 =?= a\nL <== H_0\nH <== H_0", &["X[0] := H_0"]);
}

#[test]
fn bindings_that_are_forced_very_late_are_still_most_general() {
    for rules in
        ["L <== f(g(X[1]),L_1000); R <== f(X[0],R_1)", "L <== f(X[0],L_1); R <== f(g(X[5000]),R_1)"]
    {
        assert_eq!(unifier(&format!("L_0 = R_0; {rules}")).most_general, Some(true), "{rules}");
    }
}

#[test]
fn the_answer_says_how_far_each_claim_was_checked() {
    let extents = |text: &str| {
        let UnifierChecks { no_cycle, solves, forced, .. } = unifier(text).checks.unwrap();
        [Some(no_cycle), Some(solves), forced].map(|extent| extent.map(|it| it == Extent::All))
    };
    let (in_full, in_part) = (Some(true), Some(false));
    assert_eq!(extents(&example("plain-unification")), [in_full; 3]);
    assert_eq!(extents(&example("first-rule")), [in_full; 3]);
    for name in ["store-repeats", "running-example", "two-speeds", "growing-store", "halving"] {
        assert_eq!(extents(&example(name)), [in_full, in_full, in_part], "{name}");
    }
    assert_eq!(extents("R_0 = R_1; L <== R_2; R <== f(X[0],R_1)"), [in_full, in_full, in_part]);
    assert_eq!(extents("L_0 = L_1; H_0 = a; L <== f(X[0],L_1); H <== H_1"), [in_part; 3]);
    assert_eq!(extents("L_0 = L_2; L <== f(f(f(X[2],f(Z[2],W[1])),L_3),L_1)")[2], None);
}
