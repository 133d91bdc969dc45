//! What is the next instance?

use alloc::vec::Vec;

use super::spelling::slip;
use crate::data::{Equation, Rule, Term, Variable};
use crate::problem::Problem;
use crate::results::judgement::{Hindrance, Judgement, Mistake};

/// Judges `answer` as the instance after `instance`. Its equations may come in any order, and
/// either way round.
///
/// ```
/// use schunif::{Explain, judge_unfolding, read_equations};
///
/// let problem = "L_0 = Y[0]; L <== f(X[0],L_1)".parse()?;
/// let answer = read_equations(&problem, "f(X[0],f(X[0],L_2)) = Y[0]")?;
/// assert_eq!(
///     judge_unfolding(&problem, 1, &answer).explain().to_string(),
///     "The index of `X[0]` is off where `L_1` unfolds. There the rule's i is 1."
/// );
/// # Ok::<(), schunif::Errors>(())
/// ```
pub fn judge_unfolding(problem: &Problem, instance: u64, answer: &[Equation]) -> Judgement {
    let Ok(before) = problem.instance(instance) else {
        return Judgement::Unknown(Hindrance::TooLarge);
    };
    let rules = problem.rules();
    let mut spare: Vec<_> = answer.iter().collect();
    let mut missing = Vec::new();
    for equation in &before {
        let next = equation.map(|side| unfolded(side, &rules));
        match spare.iter().position(|it| **it == next || **it == next.turned()) {
            Some(at) => drop(spare.remove(at)),
            None => missing.push((equation, next)),
        }
    }
    let mistake = match (missing.first(), spare.first()) {
        (None, None) => return Judgement::Right,
        (Some((before, next)), Some(first)) if missing.len() == spare.len() => {
            let has_a_side =
                |it: &&&Equation| it.sides().iter().any(|it| next.sides().contains(it));
            let &written = spare.iter().find(has_a_side).unwrap_or(first);
            let is_turned = next.left == written.right || next.right == written.left;
            let written = if is_turned { written.turned() } else { written.clone() };
            let mut sides = before.sides().into_iter().zip(written.sides());
            sides.find_map(|(before, written)| find_mistake(before, written, &rules))
        }
        _ => None,
    };
    let mistake = mistake.unwrap_or(Mistake::EquationCount(before.len()));
    Judgement::Wrong(slip(problem, &Equation::all_sides(answer)).unwrap_or(mistake))
}

fn unfolding(variable: &Variable, rules: &[Rule]) -> Option<Term> {
    let rule = rules.iter().find(|it| variable.is_recursive() && *it.name == *variable.name())?;
    Some(rule.body.shifted(variable.index()?))
}

fn unfolded(term: &Term, rules: &[Rule]) -> Term {
    term.substitute(|variable| unfolding(variable, rules))
}

/// The first place at which `written` is not what `before` unfolds to.
pub(super) fn find_mistake(before: &Term, written: &Term, rules: &[Rule]) -> Option<Mistake> {
    let right = unfolded(before, rules);
    let (mut before, mut right, mut written) = (before, &right, written);
    while before.as_variable().is_none() && before.has_head_of(written) {
        let at = right.args().iter().zip(written.args()).position(|(it, theirs)| it != theirs)?;
        (before, right, written) = (&before.args()[at], &right.args()[at], &written.args()[at]);
    }
    let [wanted, found] = right.first_difference(written)?;
    let Some(variable) = before.as_variable().filter(|it| it.is_recursive()).cloned() else {
        return Some(Mistake::Altered { before: before.clone(), written: written.clone() });
    };
    let call = wanted.as_variable().and_then(|it| unfolding(it, rules));
    Some(match found.as_variable() {
        _ if written == before => Mistake::NotUnfolded(variable),
        Some(found) if found.name() == wanted.name() => {
            Mistake::WrongIndex { unfolded: variable, written: found.clone() }
        }
        _ if call.is_some_and(|it| it.has_head_of(found)) => Mistake::UnfoldedTwice(found.clone()),
        _ => Mistake::NotInRule { unfolded: variable, written: found.clone() },
    })
}
