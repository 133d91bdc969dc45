//! A textbook's derivation, in which the student chooses each step.

use alloc::vec::Vec;

use hashbrown::{HashMap, HashSet};

use crate::data::{Equation, Variable};
use crate::results::moves::{Move, Objection};
use crate::results::textbook::{TextbookRule, TextbookStep};
use crate::solvers::textbook::{apply, fits, rule_for};

/// Equations on their way to a solved form or a failure, by the rules of [`textbook`](crate::textbook).
///
/// Any rule that fits may be applied, in any order. Every such run ends, and in the right result.
///
/// ```
/// use schunif::TextbookRule::{Clash, Decompose, Orient};
/// use schunif::{DerivationByHand, Explain, Move, Problem};
///
/// let mut derivation = DerivationByHand::new("f(a) = f(x)".parse::<Problem>()?.equations());
/// derivation.make(Move::Apply(Decompose, 0)).unwrap();
/// let objection = derivation.make(Move::Apply(Clash, 0)).unwrap_err();
/// assert!(objection.explain().to_string().starts_with("`x` is a variable"));
/// assert_eq!(derivation.hint(), Some(Move::Apply(Orient, 0)));
/// # Ok::<(), schunif::Errors>(())
/// ```
#[derive(Clone, Debug)]
pub struct DerivationByHand {
    given: Vec<Equation>,
    steps: Vec<TextbookStep>,
    eliminated: HashSet<Variable>,
}

impl DerivationByHand {
    /// A derivation from `equations` that has not begun.
    pub fn new(equations: Vec<Equation>) -> Self {
        Self { given: equations, steps: Vec::new(), eliminated: HashSet::new() }
    }

    /// The equations as they stand.
    pub fn equations(&self) -> &[Equation] {
        self.steps.last().map_or(&self.given, |step| &step.equations)
    }

    /// The steps so far.
    pub fn steps(&self) -> &[TextbookStep] {
        &self.steps
    }

    /// For each equation, whether its left side is a variable that occurs nowhere else.
    pub fn solved(&self) -> Vec<bool> {
        let mut sides_with = HashMap::<&Variable, usize>::new();
        let sides = self.equations().iter().flat_map(Equation::sides);
        sides.flat_map(|it| it.variables()).for_each(|it| *sides_with.entry(it).or_default() += 1);
        let is_solved = |it: &Equation| it.left.as_variable().is_some_and(|x| sides_with[x] == 1);
        self.equations().iter().map(is_solved).collect()
    }

    /// Whether a step has led to a failure or to a solved form.
    pub fn is_over(&self) -> bool {
        self.steps.last().is_some_and(|last| last.rule.fails() || !self.solved().contains(&false))
    }

    /// Makes a move.
    ///
    /// # Errors
    ///
    /// If it is not legal. Nothing has changed then.
    pub fn make(&mut self, next: Move) -> Result<(), Objection> {
        let Move::Apply(rule, position) = next else { return Err(Objection::OutOfTurn) };
        let mut equations = self.equations().to_vec();
        let equation = equations.get(position).filter(|_| !self.is_over()).cloned();
        let equation = equation.ok_or(Objection::OutOfTurn)?;
        if !fits(rule, &equation) {
            return Err(Objection::Misfit(rule, equation));
        }
        if let (TextbookRule::Eliminate, Some(variable)) = (rule, equation.left.as_variable())
            && !self.eliminated.insert(variable.clone())
        {
            return Err(Objection::Solved(equation));
        }
        apply(rule, &mut equations, position);
        self.steps.push(TextbookStep { rule, position, equations });
        Ok(())
    }

    /// A good move, unless it is over: a failure if one is in sight, or else the first step that is left.
    pub fn hint(&self) -> Option<Move> {
        let rules: Vec<_> = self.equations().iter().map(rule_for).collect();
        let failing = rules.iter().position(|rule| rule.fails());
        let at = failing.or_else(|| self.solved().iter().position(|solved| !solved)).unwrap_or(0);
        Some(Move::Apply(*rules.get(at).filter(|_| !self.is_over())?, at))
    }
}
