//! Unification as a textbook does it: one rule at a time, on a list of equations.

use alloc::vec::Vec;

use serde::{Deserialize, Serialize};

use crate::data::Equation;

/// A rule of the textbook algorithm. `x` is a variable, and `t` any term.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub enum TextbookRule {
    /// `t =?= t` is dropped.
    Delete,
    /// `f(r,…) =?= f(s,…)` gives way to `r =?= s`, ….
    Decompose,
    /// `f(…) =?= x` is turned round.
    Orient,
    /// `x =?= t` stays, and `t` takes the place of `x` in every other equation that has it.
    Eliminate,
    /// `f(…) =?= g(…)` has no unifier.
    Clash,
    /// `x =?= f(…x…)` has no unifier.
    OccursCheck,
}

impl TextbookRule {
    /// Whether it shows that there is no unifier.
    pub fn fails(self) -> bool {
        matches!(self, Self::Clash | Self::OccursCheck)
    }
}

/// One use of a [`TextbookRule`].
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct TextbookStep {
    /// The rule.
    pub rule: TextbookRule,
    /// The position of the equation that it applies to.
    pub position: usize,
    /// All the equations after the step. A rule that fails leaves them as they were.
    pub equations: Vec<Equation>,
}

/// The steps of the textbook algorithm.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Textbook {
    /// The steps in order. The first applies to the equations of the problem.
    pub steps: Vec<TextbookStep>,
    /// Whether these are all. If so, either the last one fails, or its equations are the bindings
    /// of a most general unifier.
    pub is_finished: bool,
}
