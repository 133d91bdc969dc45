//! Operators, tuples and types: how they group, and that they print as they were written.

use proptest::prelude::*;
use proptest::sample::select;
use schunif::{Notation, Problem, Term, Verdict};

use crate::generate::{holds_for_enough, seeded};
use crate::problem;

/// The right side of `x = text`, with every function in front.
fn tree(text: &str) -> String {
    fn in_front(term: &Term) -> String {
        let args: Vec<_> = term.args().iter().map(in_front).collect();
        let name = term.name().trim();
        if args.is_empty() { name.into() } else { format!("{name}<{}>", args.join(",")) }
    }
    in_front(&problem(&format!("x = {text}")).equations()[0].right)
}

#[test]
fn operators_group_as_usual() {
    for (text, meant) in [
        ("a + b * c", "+<a,*<b,c>>"),
        ("(a + b) · c", "·<+<a,b>,c>"),
        ("a - b - c", "-<-<a,b>,c>"),
        ("a-1", "-<a,1>"),
        ("a / b × c", "×</<a,b>,c>"),
        ("a + b :: c :: d", "::<+<a,b>,::<c,d>>"),
        ("a ∘ b * c", "*<∘<a,b>,c>"),
        ("¬p(a) + -b", "+<¬<p<a>>,-<b>>"),
        ("+(a,b)", "+<a,b>"),
    ] {
        assert_eq!(tree(text), meant);
    }
}

#[test]
fn types_group_as_in_ml_and_haskell() {
    for (text, meant) in [
        ("a -> b -> c", "-><a,-><b,c>>"),
        ("(a → b) → c", "→<→<a,b>,c>"),
        ("a * b -> c", "-><*<a,b>,c>"),
        ("'a list list * int", "*<list<list<'a>>,int>"),
        ("Either a (Maybe b) -> [c]", "-><Either<a,Maybe<b>>,[ ]<c>>"),
        ("(a, b -> c, ())", "(,)<a,-><b,c>,()>"),
    ] {
        assert_eq!(tree(text), meant);
    }
}

#[test]
fn nothing_is_calculated_and_nothing_commutes() {
    for text in ["1 + 1 = 2", "a + b = b + a", "(a + b) + c = a + (b + c)", "¬¬a = a"] {
        let problem = problem(text);
        assert!(matches!(problem.decide(), Verdict::NotUnifiable { .. }), "{text}");
        assert!(problem.reading().unwrap().to_string().contains("nothing is calculated"));
    }
}

#[test]
fn one_function_may_have_two_spellings() {
    for text in
        ["a -> b = Int → Int", "'a * 'b = int × int", "'a list = list(int)", "Maybe a ~ Maybe(Int)"]
    {
        assert_eq!(problem(text).decide(), Verdict::Unifiable, "{text}");
    }
}

#[test]
fn an_arrow_still_makes_a_rule() {
    assert_eq!(problem("L_0 = Y[0]\nL -> f(X[0],L_1)"), problem("L_0 = Y[0]\nL <== f(X[0],L_1)"));
    let typed = problem("L_0 = Y[0] -> Y[0]\nL <== X[0] -> L_1");
    assert_eq!(typed.rules()[0].body.name(), "->");
}

#[test]
fn terms_print_as_they_were_written() {
    for text in [
        "(a + b) * c",
        "a - (b - c)",
        "¬p(a) :: b",
        "(a -> b) -> [c]",
        "('a * int) list",
        "Either a (Maybe b)",
        "(a,b)",
    ] {
        assert_eq!(problem(&format!("x = {text}")).equations()[0].right.to_string(), text);
    }
    let latex = problem("'a list × int → 'b = 'c").print(Notation::Latex);
    assert!(
        latex.contains(r"\mathit{'a}\;\mathit{list} \times \mathit{int} \to \mathit{'b}"),
        "{latex}"
    );
}

/// Terms with every bracket written, from `leaves` and `forms`, in which `$` and `#` stand for terms.
fn terms(leaves: &'static [&str], forms: &'static [&str]) -> impl Strategy<Value = String> {
    select(leaves).prop_map(String::from).prop_recursive(4, 12, 2, move |inner| {
        (select(forms), inner.clone(), inner)
            .prop_map(|(form, s, t)| format!("({})", form.replace('#', &t).replace('$', &s)))
    })
}

#[test]
fn printing_then_reading_is_the_identity() {
    let sums = || {
        terms(
            &["x", "y", "a", "0", "1", "[]"],
            &[
                "$ + #", "$ - #", "$ * #", "$ / #", "$ · #", "$ × #", "$ :: #", "$ ∘ #", "¬$",
                "- $", "f($)", "$, #", "[$|#]",
            ],
        )
    };
    let types = || {
        terms(
            &["a", "'b", "α", "t1", "int", "Bool", "tree", "()"],
            &[
                "$ -> #",
                "$ → #",
                "$ * #",
                "$, #",
                "[$]",
                "$ list",
                "$ option",
                "Maybe $",
                "Either $ #",
                "Map($,#)",
            ],
        )
    };
    let texts = prop_oneof![
        (sums(), sums()).prop_map(|(s, t)| format!("{s} = {t}")),
        (types(), types()).prop_map(|(s, t)| format!("{s} ~ {t}")),
    ];
    holds_for_enough(seeded(21, 1_000), texts, 900, |text| {
        let Ok(read) = text.parse::<Problem>() else { return false };
        for notation in [Notation::Su, Notation::Paper, Notation::Latex] {
            assert_eq!(problem(&read.print(notation)), read, "{text}");
        }
        true
    });
}
