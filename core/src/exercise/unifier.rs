//! What is a most general unifier of this instance?
//!
//! Let θ be one in solved form, and σ any unifier. Then σ is θ followed by σ, so σ is most general
//! exactly if it sends the variables that θ leaves free to distinct variables. That takes no search,
//! and passes every renaming of θ.

use alloc::vec::Vec;

use hashbrown::{HashMap, HashSet};

use super::spelling::slip;
use crate::data::{Binding, Equation, Substitution, Term, Variable};
use crate::problem::Problem;
use crate::results::judgement::{Hindrance, Judgement, Mistake};
use crate::results::solved_instance::SolvedInstance;
use crate::solvers::instance::solve_instance;

/// The values of a substitution, for quick look-up.
struct Values(HashMap<Variable, Term>);

/// Judges `answer` as a most general unifier of an instance. `None` says that there is no unifier.
///
/// Its bindings are applied all at once. Their order does not matter, their values may have new
/// variables, and Prolog's `_` needs no binding.
///
/// ```
/// use schunif::{Explain, Judgement, judge_unifier, read_bindings};
///
/// let problem = "f(x,g(y)) = f(y,z)".parse()?;
/// let right = read_bindings(&problem, "{z ↦ g(x), y ↦ x}")?;
/// assert_eq!(judge_unifier(&problem, 0, Some(&right)), Judgement::Right);
///
/// let narrow = read_bindings(&problem, "x := a, y := a, z := g(a)")?;
/// assert_eq!(
///     judge_unifier(&problem, 0, Some(&narrow)).explain().to_string(),
///     "That unifies, but is not most general: nothing forces `x` to be `a`."
/// );
/// # Ok::<(), schunif::Errors>(())
/// ```
pub fn judge_unifier(problem: &Problem, instance: u64, answer: Option<&Substitution>) -> Judgement {
    let Ok(SolvedInstance { equations, unifier, .. }) = solve_instance(problem, instance) else {
        return Judgement::Unknown(Hindrance::TooLarge);
    };
    let mistake = match answer {
        Some(answer) => find_mistake(problem, &equations, unifier.ok(), answer)
            .map(|mistake| slip(problem, &Binding::all_sides(&answer.bindings)).unwrap_or(mistake)),
        None => unifier.ok().map(|unifier| Mistake::Unifies {
            instance: problem.instance_to_name(instance),
            unifier: Some(unifier),
        }),
    };
    mistake.map_or(Judgement::Right, Judgement::Wrong)
}

fn find_mistake(
    problem: &Problem,
    equations: &[Equation],
    general: Option<Substitution>,
    answer: &Substitution,
) -> Option<Mistake> {
    let sides = Equation::all_sides(equations);
    if let Some(variable) = absent(&sides, answer) {
        return Some(Mistake::Absent(variable.clone()));
    }
    let nameless = problem.anonymous_variables();
    let (anonymous, named): (Vec<_>, Vec<_>) =
        sides.variables().cloned().partition(|variable| nameless.contains(variable));
    let mut values = Values::new(answer, &sides);
    let Some(general) = general.map(|general| Values::new(&general, &sides)) else {
        return differing_sides(&sides, &values);
    };
    values.complete(&general, &named, &anonymous);
    differing_sides(&sides, &values)
        .or_else(|| needless(named.iter().chain(&anonymous), &general, &values))
}

/// A variable that is bound but is not in `sides`. A renaming may move one that it brought in.
fn absent<'a>(sides: &Term, answer: &'a Substitution) -> Option<&'a Variable> {
    let values = Term::tuple(answer.bindings.iter().map(|binding| binding.value.clone()));
    let [present, in_values] = [sides, &values].map(|it| it.variables().collect::<HashSet<_>>());
    let belongs = |Binding { variable, value }: &Binding| {
        present.contains(variable)
            || (in_values.contains(variable) && value.as_variable().is_some())
    };
    answer.bindings.iter().find(|binding| !belongs(binding)).map(|binding| &binding.variable)
}

/// The first equation that `values` does not unify.
fn differing_sides(sides: &Term, values: &Values) -> Option<Mistake> {
    values.apply(sides).args().as_chunks().0.iter().find_map(|[left, right]| {
        let difference = left.first_difference(right)?.map(Term::clone);
        let is_bound = |variable: &&Variable| values.of(variable).as_variable() != Some(variable);
        let leftover = difference.iter().filter_map(Term::as_variable).find(is_bound).cloned();
        let result = Equation::new(left.clone(), right.clone());
        Some(Mistake::SidesDiffer { result, difference, leftover })
    })
}

/// What the unifier `values` fixes although `general` does not.
fn needless<'a>(
    variables: impl Iterator<Item = &'a Variable>,
    general: &Values,
    values: &Values,
) -> Option<Mistake> {
    // Of the variables that `general` makes equal and leaves free, the first speaks for all.
    let mut classes = HashSet::new();
    let mut free = variables.filter(|variable| {
        general.of(variable).as_variable().is_some_and(|class| classes.insert(class.clone()))
    });
    let mut sources = HashMap::new();
    free.find_map(|variable| {
        let value = values.of(variable);
        let Some(image) = value.as_variable() else {
            return Some(Mistake::NeedlessValue(Binding::new(variable.clone(), value)));
        };
        let first = sources.insert(image.clone(), variable)?;
        Some(Mistake::NeedlessEquality(first.clone(), variable.clone()))
    })
}

impl Values {
    /// The single bindings of `substitution`, and what its families give the variables of `sides`.
    fn new(substitution: &Substitution, sides: &Term) -> Self {
        let Substitution { bindings, families } = substitution;
        let in_families = |variable: &Variable| {
            Some((variable.clone(), families.iter().find_map(|family| family.get(variable))?))
        };
        // As in `Substitution::get`, the first binding of a variable counts.
        let single = bindings.iter().rev().map(|it| (it.variable.clone(), it.value.clone()));
        Self(sides.variables().filter_map(in_families).chain(single).collect())
    }

    fn of(&self, variable: &Variable) -> Term {
        self.0.get(variable).cloned().unwrap_or_else(|| variable.clone().into())
    }

    fn apply(&self, term: &Term) -> Term {
        term.substitute(|variable| self.0.get(variable).cloned())
    }

    /// Gives each `anonymous` variable without a value the one that those of the `named` call for.
    fn complete(&mut self, general: &Self, named: &[Variable], anonymous: &[Variable]) {
        let all = |values: &Self, variables: &[Variable]| {
            Term::tuple(variables.iter().map(|variable| values.of(variable)))
        };
        let specialize = Self(all(general, named).matched_with(&all(self, named)));
        let called_for = specialize.apply(&all(general, anonymous));
        // In Prolog, `X = f(X)` does not mean that a new variable takes the name `X`.
        let is_free = |it: &Variable| self.of(it).as_variable() == Some(it);
        let called_for = anonymous.iter().zip(called_for.args());
        let sound: Vec<_> =
            called_for.filter(|(_, value)| value.variables().all(is_free)).collect();
        for (variable, value) in sound {
            self.0.entry(variable.clone()).or_insert_with(|| value.clone());
        }
    }
}
