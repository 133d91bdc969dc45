//! Why equations and rules do not make a problem.

use alloc::sync::Arc;

use super::variable::Variable;

/// Why equations and rules do not make a [`Problem`](crate::Problem).
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum InvalidProblem {
    /// There is no equation.
    NoEquation,
    /// This could not be typed as a name.
    NotAName(Arc<str>),
    /// This name stands for two kinds of thing, or for functions with two numbers of arguments.
    TwoMeanings(Arc<str>),
    /// Two rules have this name.
    TwoRules(Arc<str>),
    /// This variable is recursive, but no rule has its name.
    NoRule(Variable),
    /// This variable has no index, but stands in a rule, where it could not be shifted.
    PlainInRule(Variable),
    /// The index of this variable is past 1,000,000,000.
    IndexTooLarge(Variable),
    /// Written out, the terms have more than 1,048,576 symbols.
    TooManySymbols,
}
