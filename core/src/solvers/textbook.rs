//! The unification algorithm of Martelli and Montanari, in the form that textbooks teach.
//!
//! It is here to be watched. Its terms can grow exponentially, so no verdict rests on it.

use alloc::vec::Vec;

use crate::data::{Equation, Term, Variable};
use crate::problem::Problem;
use crate::results::textbook::{Textbook, TextbookRule, TextbookStep};

/// No step is taken once the equations so far have this many symbols, written out.
const MAX_SYMBOLS: u64 = 200_000;

/// The first `max_steps` steps that solve the equations of `problem`, from left to right.
///
/// Rules are not unfolded, so this is instance 0. The steps also stop once they would take more
/// than 200,000 symbols to write out.
///
/// ```
/// use schunif::TextbookRule::{Decompose, Eliminate, Orient};
///
/// let textbook = schunif::textbook(&"f(a) = f(x)".parse()?, 100);
/// let rules: Vec<_> = textbook.steps.iter().map(|step| step.rule).collect();
/// assert_eq!(rules, [Decompose, Orient, Eliminate]);
/// assert_eq!(textbook.steps[2].equations[0].to_string(), "x =?= a");
/// # Ok::<(), schunif::Errors>(())
/// ```
pub fn textbook(problem: &Problem, max_steps: usize) -> Textbook {
    let mut equations = problem.equations();
    let mut steps = Vec::new();
    let (mut position, mut symbols) = (0, 0);
    while position < equations.len() {
        let sides = equations.iter().flat_map(Equation::sides);
        symbols = sides.map(Term::size).fold(symbols, u64::saturating_add);
        if steps.len() == max_steps || symbols > MAX_SYMBOLS {
            return Textbook { steps, is_finished: false };
        }
        let rule = apply_rule(&mut equations, position);
        steps.push(TextbookStep { rule, position, equations: equations.clone() });
        if rule.fails() {
            break;
        }
        position += usize::from(rule == TextbookRule::Eliminate);
    }
    Textbook { steps, is_finished: true }
}

/// Applies the one rule that fits the equation at `position`.
fn apply_rule(equations: &mut Vec<Equation>, position: usize) -> TextbookRule {
    let Equation { left, right } = equations[position].clone();
    match (left.as_variable(), right.as_variable()) {
        _ if left == right => {
            equations.remove(position);
            TextbookRule::Delete
        }
        (Some(x), _) if right.variables().any(|y| y == x) => TextbookRule::OccursCheck,
        (Some(x), _) => {
            eliminate(equations, position, x, &right);
            TextbookRule::Eliminate
        }
        (None, Some(_)) => {
            equations[position] = Equation::new(right, left);
            TextbookRule::Orient
        }
        (None, None) if left.has_head_of(&right) => {
            let pairs = left.args().iter().cloned().zip(right.args().iter().cloned());
            equations.splice(position..=position, pairs.map(|(r, s)| Equation::new(r, s)));
            TextbookRule::Decompose
        }
        (None, None) => TextbookRule::Clash,
    }
}

/// Puts `value` for `x` in each equation but the one at `position`.
fn eliminate(equations: &mut [Equation], position: usize, x: &Variable, value: &Term) {
    for (at, equation) in equations.iter_mut().enumerate() {
        if at != position {
            *equation = equation.map(|side| side.substitute(|y| (y == x).then(|| value.clone())));
        }
    }
}
