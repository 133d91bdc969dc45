//! Why an instance fails, as equations that a reader can follow.

use alloc::{sync::Arc, vec::Vec};

use serde::{Deserialize, Serialize};

use crate::data::{Conflict, Equation};

/// What goes wrong in the least failing instance.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Failure {
    /// The least instance that fails.
    pub instance: u64,
    /// Its clash or cycle.
    pub conflict: Conflict,
    /// For a clash, the way from one of the two terms to the other: each right side is the next
    /// left side. For a cycle, each right side is or contains the next left side, and the last
    /// contains the first.
    pub consequences: Vec<Consequence>,
}

/// One equation that an instance forces.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Consequence {
    /// The equation.
    pub equation: Equation,
    /// The first instance that forces it.
    pub instance: u64,
    /// Where it comes from.
    pub source: Source,
    /// How many were left out just before this one, in the middle of a long list.
    pub omitted_before: u64,
}

/// Where a [`Consequence`] comes from.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub enum Source {
    /// It is the equation of the problem at this position, from 0.
    Equation(usize),
    /// It unfolds a variable by the rule with this name.
    Rule(Arc<str>),
    /// It equates two arguments of terms that are equal.
    Argument {
        /// Which arguments, from 0.
        position: usize,
        /// The two terms.
        of: Equation,
    },
}
