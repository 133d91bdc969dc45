//! Walks a result: finds why a problem fails, and looks into the terms that are to blame.

use schunif::{Conflict, Explain, Problem, Search, Solution, Term};

fn main() -> Result<(), schunif::Errors> {
    let problem: Problem =
        "L_0 =?= L_1; X[0] =?= g(a); X[2] =?= h(Y[0],b); L <== f(X[0],L_1)".parse()?;
    let mut search = Search::new(&problem);
    search.run(Search::DEFAULT_BUDGET);
    let Solution::NotUnifiable(failure) = search.solution() else { panic!("instance 2 fails") };

    println!("{}", failure.explain());
    for consequence in &failure.consequences {
        println!("  {}, by {}", consequence.equation, consequence.source.explain());
    }

    let Conflict::Clash(one, other) = &failure.conflict else { panic!("g is not h") };
    let mut heads = [one.name(), other.name()];
    heads.sort();
    assert_eq!((failure.instance, heads), (2, ["g", "h"]));
    draw(one, 0);
    draw(other, 0);
    Ok(())
}

/// Prints a small term as a tree. For one of any depth, use [`Term::subterms`].
fn draw(term: &Term, indent: usize) {
    match term.as_variable() {
        Some(variable) => println!("{:indent$}the variable {variable}", ""),
        None => println!("{:indent$}{}", "", term.name()),
    }
    term.args().iter().for_each(|arg| draw(arg, indent + 2));
}

#[test]
fn it_runs() {
    main().unwrap();
}
