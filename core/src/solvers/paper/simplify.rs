//! What makes stores comparable: normalization, σ^EQ and the future relevant variables.

use alloc::vec::Vec;

use hashbrown::HashMap;

use crate::arena::schema::Schema;
use crate::arena::term::{Equation, Images, IndexSet, Symbol, TermId, Var, sides};
use crate::problem::Problem;

/// For each term that came from an unfolding, the recursive variable that it came from.
pub(super) type Origins = HashMap<TermId, TermId>;

/// Θ-normalization: replaces every unfolded term by the recursive variable that it came from.
pub(super) fn normalize(
    problem: &mut Problem,
    store: &[Equation],
    origins: &Origins,
) -> Vec<Equation> {
    problem
        .terms
        .rewrite_equations(store, &mut Images::new(), &mut |_, id| origins.get(&id).copied())
}

/// σ^EQ: each ordinary variable to the one of greatest index among those equal to it.
///
/// Recursive variables stay apart, since an equation between two of them is what drives the run.
pub(super) fn simplifying_substitution(problem: &Problem, store: &[Equation]) -> Vec<Equation> {
    let Problem { terms, schema, .. } = problem;
    let rank = |id| terms.as_var(id).filter(|var| !schema.is_recursive(var.symbol));
    let rank = |id| rank(id).map(|var| (var.index, var.symbol));
    let mut greatest = HashMap::new();
    // The store is closed under Orient-2 and Transitive, so one pass sees whole classes.
    for &(x, y) in store.iter().filter(|&&(x, _)| rank(x).is_some()) {
        if rank(y) > rank(*greatest.get(&x).unwrap_or(&x)) {
            greatest.insert(x, y);
        }
    }
    let mut substitution: Vec<_> = greatest.into_iter().collect();
    substitution.sort_by_key(|&(x, _)| terms.as_var(x));
    substitution
}

/// `store` under `substitution`, without repeated and trivial equations.
pub(super) fn apply(
    problem: &mut Problem,
    store: &[Equation],
    substitution: &[Equation],
) -> Vec<Equation> {
    let mut images: Images = substitution.iter().copied().collect();
    let images = problem.terms.rewrite_equations(store, &mut images, &mut |_, _| None);
    let distinct: IndexSet<_> = images.into_iter().filter(|(x, t)| x != t).collect();
    distinct.into_iter().collect()
}

/// The test for *future relevant*: a variable is, when the rule for one of `recursive` has its
/// symbol and that recursive variable has not passed its index.
pub(super) fn future_relevant(schema: &Schema, recursive: &[Var]) -> impl Fn(Var) -> bool + use<> {
    let mut least = HashMap::<Symbol, u64>::new();
    // The variables are sorted, and of those with one symbol only the first matters.
    for var in recursive.chunk_by(|a, b| a.symbol == b.symbol).map(|run| run[0]) {
        for mention in &schema[var.symbol].mentions {
            let least = least.entry(mention.symbol).or_insert(var.index);
            *least = var.index.min(*least);
        }
    }
    move |var| least.get(&var.symbol).is_some_and(|&least| var.index >= least)
}

/// The variables of `store`: the recursive ones, and then the ordinary ones.
pub(super) fn variables(problem: &Problem, store: &[Equation]) -> (Vec<Var>, Vec<Var>) {
    let mut variables = problem.terms.variables(sides(store));
    variables.sort();
    variables.into_iter().partition(|var| problem.schema.is_recursive(var.symbol))
}
