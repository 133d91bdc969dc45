//! Ranges, sums, powers and definitions, and what is refused of them.

use schunif::{Entry, ProblemList, Reason, Role};

use super::{assert_stands_for, diagnostics, fault, list, mended};

#[test]
fn a_range_has_many_spellings_and_both_ends_count() {
    for line in
        ["for a in 1..2\n", "For a ∈ {1…2}: ", "for all a = 1 .. 2;", "for a in 1..=2 # why\n"]
    {
        assert_stands_for(&format!("{line}X[a] = c"), &["X[1] = c", "X[2] = c"]);
    }
    for lines in ["for a in 0..1, b in 0..1", "for a, b in 0..1", "for a in 0..1\nfor b in 0..1"] {
        assert_stands_for(
            &format!("X[2a+b] = c\n{lines}"),
            &["X[0] = c", "X[1] = c", "X[2] = c", "X[3] = c"],
        );
    }
}

#[test]
fn an_index_and_a_power_have_many_spellings() {
    for index in ["X[2n+1]", "X_{2*n + 1}", "X_(n+n+1)", r"X_{n \cdot n - 2}", "X[1+2n]"] {
        assert_stands_for(&format!("for n in 3..3; {index} = c"), &["X[7] = c"]);
    }
    assert_stands_for("for n in 3..3; Xₙ₊₁ = Y_n", &["X[4] = Y[3]"]);
    assert_stands_for(
        "for b in 2..2; L_0 = Y_b; L_i ↦ f(X_{i+b}, L_{2b+i})",
        &["L_0 = Y[2]; L <== f(X[2],L_4)"],
    );
    for power in ["s^n(a)", "s^{n}(a)", "s^(2n-2)(a)", "s^{(n)}(a)", "sⁿ(a)", "s^1(s^{n-1}(a))"] {
        assert_stands_for(&format!("for n in 2..2; x = {power}"), &["x = s(s(a))"]);
    }
}

#[test]
fn a_term_keeps_together_wherever_it_is_put() {
    let text =
        "for n in 0..1; F(0, x) := x * 2; F(n+1, x) := F(n, x + 1); y = 3 * F(n, s^n(a - b))";
    assert_stands_for(text, &["y = 3 * ((a - b) * 2)", "y = 3 * ((s(a - b) + 1) * 2)"]);
}

#[test]
fn definitions_may_call_each_other_and_have_several_base_cases() {
    let even = "E(0) := a; E(n+1) := e(O(n)); O(0) := b; O(n+1) := o(E(n))";
    assert_stands_for(&format!("for n in 3..3; {even}; x = E(n)"), &["x = e(o(e(b)))"]);
    let fibonacci = "F(0) := a; F(1) := b; F(k+2) := f(F(k+1), F(k))";
    assert_stands_for(&format!("for n in 3..3; {fibonacci}; x = F(n)"), &["x = f(f(b,a),b)"]);
    let down = "F(0) := a; F(n) := f(X[n], F(n-1)); G(n, x) := g(F(2n), x)";
    assert_stands_for(
        &format!("for n in 1..1; {down}; Y[0] = G(n, c)"),
        &["Y[0] = g(f(X[2],f(X[1],a)),c)"],
    );
}

#[test]
fn a_name_that_the_base_case_gives_another_role_is_warned_of() {
    for (body, name, here) in [
        ("F(0) := a; F(n+1) := f(X[n], F(n)); F(n) = y", "y", Role::Variable),
        ("F(0) := Nil; F(n+1) := Cons(x, F(n)); F(n) = a", "Nil", Role::Variable),
        ("F(0) := x; F(n+1) := g(?y, F(n)); F(n) = b", "x", Role::Variable),
        ("T(0) := a; T(n+1) := b -> T(n); T(n) = c", "a", Role::Constant),
    ] {
        let changes = |entry: Entry| {
            let reason = Reason::RoleChanges { name: name.into(), here };
            entry.problem.unwrap().warnings().iter().any(|it| it.reason() == Some(&reason))
        };
        let warned: Vec<_> =
            list(&format!("for n in 0..2; {body}")).entries().map(changes).collect();
        assert_eq!(warned, [true, false, false], "{body}");
    }
}

#[test]
fn what_only_looks_like_a_case_or_a_pattern_is_warned_of() {
    let pattern = |name: &str| Reason::ConstantAsArgument { name: name.into() };
    for (body, reason, place) in [
        ("F(0, nil) := a; F(n+1, nil) := b; F(n, c) = x", pattern("nil"), "F(0, nil)"),
        ("F(0, c) := a; F(n+1, x) := x; F(n, b) = y", pattern("c"), "F(0, c)"),
        ("F_0 = a; F_{n+1} = g(F_n); F_n = b", Reason::EquationLikeCase, "F_{n+1}"),
        ("F(0) = a; F(n) := g(X[n]); F(n) = Y[0]", Reason::EquationLikeCase, "F(0)"),
    ] {
        assert_eq!(fault(&format!("for n in 1..1\n{body}")), (reason, place), "{body}");
    }
    assert_eq!(
        diagnostics("for n in 1..2; F(0, acc) := acc; F(n+1, acc) := F(n, g(acc)); F(n, a) = x"),
        []
    );
}

#[test]
fn tables_that_are_too_large_together_are_refused() {
    let table = "for n in 400000..400000; F(0) := a; F(n+1) := F(n); x = F(n)\n---\n";
    assert_eq!(fault(&table.repeat(100)).0, Reason::ListTooLarge);
}

#[test]
fn what_cannot_be_written_out_is_refused_at_its_place() {
    let name = || String::from("F");
    let missing = |case: &str| Reason::MissingCase { name: name(), case: case.into() };
    let endless = || Reason::MayNotEnd { name: name() };
    let too_large = |values: &str| Reason::ExpansionTooLarge { values: values.into() };
    for (body, reason, place) in [
        ("F(n+1) := f(F(n))", missing("0"), "F(n+1)"),
        ("F(0) := a", missing("n+1"), "F(0)"),
        ("F(0) := a; F(n+2) := f(F(n))", missing("1"), "F(0)"),
        ("F(n) := f(F(n-1))", missing("0"), "F(n-1)"),
        ("F(0) := F(0); F(n+1) := a", endless(), "F(0)"),
        ("F(0) := a; F(n+1) := f(F(n+1))", endless(), "F(n+1)"),
        ("F(0) := a; F(n+1) := f(F(2n))", endless(), "F(2n)"),
        ("F(0) := a; F(k+1) := f(F(n))", endless(), "F(n)"),
        ("F(0) := a; F(n+1) := G(n+1); G(n) := F(n)", endless(), "G(n+1)"),
        ("F(0) := a; F(n+1) := G(n+2); G(0) := a; G(n+1) := F(n)", endless(), "G(n+2)"),
        ("F(0) := a; F(0) := b", Reason::TwoCases { name: name() }, "F(0)"),
        (
            "F(0, x) := x; F(n+1) := a",
            Reason::TwoArities { name: name(), here: 1, before: 2 },
            "F(n+1)",
        ),
        ("F(n, x) := x; y = F(n)", Reason::TwoArities { name: name(), here: 1, before: 2 }, "F"),
        ("F(s(n)) := a", Reason::BadCase, "F(s(n)) :="),
        ("F_0 := a", Reason::BadCase, "F_0 :="),
        ("F(n, f) := f(a)", Reason::MarkedFunction { name: "f".into() }, "f"),
        ("F(k, n) := s^n(a)", Reason::UnknownParameter('n'), "s^n"),
        ("F(0) = a; F(n+1) = f(F(n))", Reason::CaseAsEquation, "="),
        ("F(n, x) := g(x, x); F(n, h(_)) = Y", Reason::AnonymousArgument, "_"),
        ("L_0 = X_0; L_n ↦ f(L_{n+1})", Reason::ParameterCounts('n'), "_n"),
        ("X_m = X_n", Reason::UnknownParameter('m'), "_m"),
        ("X[2(n+1)] = a", Reason::NotASum, "[2(n+1)]"),
        ("X[n-1] = a", Reason::BelowZero, "[n-1]"),
        ("X_n+1 = a", Reason::LooseIndex { meant: "_{n+1}".into() }, "_n+1"),
        ("x = f^n(a, b)", Reason::BadPower, "f^n"),
        ("x = s^{100n}(a)", too_large("n = 40"), "s^{100n}(a)"),
        ("x = s^{4000-100n}(a)", too_large("n = 0"), "s^{4000-100n}(a)"),
        ("F(0) := a; F(n+1) := f(F(n), F(n)); x = F(n)", too_large("n = 40"), "F(n)"),
        ("F(0) := a; F(n+1) := F(n); x = F(1000000n)", too_large("n = 40"), "F(1000000n)"),
    ] {
        assert_eq!(fault(&format!("for n in 0..40\n{body}")), (reason, place), "{body}");
    }
}

#[test]
fn a_bad_range_is_refused() {
    for (line, reason) in [
        ("for n in 1-5", Reason::BadRange),
        ("for n from 1 to 5", Reason::BadRange),
        ("for n in 0..3, m in 0..n", Reason::BadRange),
        ("for n in -1..3", Reason::BadRange),
        ("for n in 0..4 step 2", Reason::BadRange),
        ("for n in 5..1", Reason::EmptyRange),
        ("for len in 1..5", Reason::LongParameter { name: "len".into() }),
        ("for n in 0..1, n in 2..3", Reason::TwoRanges('n')),
        ("for n in 0..99999999999999999999999", Reason::IndexTooLarge),
        ("for n in 0..100000", Reason::TooManyProblems),
        ("for a, b, c, n in 0..1000000000", Reason::TooManyProblems),
    ] {
        assert_eq!(fault(&format!("{line}\nX[n] = a")), (reason, line));
    }
    assert_eq!(list("for n in 1..100000; X[n] = a").entries().len(), ProblemList::MAX_PROBLEMS);
}

#[test]
fn a_parameter_that_counts_nothing_is_warned_of() {
    assert_eq!(fault("for n in 0..3\nXn = a"), (Reason::UnusedParameter('n'), "for n in 0..3"));
    assert_eq!(fault("for n in 0..3\nX[n] = f(n)"), (Reason::ParameterAsTerm('n'), "n"));
}

#[test]
fn a_fault_in_a_definition_is_told_once_and_mended_there() {
    let text = "for n in 3..3\nF(0) := a\nF(n+1) := f(X[n], Y_1, F(n))\nF(n) = Z[0]";
    let [error] = &diagnostics(text)[..] else { panic!() };
    assert_eq!(mended(text, error), text.replace("Y_1", "Y[1]"));
}

#[test]
fn the_refusals_of_base_cases_and_of_letters_offer_a_for_line() {
    for text in [
        "F_1 = Y_0\nF_0 ↦ a",
        "F_0 = X_0\nF_{n+1} -> f(F_n)",
        "X_n = a, X_0 = b",
        "X[a] = b",
        "s^3(x) = a",
    ] {
        assert!(diagnostics(text)[0].fix.contains("`for n in 0..10`"), "{text}");
    }
}
