//! One instance and its unifier.

use alloc::{string::String, vec::Vec};

use serde::{Deserialize, Serialize};

use super::text::{Limit, words};
use crate::data::{BindingNotation, Formula};
use crate::problem::Problem;
use crate::results::solved_instance::{SolvedInstance, TooLarge};
use crate::solvers::instance::solve_instance;

/// One instance of a problem, solved as an ordinary unification problem.
///
/// Terms too large to print have `…` in place of their deepest parts.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Unfolded {
    /// How many times the recursive variables were unfolded.
    pub instance: u64,
    /// The equations of the instance.
    pub equations: Vec<String>,
    /// The most general unifier, if there is one, as bindings such as `Y[0] := f(a,L_2)`.
    pub unifier: Option<Vec<String>>,
    /// Why there is no unifier, in one sentence.
    pub failure: Option<String>,
}

/// Instance `instance` of `problem` and its most general unifier.
///
/// ```
/// let problem = "L_0 =?= f(Y[0],Y[1]); L <== f(X[0],L_1)".parse()?;
/// let second = schunif::json::unfold(&problem, 2)?;
/// assert_eq!(second.equations, ["f(X[0],f(X[1],L_2)) =?= f(Y[0],Y[1])"]);
/// assert_eq!(second.unifier.unwrap(), ["Y[0] := X[0]", "Y[1] := f(X[1],L_2)"]);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
///
/// # Errors
///
/// If the instance has more than a million distinct subterms, where four arguments count as one.
pub fn unfold(problem: &Problem, instance: u64) -> Result<Unfolded, TooLarge> {
    unfold_in(problem, instance, BindingNotation::default())
}

/// The same as [`unfold`], with the bindings in `notation`.
///
/// # Errors
///
/// As for [`unfold`].
pub fn unfold_in(
    problem: &Problem,
    instance: u64,
    notation: BindingNotation,
) -> Result<Unfolded, TooLarge> {
    let SolvedInstance { equations, unifier, .. } = solve_instance(problem, instance)?;
    let bindings = unifier.as_ref().ok().map(|unifier| &unifier.bindings);
    let limit = Limit::for_list(equations.len() + bindings.map_or(0, Vec::len));
    Ok(Unfolded {
        instance,
        equations: limit.list(&equations),
        unifier: bindings
            .map(|bindings| limit.list(Formula::substitution(bindings, notation, false))),
        failure: unifier.as_ref().err().map(words),
    })
}
