//! Slips of spelling, which are no mistakes of unification.

use alloc::vec::Vec;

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

    let is_new = |it: &&Term| !known.contains(&(it.name(), index(it).is_some()));
    written.subterms().filter(is_new).take(MOST_COMPARED).find_map(|written| {
        let is_meant = |it: &&&Term| {
            it.args().len() == written.args().len() && is_near(it.name(), written.name())
        };
        let meant = given.iter().find(is_meant)?;
        let lacking = index(written).zip(index(meant)).map(|(it, own)| it.saturating_sub(own));
        let meant = head(meant).shifted(lacking.unwrap_or(0));
        Some(Mistake::Misspelt { written: head(written), meant })
    })
}

fn index(term: &Term) -> Option<u64> {
    term.as_variable()?.index()
}

/// `term` without its arguments.
fn head(term: &Term) -> Term {
    if term.args().is_empty() { term.clone() } else { Term::constant(term.name()) }
}
