//! Which variables the rules can still bring up.

use schunif::{Equation, Rule, Term, Variable};

/// Whether it is plain to see that no unfolding of `equations` will mention `variable`.
///
/// Unfolding never lowers an index, so it is enough to look at the lowest that is still to unfold.
pub(crate) fn is_past(variable: &Variable, equations: &[Equation], rules: &[Rule]) -> bool {
    let sides = equations.iter().flat_map(Equation::sides);
    let recursive = sides.flat_map(Term::variables).filter(|it| it.is_recursive());
    let Some(lowest) = recursive.filter_map(Variable::index).min() else { return true };
    let mentions = rules.iter().flat_map(|rule| rule.body.variables());
    mentions
        .filter(|mention| mention.name() == variable.name())
        .all(|mention| mention.index().map(|offset| lowest + offset) > variable.index())
}
