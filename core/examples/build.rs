//! Builds a problem without any text, and decides it.

use schunif::{Equation, InvalidProblem, Problem, Rule, Search, Term, Variable, Verdict};

fn main() -> Result<(), InvalidProblem> {
    let x = |index| Term::from(Variable::ordinary("X", index));
    let l = |index| Term::from(Variable::recursive("L", index));
    let f = |left, right| Term::function("f", [left, right]);

    // X[3] must equal a list that holds every X.
    let problem = Problem::new([Equation::new(x(3), l(0))], [Rule::new("L", f(x(0), l(1)))])?;
    print!("{problem}");

    let verdict = Search::new(&problem).run(Search::DEFAULT_BUDGET);
    assert!(matches!(verdict, Verdict::NotUnifiable { instance: 4, .. }));
    println!("{verdict}");

    // What a text could not say cannot be built either.
    let without_rule = Problem::new([Equation::new(x(3), l(0))], []);
    assert_eq!(without_rule, Err(InvalidProblem::NoRule(Variable::recursive("L", 0))));
    Ok(())
}

#[test]
fn it_runs() {
    main().unwrap();
}
