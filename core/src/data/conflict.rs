//! Why equations have no unifier.

use serde::{Deserialize, Serialize};

use super::term::Term;
use super::variable::Variable;

/// The terms on which unification fails.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Conflict {
    /// Two terms with different heads must be equal.
    Clash(Term, Term),
    /// A variable must equal a term that properly contains it.
    Cycle(Variable),
}

/// The two ways in which unification fails.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum FailureKind {
    /// Two terms with different heads must be equal.
    Clash,
    /// A variable must contain itself.
    Cycle,
}

impl Conflict {
    /// Whether it is a clash or a cycle.
    pub fn kind(&self) -> FailureKind {
        match self {
            Self::Clash(..) => FailureKind::Clash,
            Self::Cycle(_) => FailureKind::Cycle,
        }
    }
}
