//! Which names are read as variables.

use schunif::Convention::{self, Declared, Marked, Prolog, Textbook, Types};
use schunif::Reason;

use crate::problem;
use crate::typed::diagnostics;

#[track_caller]
fn reads(text: &str, convention: Convention, variables: &str, constants: &str) {
    let problem = problem(text);
    let reading = problem.reading().unwrap();
    let found = (reading.convention, reading.variables.join(" "), reading.constants.join(" "));
    assert_eq!(found, (convention, variables.into(), constants.into()));
}

#[test]
fn textbooks() {
    reads("f(u,z1,x′) = f(a,γ,0)", Textbook, "u z1 x' γ", "a 0");
    reads("Likes(Ann,x) = Likes(Ann,Bo)", Textbook, "x", "Ann Bo");
    reads("Likes(Ann,Bo) = Likes(Ann,Cy)", Textbook, "", "Ann Bo Cy");
    reads(r"\mathit{list}(\alpha) = list(Tree)", Textbook, "α", "Tree");
    reads("f(wolf,zero) = f(x(),x())", Textbook, "", "wolf zero x");
}

#[test]
fn prolog() {
    reads("?- p(X,_,_Rest) = p(x,'Y',black_cat).", Prolog, "X _ _Rest", "x 'Y' black_cat");
    reads("[H|T] = [x,y]", Prolog, "H T", "x y");
    reads("P(X,a) = P(b,Y)", Prolog, "X Y", "a b");
    reads("?- in(X_1) = in(room_1).", Prolog, "X_1", "room_1");
}

#[test]
fn types() {
    reads("'a list -> t1 = β -> int", Types, "'a t1 β", "int");
    reads("Maybe a ~ Maybe [Word]", Types, "a", "Word");
    reads("list(a) = list(Int)\n(T1, b) = c", Types, "a T1 b c", "Int");
    reads("type variables a; [a] = b", Declared, "a", "b");
}

#[test]
fn question_marks() {
    reads("knows(John,?x,y) = knows(?who,Z,y)", Marked, "?x ?who", "John y Z");
    reads("?x =?y", Marked, "?x ?y", "");
    reads("x =?y", Textbook, "x y", "");
}

#[test]
fn a_declaration_settles_it() {
    reads("variables a, X\nf(a,X) = f(x,Y)", Declared, "a X", "x Y");
    reads("variables x_1\np(c_1,x_1) = p(x₂,x)", Declared, "x_1", "c_1 x_2 x");
    reads("variables X\nL_0 = X_3\nL_i ↦ f(c_1,X_i,L_{i+1})", Declared, "X_i", "c_1");
}

#[test]
fn where_indices_decide_there_is_nothing_to_say() {
    assert_eq!(problem("f(X[0],y) = f(a,b)").reading(), None);
    assert_eq!(problem("L_0 = x; L <== a").reading(), None);
}

#[test]
fn where_both_fit_each_answer_is_an_edit() {
    let [error] = &diagnostics("p(X,Y) = p(x,y)")[..] else { panic!("one error") };
    let names = |names: [&str; 2]| names.map(String::from).into();
    let reason = Reason::Ambiguous { textbook: names(["x", "y"]), prolog: names(["X", "Y"]) };
    assert_eq!(error.reason(), Some(&reason));
    let lines: Vec<_> = error.edits.iter().map(|edit| edit.replacement.as_str()).collect();
    assert_eq!(lines, ["variables X, Y\n", "variables x, y\n", "variables x, y, X, Y\n"]);
}

#[test]
fn wording() {
    let say = |text| problem(text).reading().unwrap().to_string();
    let texts = [
        "f(x,y,z) = f(a,a,a)",
        "p(X) = p(X)",
        "a = b",
        "variables a; a = b",
        "a -> Int = b",
        "?x = y",
        "x + 1 = 2 * y",
        "X[0] + a = b",
    ];
    insta::assert_snapshot!(texts.map(say).join("\n"));
}
