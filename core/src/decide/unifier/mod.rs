//! The schematic unifier: finitely many bindings and families of bindings.
//!
//! A repeat yields one, which is most general unless it folds variables. So do the families that
//! are read off a long instance, if they can be shown to be forced.

mod family;
mod log;
mod shorten;
mod solved;

use alloc::{format, string::String, vec::Vec};

use hashbrown::HashSet;
use serde::Serialize;

use self::family::{Family, Templates};
use super::attempt::Recipe;
use super::families::{self, Substitution, Value};
use super::program::Program;
use super::prover::Prover;
use crate::check::Accepted;
use crate::fuel::Fuel;
use crate::syntax::print::{Indices, Printer};
use crate::term::{Equation, Terms, Var};
use crate::verdict::Verdict;

/// The steps for each way of looking for a better unifier than the proof has.
const EFFORT: u64 = 8_000_000;

/// A substitution that solves the equations once their recursive variables are unfolded for ever.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[non_exhaustive]
pub struct Unifier {
    /// The verdict on the problem.
    #[serde(flatten)]
    pub verdict: Verdict,
    /// What kind of unifier this is, or why there is none, in one sentence.
    pub summary: String,
    /// Whether every other unifier is known to be an instance of this one.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub most_general: Option<bool>,
    /// Bindings such as `Y[0] := a`, and families over k ≥ 0 such as `X[2k+1] := g(X[2k+3])`.
    ///
    /// No variable is bound twice, and no recursive variable is bound. Without rules the form is
    /// solved, unless that would be huge. Otherwise a right side may mention bound variables.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub bindings: Option<Vec<String>>,
}

/// How much is known about a unifier.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Generality {
    MostGeneral,
    /// Every binding that was looked at is forced.
    Unproved,
    Periodic,
}

/// The best unifier that can be found for a problem that is proved to have one. If the proof is a
/// repeat, `recipe` replays it. A replay may take `budget` steps.
pub(super) fn find(program: &Program, recipe: Option<&Recipe>, budget: u64) -> Unifier {
    let mut templates = Templates::new(program.problem.terms.clone());
    let verdict = Verdict::Unifiable;
    if let Some(bindings) = solved::bindings(&program.problem, &mut templates.terms) {
        let printer = Printer::whole(&templates.terms, &program.problem.schema);
        let print = |&(x, t): &Equation| format!("{} := {}", printer.term(x), printer.term(t));
        let bindings = Some(bindings.iter().map(print).collect());
        let summary = "This unifier is most general.".into();
        return Unifier { verdict, summary, most_general: Some(true), bindings };
    }
    let Some((mut families, generality)) = best(program, recipe, &mut templates, budget) else {
        let summary = match recipe {
            Some(_) => "A unifier exists, but it is too long to write out.",
            None => {
                "Every instance has a unifier, but no finite way to write them as one was found."
            }
        };
        return Unifier { verdict, summary: summary.into(), most_general: None, bindings: None };
    };
    families.sort_by_key(|family| (family.stride > 0, family.first));
    let printer = Printer::whole(&templates.terms, &program.problem.schema);
    let summary = match generality {
        Generality::MostGeneral => "This unifier is most general.",
        Generality::Unproved => {
            "This unifier is that of a long instance, continued. It is not proved to be most general."
        }
        Generality::Periodic => {
            "This unifier makes some variables periodic, so it may not be most general."
        }
    };
    let how_to_read = if is_triangular(&families, &templates.terms) {
        " Where a right side has a bound variable, put in its value, again and again."
    } else {
        ""
    };
    Unifier {
        verdict,
        summary: format!("{summary}{how_to_read}"),
        most_general: Some(generality == Generality::MostGeneral),
        bindings: Some(families.iter().map(|family| print(family, printer)).collect()),
    }
}

fn best(
    program: &Program,
    recipe: Option<&Recipe>,
    templates: &mut Templates,
    budget: u64,
) -> Option<(Vec<Family>, Generality)> {
    let replay = |recipe: &Recipe, templates: &mut Templates| {
        let generality =
            if recipe.folds_variables() { Generality::Periodic } else { Generality::MostGeneral };
        Some((log::families(program, recipe, templates, budget)?, generality))
    };
    if let Some(recipe) = recipe.filter(|recipe| !recipe.folds_variables()) {
        return replay(recipe, templates);
    }
    let read = families::substitution(program, &mut Fuel(EFFORT))
        .map(|it| from_substitution(it, templates));
    if let Some((_, Generality::MostGeneral)) = read {
        return read;
    }
    let exact = find_repeat(program, false).and_then(|recipe| replay(&recipe, templates));
    exact
        .or(read)
        .or_else(|| replay(&recipe.cloned().or_else(|| find_repeat(program, true))?, templates))
}

/// A repeat that the checker accepts.
fn find_repeat(program: &Program, may_fold: bool) -> Option<Recipe> {
    let mut prover = Prover::new(program, may_fold);
    while prover.spent() < EFFORT && !prover.is_hopeless {
        let Some(recipe) = prover.advance(program) else { continue };
        if Accepted::new(&program.problem, recipe.argument(program), &mut Fuel(u64::MAX)).is_ok() {
            return Some(recipe);
        }
    }
    None
}

fn from_substitution(
    substitution: Substitution,
    templates: &mut Templates,
) -> (Vec<Family>, Generality) {
    let family = |members: [(Var, Value); 2]| {
        Family::through(members.map(|(var, value)| match value {
            Value::Variable(other) => (var, templates.of_variable(other)),
            Value::Application(origin) => (var, templates.of(origin)),
        }))
    };
    let families = substitution.families.into_iter().map(family).collect();
    let generality =
        if substitution.most_general { Generality::MostGeneral } else { Generality::Unproved };
    (shorten::by_symbol(families).flatten().collect(), generality)
}

/// Whether a right side mentions a variable that is bound, or for a family may be.
fn is_triangular(families: &[Family], terms: &Terms) -> bool {
    let bound: HashSet<_> = families.iter().map(|family| family.first).collect();
    let repeated: HashSet<_> =
        families.iter().filter(|it| it.stride > 0).map(|it| it.first.symbol).collect();
    families.iter().any(|family| {
        let is_bound =
            |var: Var| repeated.contains(&var.symbol) || bound.contains(&var.shifted(family.shift));
        terms.variables([family.template]).into_iter().any(is_bound)
    })
}

fn print(family: &Family, printer: Printer) -> String {
    let indices = |stride, shift| match stride {
        0 => Indices::Shifted(shift),
        _ => Indices::Linear { letter: 'k', stride, shift },
    };
    let var = printer.var_with(family.first, indices(family.stride, 0));
    format!("{var} := {}", printer.term_with(family.template, indices(family.drift, family.shift)))
}
