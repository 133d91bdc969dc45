//! The schematic unifier: finitely many bindings and families of bindings.
//!
//! A repeat yields one, which is most general unless it folds variables. So do the families that
//! are read off a long instance, if they can be shown to be forced.

mod family;
mod log;
mod shorten;
mod solved;

use alloc::vec::Vec;

use hashbrown::HashSet;

use self::family::{Family, Stencils};
use super::repeat::attempt::Recipe;
use super::repeat::prover::Prover;
use super::reserve::families::{self, Substitution, Value};
use super::system::program::Program;
use crate::arena::term::{Terms, Var};
use crate::check::Accepted;
use crate::data;
use crate::fuel::Fuel;
use crate::problem::export::Exporter;
use crate::results::unifier::{Generality, NoUnifier, Unifier};

/// The steps for each way of looking for a better unifier than the proof has.
const EFFORT: u64 = 8_000_000;

/// The best unifier that can be found for a problem that is proved to have one. If the proof is a
/// repeat, `recipe` replays it. A replay may take `budget` steps.
pub(super) fn find(
    program: &Program,
    recipe: Option<&Recipe>,
    budget: u64,
) -> Result<Unifier, NoUnifier> {
    if let Some(unifier) = solved::unifier(&program.problem) {
        return Ok(unifier);
    }
    let mut stencils = Stencils::new(program.problem.terms.clone());
    let lack = if recipe.is_some() { NoUnifier::TooLong } else { NoUnifier::NotFound };
    let (mut families, generality) = best(program, recipe, &mut stencils, budget).ok_or(lack)?;
    families.sort_by_key(|family| family.first);
    let is_triangular = is_triangular(&families, &stencils.terms);

    let mut exporter = Exporter::new(&stencils.terms, &program.problem.schema);
    let mut substitution = data::Substitution::default();
    for Family { first, stride, stencil, shift, drift } in families {
        let first = data::Binding::new(exporter.variable(first), exporter.shifted(stencil, shift));
        match stride {
            0 => substitution.bindings.push(first),
            _ => substitution.families.push(data::Family { first, stride, drift }),
        }
    }
    Ok(Unifier {
        substitution,
        anonymous: data::Substitution::default(),
        generality,
        is_triangular,
    })
}

fn best(
    program: &Program,
    recipe: Option<&Recipe>,
    stencils: &mut Stencils,
    budget: u64,
) -> Option<(Vec<Family>, Generality)> {
    let replay = |recipe: &Recipe, stencils: &mut Stencils| {
        let generality =
            if recipe.folds_variables() { Generality::Periodic } else { Generality::MostGeneral };
        Some((log::families(program, recipe, stencils, budget)?, generality))
    };
    if let Some(recipe) = recipe.filter(|recipe| !recipe.folds_variables()) {
        return replay(recipe, stencils);
    }
    let read = families::substitution(program, &mut Fuel(EFFORT))
        .map(|it| from_substitution(it, stencils));
    if let Some((_, Generality::MostGeneral)) = read {
        return read;
    }
    let exact = find_repeat(program, false).and_then(|recipe| replay(&recipe, stencils));
    exact
        .or(read)
        .or_else(|| replay(&recipe.cloned().or_else(|| find_repeat(program, true))?, stencils))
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
    stencils: &mut Stencils,
) -> (Vec<Family>, Generality) {
    let family = |members: [(Var, Value); 2]| {
        Family::through(members.map(|(var, value)| match value {
            Value::Variable(other) => (var, stencils.of_variable(other)),
            Value::Application(origin) => (var, stencils.of(origin)),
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
        terms.variables([family.stencil]).into_iter().any(is_bound)
    })
}
