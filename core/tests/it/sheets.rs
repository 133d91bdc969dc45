//! Exercises as a sheet sets them: terms without a sign, and what stands around them.

use schunif::{Problem, Reason};

use crate::problem;
use crate::typed::diagnostics;

#[track_caller]
fn all_read_as(meant: &str, texts: &[&str]) {
    for text in texts {
        assert_eq!(problem(text).equations(), problem(meant).equations(), "{text}");
        assert_eq!(diagnostics(text), [], "{text}");
    }
}

#[test]
fn two_terms_without_a_sign_are_to_be_made_equal() {
    all_read_as(
        "g(x,b) = g(a,y)",
        &[
            "g(x,b) and g(a,y)",
            "g(x,b) und g(a,y)",
            "g(x,b) avec g(a,y)",
            "g(x,b) y g(a,y)",
            "g(x,b) и g(a,y)",
            "g(x,b), g(a,y)",
            "g(x,b)\ng(a,y)",
            "g(x,b)\nand\ng(a,y)",
            "{g(x,b), g(a,y)}",
            "W = {g(x,b),\n g(a,y)}",
            r"$S = \{g(x,b), g(a,y)\}$",
        ],
    );
    all_read_as("a -> Int = Bool -> b", &["(a -> Int)\n and (Bool -> b)", "a -> Int, Bool -> b"]);
}

#[test]
fn so_are_more() {
    all_read_as(
        "g(x) = g(y); g(y) = g(a)",
        &["{g(x), g(y), g(a)}", "g(x), g(y), and g(a)", "g(x)\ng(y)\ng(a)"],
    );
}

#[test]
fn labels_and_question_marks_say_nothing() {
    for label in ["1.", "12)", "(b)", "b)", "iii)", "(iv)", "3.1.", "•", "-", "*", "7) ?-", "Unify"]
    {
        let texts = ["g(X,b) = g(a,Y)", "g(X,b) = g(a,Y) ?", "g(X,b) and g(a,Y)?"];
        let texts = texts.map(|text| format!("{label} {text}"));
        all_read_as("g(X,b) = g(a,Y)", &texts.each_ref().map(String::as_str));
    }
}

#[test]
fn several_exercises_are_not_solved_as_one() {
    for text in [
        "1. g(x) = g(a)\n2. g(x) = g(b)",
        "(a) g(x) and g(a)\n(b) g(x) and g(b)",
        "g(x), g(a)\ng(x), g(b)",
        "{g(x), g(a)}\n{g(x), g(b)}",
        "g(x)\ng(a)\n\ng(x)\ng(b)",
    ] {
        assert!(text.parse::<Problem>().is_err(), "{text}");
        assert_eq!(diagnostics(text)[0].reason(), Some(&Reason::SeveralExercises), "{text}");
    }
}

#[test]
fn a_term_beside_an_equation_is_refused() {
    assert_eq!(diagnostics("x = a\ng(x)\ng(b)")[0].reason(), Some(&Reason::NoSign));
}

#[test]
fn the_words_for_and_are_still_names() {
    all_read_as("and(x,b) = and(a,y)", &["and (x,b)\nand (a,y)", "and(x,b) and and(a,y)"]);
    all_read_as("variables y[i]; x = a; y[1] = b", &["variables y[i]; x = a and y _1 = b"]);
}

#[test]
fn a_condition_may_follow_any_joint() {
    let rule = "X₂ ≟ L₀\nLᵢ ↦ f(Xᵢ,Lᵢ₊₁)";
    for condition in [", with i ≥ 0", " ∧ for all i ≥ 0", ", for all i"] {
        assert_eq!(problem(&format!("{rule}{condition}")), problem(rule), "{condition}");
    }
}
