//! Θ-instances: a problem with every recursive variable unfolded a given number of times.

use alloc::{format, string::String, vec::Vec};
use core::fmt;

use hashbrown::HashMap;
use serde::{Deserialize, Serialize};

use crate::Problem;
use crate::fuel::{Fuel, Spent};
use crate::schema::Schema;
use crate::syntax::print::Printer;
use crate::term::{Equation, Images, IndexSet, TermId, Terms, Var, sides};
use crate::unify::unify;

/// The most subterms that an unfolded instance may have, shared ones counted once.
const MAX_SUBTERMS: u64 = 1_000_000;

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

/// An instance has too many subterms to build.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct TooLarge;

impl fmt::Display for TooLarge {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("this instance is past the limit of 1,000,000 distinct subterms")
    }
}

impl core::error::Error for TooLarge {}

/// Instance `instance` of `problem` and its most general unifier.
///
/// ```
/// let problem = "L_0 =?= f(Y[0],Y[1]); L <== f(X[0],L_1)".parse()?;
/// let second = schunif::unfold(&problem, 2)?;
/// assert_eq!(second.equations, ["f(X[0],f(X[1],L_2)) =?= f(Y[0],Y[1])"]);
/// assert_eq!(second.unifier.unwrap(), ["Y[0] := X[0]", "Y[1] := f(X[1],L_2)"]);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
///
/// # Errors
///
/// If the instance has more than a million distinct subterms.
pub fn unfold(problem: &Problem, instance: u64) -> Result<Unfolded, TooLarge> {
    let Problem { schema, equations, .. } = problem;
    let mut terms = problem.terms.clone();
    let equations = build(&mut terms, schema, equations, instance).map_err(|Spent| TooLarge)?;
    let solved = unify(&terms, &equations).map(|unified| unified.most_general_unifier(&mut terms));

    let count = equations.len() + solved.as_ref().map_or(0, Vec::len);
    let printer = Printer::for_list(&terms, schema, count);
    let binding = |&(x, t): &Equation| format!("{} := {}", printer.term(x), printer.term(t));
    Ok(Unfolded {
        instance,
        equations: equations.iter().map(|&equation| printer.equation(equation)).collect(),
        unifier: solved.as_ref().ok().map(|bindings| bindings.iter().map(binding).collect()),
        failure: solved.err().map(|conflict| conflict.describe(Printer::brief(&terms, schema))),
    })
}

/// Finds the recursive variables of each generation, then builds their values from the last
/// generation back, so that no term is built twice.
fn build(
    terms: &mut Terms,
    schema: &Schema,
    equations: &[Equation],
    instance: u64,
) -> Result<Vec<Equation>, Spent> {
    let mut fuel = Fuel(MAX_SUBTERMS);
    let mut generations = Vec::<Vec<Var>>::new();
    let mut next = terms.variables(sides(equations));
    next.retain(|var| schema.is_recursive(var.symbol));
    while (generations.len() as u64) < instance && !next.is_empty() {
        let mut calls = IndexSet::default();
        for var in &next {
            let rule = &schema[var.symbol];
            fuel.burn(rule.size)?;
            calls.extend(rule.calls.iter().map(|call| call.shifted(var.index)));
        }
        generations.push(core::mem::replace(&mut next, calls.into_iter().collect()));
    }

    let mut values = HashMap::<Var, TermId>::new();
    for generation in generations.into_iter().rev() {
        let unfold = |var: Var| {
            let base = schema[var.symbol].base;
            let value = terms.rewrite(base, &mut Images::new(), &mut |terms, id| {
                let inner = terms.as_var(id)?.shifted(var.index);
                Some(values.get(&inner).copied().unwrap_or_else(|| terms.var(inner)))
            });
            (var, value)
        };
        values = generation.into_iter().map(unfold).collect();
    }
    let mut value = |terms: &mut Terms, id| values.get(&terms.as_var(id)?).copied();
    Ok(terms.rewrite_equations(equations, &mut Images::new(), &mut value))
}
