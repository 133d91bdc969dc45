//! The unified term.

use schunif_account::{Block, Room, Subject};

use crate::{findings, told};

#[test]
fn terms_that_are_all_made_equal_have_one_unified_term() {
    for text in ["f(x,y) = f(a,z); f(x,y) = f(x,b)", "{f(x,y), f(a,z), f(x,b)}"] {
        let one = told(&findings(text), Subject::Unifier);
        assert!(one.contains("Unified term:\n  f(a,b)\n\n"), "{one}");
    }
    let two = told(&findings("f(x,y) = f(a,z); g(y) = g(b)"), Subject::Unifier);
    assert!(two.contains("Unified terms:\n  f(a,b)\n  g(b)\n"), "{two}");
}

#[test]
fn a_triangular_unifier_is_applied_until_no_bound_variable_is_left() {
    let variables: Vec<_> = (1..=60).rev().map(|at| format!("x{at}")).collect();
    let values: Vec<_> = (0..60).rev().map(|at| format!("f(x{at},x{at})")).collect();
    let findings = findings(&format!("h({},x0) = h({},a)", variables.join(","), values.join(",")));
    assert!(findings.unifier().unwrap().is_triangular);

    let solved = schunif::solve_instance(findings.problem(), 0).unwrap();
    let expected = solved.unifier.unwrap().apply(&solved.equations[0].right);
    let blocks = findings.chapter(Subject::Unifier, Room::FILE).unwrap().blocks;
    let Block::Lists(lists) = &blocks[1] else { panic!("{blocks:?}") };
    assert_eq!(lists[1].listing, Room::FILE.list([&expected]));
}

#[test]
fn an_instance_has_a_unified_term_unless_it_fails() {
    let findings = findings("L_0 = f(Y[0],f(a,f(b,Y[1]))); L <== f(a,L_1)");
    let second = told(&findings, Subject::Unfolded(2));
    assert!(second.contains("Unified term:\n  f(a,f(a,f(b,Y[1])))\n"), "{second}");
    assert!(!told(&findings, Subject::Unfolded(3)).contains("Unified"));
}
