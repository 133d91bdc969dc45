//! Two stores side by side, and the renaming μ between them.

use alloc::vec::Vec;

use serde::{Deserialize, Serialize};

use crate::data::{Equation, Renaming, Variable};

/// Two normalized stores of the paper's run, or two live states of a proof, side by side.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct StoreComparison {
    /// The number of the later instance or round.
    pub later: u64,
    /// The number of the earlier one.
    pub earlier: u64,
    /// The bindings of the later one.
    pub later_store: Vec<Equation>,
    /// The bindings of the earlier one. If there is a μ, each is the image of the later binding
    /// at the same position.
    pub earlier_store: Vec<Equation>,
    /// μ, from the variables of the later one to those of the earlier.
    pub mu: Option<Renaming>,
    /// Why there is no μ, or why the μ found does not close the run.
    pub obstacle: Option<Obstacle>,
}

/// Why two stores do not close the paper's run.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub enum Obstacle {
    /// The stores have different numbers of bindings.
    Size {
        /// How many the later one has.
        later: usize,
        /// How many the earlier one has.
        earlier: usize,
    },
    /// With indices erased, the later store has this binding more often than the earlier.
    Shape(Equation),
    /// The bindings have the same shapes, but no renaming turns one store into the other.
    Sharing,
    /// A renaming exists, but it moves this variable, which both stores have.
    Moved(Variable),
    /// A renaming exists, but it sends the first variable, which is future relevant, to the
    /// second, which is not.
    Relevance(Variable, Variable),
    /// There is a μ, but this variable of the earlier store is still future relevant to the later.
    TooEarly(Variable),
    /// An instance was compared with itself.
    SameInstance,
    /// The search for μ was cut short.
    BudgetSpent,
}
