//! One instance, solved as an ordinary unification problem.

use alloc::vec::Vec;

use serde::{Deserialize, Serialize};

use crate::data::{Conflict, Equation, Substitution};

/// One instance of a problem, solved as an ordinary unification problem.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct SolvedInstance {
    /// How many times the recursive variables were unfolded.
    pub instance: u64,
    /// The equations of the instance.
    pub equations: Vec<Equation>,
    /// The most general unifier, or why there is none. No value has a bound variable in it.
    pub unifier: Result<Substitution, Conflict>,
}

/// An instance has too many subterms to build.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct TooLarge;
