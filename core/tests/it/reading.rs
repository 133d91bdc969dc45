//! The reader and the printers.

use proptest::proptest;
use schunif::Problem;
use schunif::syntax::Notation;

use crate::generate::{problems, seeded};
use crate::problem;

const PLAIN: &str = "L_0 =?= f(Y[3],a)\nL <== f(X[1],L_1)\n";

/// Each error as its line, column, marked text, message and fix.
fn errors(text: &str) -> Vec<String> {
    let errors = text.parse::<Problem>().expect_err(text);
    let show = |d: &schunif::syntax::Diagnostic| {
        format!("{}:{} «{}» {}; {}", d.line, d.column, &text[d.span.clone()], d.message, d.fix)
    };
    errors.diagnostics().iter().map(show).collect()
}

#[track_caller]
fn refused(text: &str, expected: &str) {
    let errors = errors(text);
    assert!(errors.len() == 1 && errors[0].starts_with(expected), "{errors:#?}");
}

#[test]
fn every_spelling_reads_alike() {
    for text in [
        "## why\nL <== f(X[1],L_1) # first\n\nL_0 =?= f( Y[3] , a )",
        "L_0 ≟ f(Y_3,a)\nL_i ↦ f(X_{i+1},L_{i+1})",
        "L_{0} = f(Y_{3},a)\nL_{n} ⇐ f(X_{ n + 1 },L_{1+n})",
        "L₀ = f(Y₃,a)\nLᵢ -> f(Xᵢ₊₁,Lᵢ₊₁)",
        "L_0 = f(Y[3],a). L_i |-> f(X[i+1],L_{i+1});",
        "L_0 =?=\n  f(Y[3],\n    a\n  )\nL\n <== f(X[1], # go on\n L_1)",
    ] {
        assert_eq!(problem(text).to_string(), PLAIN, "{text}");
    }
}

#[test]
fn names_may_hold_digits_and_any_letters() {
    assert_eq!(problem("größe2(Ω_1,0) = 名(x1_2)").to_string(), "größe2(Ω[1],0) =?= 名(x1[2])\n");
}

#[test]
fn errors_point_at_the_place_and_suggest_the_fix() {
    refused("", "1:1 «» the problem is empty; add an equation");
    refused("# only\nL <== a", "1:1 «» the problem has no equation");
    refused("f(g(a,b) = a", "1:2 «(» this `(` is never closed; add 1 `)`");
    refused("f(a)) = a", "1:5 «)» this `)` closes nothing");
    refused("X[1 = a", "1:2 «[1 » this `[` is never closed");
    refused("f(a) = f(a,b)", "1:8 «f» `f` has 2 arguments here but 1 argument before");
    refused("f(a) = f[0]", "1:8 «f[0]» `f` is a variable here but a function elsewhere");
    refused("L_0 = a\nL <== a\nL <== b", "3:1 «L» `L` has two rules");
    refused("L[0] = a\nL <== a", "1:1 «L[0]» `L` has a rule, but square brackets");
    refused(
        "X[0] = R_0",
        "1:8 «R_0» `R` is written as a recursive variable but has no rule; add a rule",
    );
    refused(
        "L_0 = a\nL_i ↦ f(X_i,L_1)",
        "2:13 «L_1» this rule mixes `i` with a bare index; indices in a rule are relative: write `i+1`",
    );
    refused("X_i = a", "1:1 «X_i» an equation cannot have a letter index");
    refused("X[-1] = a", "1:2 «[-1]» an index cannot be negative");
    refused("f(a,) = a", "1:5 «)» a term is missing");
    refused("é😀 = a", "1:2 «😀» unexpected character");
    refused("a = b = c", "1:7 «=» this line has two signs");
    refused("f(a)", "1:1 «f(a)» this is not an equation or a rule");
}

#[test]
fn every_bad_line_is_reported() {
    let lines: Vec<_> = errors("f(a = b\na = a\ng(a)) = b\n? = a\n")
        .iter()
        .map(|error| error[..1].to_string())
        .collect();
    assert_eq!(lines, ["1", "3", "4"]);
}

#[test]
fn a_bare_capital_is_a_constant_with_a_warning() {
    let problem = problem("f(X) = f(a)");
    assert_eq!(problem.warnings()[0].fix, "write `X[0]` for a variable");
    assert_eq!(problem.to_string(), "f(X) =?= f(a)\n");
}

#[test]
fn the_three_printers() {
    let problem = problem(PLAIN);
    assert_eq!(problem.print(Notation::Paper), "L₀ ≟ f(Y₃,a)\nLᵢ ↦ f(Xᵢ₊₁,Lᵢ₊₁)\n");
    assert_eq!(
        problem.print(Notation::Latex).lines().last().unwrap(),
        r"L_{i} \mapsto f(X_{i+1},\allowbreak L_{i+1})"
    );
    assert_eq!(
        Notation::Latex.render("λx(名)"),
        r"\mathit{\lambda x}(\mathit{\langle\mathrm{U{+}540D}\rangle })"
    );
}

#[test]
fn printing_then_reading_is_the_identity() {
    proptest!(seeded(11, 500), |(text in problems())| {
        let read = problem(&text);
        for notation in [Notation::Su, Notation::Paper] {
            assert_eq!(problem(&read.print(notation)).to_string(), read.to_string());
        }
    });
}
