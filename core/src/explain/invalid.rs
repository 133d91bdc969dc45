//! Why equations and rules do not make a problem.

use core::fmt::{Display, Formatter, Result};

use crate::data::InvalidProblem;

impl Display for InvalidProblem {
    fn fmt(&self, f: &mut Formatter<'_>) -> Result {
        match self {
            Self::NoEquation => f.write_str("the problem has no equation"),
            Self::NotAName(text) => write!(f, "{text:?} is not a name"),
            Self::TwoMeanings(name) => {
                write!(f, "`{name}` has two meanings, or two numbers of arguments")
            }
            Self::TwoRules(name) => write!(f, "`{name}` has two rules"),
            Self::NoRule(variable) => write!(f, "`{variable}` is recursive but has no rule"),
            Self::PlainInRule(variable) => write!(f, "`{variable}` is in a rule but has no index"),
            Self::IndexTooLarge(variable) => {
                write!(f, "the index of `{variable}` is past the limit of 1,000,000,000")
            }
            Self::TooManySymbols => {
                f.write_str("the terms are past the limit of 1,048,576 symbols")
            }
        }
    }
}

impl core::error::Error for InvalidProblem {}
