//! The unifier of a problem without rules, in solved form: no right side mentions a bound variable.

use alloc::vec::Vec;

use crate::problem::Problem;
use crate::term::{Equation, Terms, sides};
use crate::unify::unify;

/// The most characters that a solved form may have, unless the problem is nearly as long.
const LONGEST: u64 = 20_000;
/// How many times longer than its problem a solved form may always be.
const GROWTH: u64 = 4;

/// Pairs of a variable and its value, in the order of the symbols, with the values in `terms`.
///
/// There are none if the problem has rules or no unifier, or if they are too long to read.
/// As in Prolog, the bindings of anonymous variables are left out.
pub(super) fn bindings(problem: &Problem, terms: &mut Terms) -> Option<Vec<Equation>> {
    if !problem.schema.rules().is_empty() {
        return None;
    }
    // The variable that is met first stays free: so `x = y` binds `x`, and `X = _` binds `_`.
    let mut named = terms.subterms(sides(&problem.equations));
    named.retain(|&id| terms.is_var(id) && !terms.is_anonymous(terms.head(id)));
    let trivial = named.iter().rev().map(|&variable| (variable, variable));
    let equations: Vec<_> = trivial.chain(problem.equations.iter().copied()).collect();

    let mut bindings = unify(terms, &equations).ok()?.most_general_unifier(terms);
    bindings.retain(|&(variable, _)| !terms.is_anonymous(terms.head(variable)));
    bindings.sort_by_key(|&(variable, _)| terms.as_var(variable));

    let lengths = lengths(terms);
    let length =
        |equations| sides(equations).map(|id| lengths[id.number()]).fold(0, u64::saturating_add);
    (length(&bindings) <= LONGEST.max(GROWTH * length(&problem.equations))).then_some(bindings)
}

/// About how many characters each term has when it is written out.
fn lengths(terms: &Terms) -> Vec<u64> {
    let mut lengths = Vec::<u64>::new();
    for id in terms.ids_from(0) {
        let own = terms.name(terms.head(id)).len() as u64 + 2;
        let args = terms.args(id).iter().map(|arg| lengths[arg.number()]);
        lengths.push(args.fold(own, u64::saturating_add));
    }
    lengths
}
