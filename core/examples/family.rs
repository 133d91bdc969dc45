//! Takes a family of bindings at one k after another.

use schunif::{Binding, Problem, Search, Term, Variable};

fn main() -> Result<(), Box<dyn std::error::Error>> {
    let problem: Problem = "L_0 =?= R_0; L <== f(X[1],L_2); R <== f(g(Y[0]),R_1)".parse()?;
    let mut search = Search::new(&problem);
    search.run(Search::DEFAULT_BUDGET);
    let unifier = search.unifier()?;

    let family = &unifier.substitution.families[0];
    println!("for every k, {family}");
    for k in 0..3 {
        println!("  at k = {k}, {}", family.at(k));
    }

    let value = Term::function("g", [Variable::ordinary("Y", 500).into()]);
    assert_eq!(family.at(500), Binding::new(Variable::ordinary("X", 1001), value));
    Ok(())
}

#[test]
fn it_runs() {
    main().unwrap();
}
