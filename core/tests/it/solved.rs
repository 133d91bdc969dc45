//! The unifier of a problem without rules.

use schunif::json::{Search, Unifier};

use crate::problem;

fn unifier(text: &str) -> Unifier {
    let mut search = Search::new(&problem(text));
    search.run(Search::DEFAULT_BUDGET);
    search.unifier()
}

#[track_caller]
fn solves(text: &str, expected: &[&str]) {
    assert_eq!(unifier(text).bindings.unwrap(), expected);
}

#[test]
fn no_right_side_has_a_bound_variable() {
    solves("f(x,y) = f(h(a),x)", &["x := h(a)", "y := h(a)"]);
    solves("x = y; y = z", &["x := z", "y := z"]);
    solves("X[0] = g(X[1]); X[1] = g(Y[0])", &["X[0] := g(g(Y[0]))", "X[1] := g(Y[0])"]);
}

#[test]
fn the_names_are_the_writers() {
    solves("f(x′,α) = f('Tea time',x′); variables x′, α", &["x' := 'Tea time'", "α := 'Tea time'"]);
    solves("[H|T] = [a,b,c]", &["H := a", "T := [b,c]"]);
}

#[test]
fn anonymous_variables_show_only_inside_values() {
    solves("p(_,X,_) = p(a,_,Y)", &[]);
    solves("X = f(_,_), Y = X", &["X := f(_1,_2)", "Y := f(_1,_2)"]);
    solves("X = f(_,_1)", &["X := f(_2,_1)"]);
}

#[test]
fn a_huge_one_stays_triangular_and_says_how_to_read_it() {
    let doubling =
        |count| -> String { (0..count).map(|i| format!("x{} = f(x{i},x{i})\n", i + 1)).collect() };
    solves(&doubling(2), &["x1 := f(x0,x0)", "x2 := f(f(x0,x0),f(x0,x0))"]);
    let huge = unifier(&doubling(100));
    assert_eq!(huge.bindings.unwrap()[99], "x100 := f(x99,x99)");
    insta::assert_snapshot!(huge.summary);
}
