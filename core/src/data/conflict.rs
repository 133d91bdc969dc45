//! Why equations have no unifier.

use serde::{Deserialize, Serialize};

use super::term::Term;
use super::variable::Variable;

/// The two ways in which unification fails.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Conflict {
    /// Two terms with different heads must be equal.
    Clash(Term, Term),
    /// A variable must equal a term that properly contains it.
    Cycle(Variable),
}
