//! Slips of spelling, which are no mistakes of unification.

use alloc::{string::String, vec::Vec};

use hashbrown::HashSet;

use crate::data::{Equation, Term, Variable};
use crate::problem::Problem;
use crate::results::judgement::Mistake;
use crate::syntax::lex::name::is_near;

/// No more new names than this are compared with all of the problem's.
const MOST_COMPARED: usize = 20;

/// The first name in the tuple `written` that `problem` does not have, but nearly has.
pub(super) fn slip(problem: &Problem, written: &Term) -> Option<Mistake> {
    let rules = problem.rules().into_iter();
    let rules = rules.flat_map(|rule| [Variable::recursive(rule.name, 0).into(), rule.body]);
    let given = Term::tuple(rules.chain([Equation::all_sides(&problem.equations())]));
    let given: Vec<_> = given.subterms().filter(|it| !it.name().is_empty()).collect();
    let known: HashSet<_> = given.iter().map(|it| (it.name(), index(it).is_some())).collect();

    // Another number is another value, and no slip.
    let is_new = |it: &&Term| {
        it.name().contains(char::is_alphabetic)
            && !known.contains(&(it.name(), index(it).is_some()))
    };
    written.subterms().filter(is_new).take(MOST_COMPARED).find_map(|written| {
        let meant = given.iter().find_map(|it| meant(written, it))?;
        Some(Mistake::Misspelt { written: head(written), meant })
    })
}

/// The name of `given`, with the index that `written` has, if that may be a slip for it.
fn meant(written: &Term, given: &Term) -> Option<Term> {
    let (name, number) = match (index(given), index(written)) {
        (Some(_), None) => {
            let stem = written.name().trim_end_matches(|c: char| c.is_ascii_digit());
            (stem, written.name()[stem.len()..].parse::<u32>().ok().map(u64::from))
        }
        (_, number) => (written.name(), number),
    };
    let is_meant = given.args().len() == written.args().len() && is_alike(name, given.name());
    is_meant.then(|| match given.as_variable().filter(|it| it.index().is_some()).zip(number) {
        Some((it, number)) if it.is_recursive() => Variable::recursive(it.name(), number).into(),
        Some((it, number)) => Variable::ordinary(it.name(), number).into(),
        None => head(given),
    })
}

/// Whether the two are near, or differ only in a mark such as that of `'a`, or in the order of many letters.
fn is_alike(one: &str, other: &str) -> bool {
    let [one, other] = [one, other].map(|it| it.trim_start_matches(['\'', '?']));
    let letters = |name: &str| {
        let mut letters: Vec<_> = name.chars().collect();
        letters.sort_unstable();
        String::from_iter(letters)
    };
    is_near(one, other) || (one.len() > 2 && letters(one) == letters(other))
}

fn index(term: &Term) -> Option<u64> {
    term.as_variable()?.index()
}

/// `term` without its arguments.
fn head(term: &Term) -> Term {
    if term.args().is_empty() { term.clone() } else { Term::constant(term.name()) }
}
