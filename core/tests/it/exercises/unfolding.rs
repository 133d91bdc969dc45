//! What is the next instance?

use schunif::{Explain, Judgement, judge_unfolding, read_equations};

use crate::generate::{holds_for_enough, problems, seeded};
use crate::problem;

const GIVEN: &str = "L_0 = g(Y[0]); X[3] = nil; L <== f(X[0],L_1)";

fn judge(answer: &str) -> Judgement {
    judge_unfolding(&problem(GIVEN), 1, &read_equations(&problem(GIVEN), answer).unwrap())
}

#[test]
fn the_order_of_the_equations_and_of_their_sides_does_not_matter() {
    assert_eq!(judge("nil = X3; g(Y0) = f(X0,f(X1,L2))"), Judgement::Right);
}

#[test]
fn a_mistake_is_sought_in_the_equation_that_was_meant() {
    let said = judge("X2 = nil; f(X0,f(X1,L1)) = g(Y0)").explain().to_string();
    assert!(said.starts_with("The index of `L_1` is off"), "{said}");
}

#[test]
fn the_next_instance_passes_as_it_is_printed_and_no_other_does() {
    holds_for_enough(seeded(35, 200), (problems(), 0..3_u64), 200, |(text, instance)| {
        let problem = problem(&text);
        let next = problem.instance(instance + 1).unwrap();
        for other in instance..instance + 3 {
            let equations = problem.instance(other).unwrap();
            let printed: String = equations.iter().map(|it| format!("{it}\n")).collect();
            let judged =
                judge_unfolding(&problem, instance, &read_equations(&problem, &printed).unwrap());
            assert_eq!(judged == Judgement::Right, equations == next, "{printed}");
        }
        true
    });
}

#[test]
fn wording() {
    let said = [
        "f(X0,L1) = g(Y0); X3 = nil",
        "f(X0,f(X0,L2)) = g(Y0); X3 = nil",
        "g(Y0) = f(X0,f(X1,L1)); X3 = nil",
        "f(X0,f(X1,f(X2,L3))) = g(Y0); X3 = nil",
        "f(X0,f(Y1,L2)) = g(Y0); X3 = nil",
        "f(X0,f(X1,L2)) = g(Y1); X3 = nil",
        "f(X1,L2) = g(Y0); X3 = nil",
        "f(X0,f(X1,L2)) = g(Y0)",
        "f(X0,f(X1,L2)) = g(Y0); X3 = nill",
    ];
    insta::assert_snapshot!(said.map(|it| format!("{it}\n  {}\n", judge(it).explain())).concat());
}
