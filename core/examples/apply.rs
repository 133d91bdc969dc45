//! Applies a unifier: that of one instance, and then the one for all instances.

use schunif::{Problem, Search, Term, Variable, solve_instance};

fn main() -> Result<(), Box<dyn std::error::Error>> {
    let problem: Problem = "L_0 =?= f(Y[0],Y[0]); L <== f(g(X[0]),L_1)".parse()?;

    // The most general unifier of an instance makes its two sides the same.
    let first = solve_instance(&problem, 1)?;
    let unifier = first.unifier.expect("instance 1 unifies");
    for equation in &first.equations {
        let unified = equation.map(|side| unifier.apply(side));
        println!("{equation} becomes {unified}");
        assert_eq!(unified.left, unified.right);
    }

    // The values of a schematic unifier may have bound variables in them, so apply it again.
    let problem: Problem = "L_0 =?= R_0; L <== f(X[1],L_1); R <== f(g(X[0]),R_1)".parse()?;
    let mut search = Search::new(&problem);
    search.run(Search::DEFAULT_BUDGET);
    let unifier = search.unifier()?.substitution;
    let mut term = Term::from(Variable::ordinary("X", 3));
    while term.variables().any(|variable| unifier.get(variable).is_some()) {
        term = unifier.apply(&term);
        println!("X[3] becomes {term}");
    }
    assert_eq!(term.to_string(), "g(g(g(X[0])))");
    Ok(())
}

#[test]
fn it_runs() {
    main().unwrap();
}
