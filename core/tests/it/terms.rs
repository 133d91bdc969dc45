//! Terms as data: built, compared, substituted and sent, however large they are as trees.

use schunif::{Binding, Substitution, Term, Variable};

fn x(index: u64) -> Term {
    Variable::ordinary("X", index).into()
}

/// A term of depth 100,000 with 2^100,000 leaves.
fn doubling(leaf: Term) -> Term {
    (0..100_000).fold(leaf, |term, _| Term::function("f", [term.clone(), term]))
}

#[test]
fn a_huge_term_is_compared_shifted_and_dropped_without_recursion() {
    let term = doubling(x(0));
    assert_eq!((term.size(), term.subterms().count()), (u64::MAX, 100_001));
    assert_eq!(term.shifted(3), doubling(x(3)));
    assert_ne!(term, doubling(x(1)));
}

#[test]
fn a_huge_term_stays_shared_through_serde() {
    let term = doubling(x(0));
    let back: Term = serde_json::from_str(&serde_json::to_string(&term).unwrap()).unwrap();
    assert_eq!((&back, back.subterms().count()), (&term, 100_001));
}

#[test]
fn a_list_that_is_no_term_is_refused() {
    let constant = r#"{"head":{"Function":"a"},"args":[]}"#;
    let variable = r#"{"Variable":{"name":"x","index":null,"is_recursive":false}}"#;
    for list in [
        "[]".into(),
        r#"[{"head":{"Function":"f"},"args":[0]}]"#.into(),
        format!(r#"[{constant},{{"head":{variable},"args":[0]}}]"#),
    ] {
        let error = serde_json::from_str::<Term>(&list).unwrap_err();
        assert!(error.to_string().contains("does not make a term"), "{error}");
    }
}

#[test]
fn variables_come_once_from_left_to_right() {
    let term = Term::function("f", [x(2), Term::function("g", [x(1), x(2)])]);
    assert_eq!(term.variables().map(Variable::index).collect::<Vec<_>>(), [Some(2), Some(1)]);
}

#[test]
fn abridging_keeps_whole_levels_and_the_start_of_a_name() {
    let term = Term::function("f", [Term::function("g", [x(0), x(1)]), Term::constant("a")]);
    let abridged = [1, 4, 5].map(|limit| term.abridged(limit).to_string());
    assert_eq!(abridged, ["f(…)", "f(g(…),a)", "f(g(X[0],X[1]),a)"]);
    assert_eq!(Term::constant("é".repeat(999)).abridged(9).name(), "é".repeat(200) + "…");
}

#[test]
fn a_substitution_replaces_all_its_variables_at_once() {
    let [u, v] = ["u", "v"].map(Variable::plain);
    let swap: Substitution =
        [Binding::new(u.clone(), v.clone()), Binding::new(v.clone(), u.clone())]
            .into_iter()
            .collect();
    let term = Term::function("f", [u.into(), v.into(), x(0)]);
    assert_eq!(swap.apply(&term).to_string(), "f(v,u,X[0])");
}
