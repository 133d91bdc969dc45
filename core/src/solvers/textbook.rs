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
        let rule = rule_for(&equations[position]);
        apply(rule, &mut equations, position);
        steps.push(TextbookStep { rule, position, equations: equations.clone() });
        if rule.fails() {
            break;
        }
        position += usize::from(rule == TextbookRule::Eliminate);
    }
    Textbook { steps, is_finished: true }
}

/// The rule that the algorithm applies to this equation.
pub(crate) fn rule_for(Equation { left, right }: &Equation) -> TextbookRule {
    match (left.as_variable(), right.as_variable()) {
        _ if left == right => TextbookRule::Delete,
        (Some(x), _) if right.variables().any(|y| y == x) => TextbookRule::OccursCheck,
        (Some(_), _) => TextbookRule::Eliminate,
        (None, Some(_)) => TextbookRule::Orient,
        (None, None) if left.has_head_of(right) => TextbookRule::Decompose,
        (None, None) => TextbookRule::Clash,
    }
}

/// Whether `rule` may be applied to `equation`. Two equal terms can be taken apart as well as deleted.
pub(crate) fn fits(rule: TextbookRule, equation: &Equation) -> bool {
    match (rule, rule_for(equation)) {
        (TextbookRule::Decompose, TextbookRule::Delete) => equation.left.as_variable().is_none(),
        (rule, own) => rule == own,
    }
}

/// Applies `rule` to the equation at `position`, which it must [fit](fits).
pub(crate) fn apply(rule: TextbookRule, equations: &mut Vec<Equation>, position: usize) {
    let Equation { left, right } = equations[position].clone();
    match (rule, left.as_variable()) {
        (TextbookRule::Delete, _) => drop(equations.remove(position)),
        (TextbookRule::Eliminate, Some(x)) => eliminate(equations, position, x, &right),
        (TextbookRule::Orient, _) => equations[position] = Equation::new(right, left),
        (TextbookRule::Decompose, _) => {
            let pairs = left.args().iter().cloned().zip(right.args().iter().cloned());
            equations.splice(position..=position, pairs.map(|(r, s)| Equation::new(r, s)));
        }
        _ => {}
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
