//! Unification by hand: the moves, why one is refused, and how the stores end.

use alloc::boxed::Box;

use serde::{Deserialize, Serialize};

use super::comparison::StoreComparison;
use super::derivation::Inference;
use super::textbook::TextbookRule;
use crate::data::{Conflict, Equation};

/// What a student can do. A number is the position of an equation among those on the table.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub enum Move {
    /// A textbook's rule. Among stores it is the paper's like of it, and there is no Eliminate.
    Apply(TextbookRule, usize),
    /// The paper's Orient-2.
    Mirror(usize),
    /// The paper's Transitive, with the first other binding that gives something new.
    Compare(usize),
    /// This binding is not stored.
    Leave(usize),
    /// All that is on the table is the store.
    Keep,
    /// On to the next instance.
    Unfold,
    /// The store is that of this earlier instance, renamed.
    Repeat(u64),
    /// The instance has no unifier, though its store does not show it.
    Fail,
}

impl Move {
    /// The position of the equation that it is about, if it is about one.
    pub fn position(self) -> Option<usize> {
        match self {
            Self::Apply(_, at) | Self::Mirror(at) | Self::Compare(at) | Self::Leave(at) => Some(at),
            Self::Keep | Self::Unfold | Self::Repeat(_) | Self::Fail => None,
        }
    }
}

/// Why a [`Move`] cannot be made.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Objection {
    /// There is no such move at this point, or no such equation.
    OutOfTurn,
    /// This rule does not fit this equation.
    Misfit(TextbookRule, Equation),
    /// The variable of this equation has been eliminated before.
    Solved(Equation),
    /// This is not an equation between two different variables.
    NotVariables(Equation),
    /// The mirror image of this equation has been derived before.
    Mirrored(Equation),
    /// This equation is no binding.
    NoBinding(Equation),
    /// No other binding of this one's variable gives anything new.
    NothingToCompare(Equation),
    /// The bindings do not lead from this one's value back to its variable.
    NoCycle(Equation),
    /// It is too soon to sort the bindings, since a rule still applies to this equation.
    Unfinished(Equation),
    /// There is no store, since the bindings go round in a cycle.
    Cyclic,
    /// This binding belongs in the store, by this condition of the paper's rule Store:
    /// [`Inference::Store1`], [`Inference::Store2`] or [`Inference::Store3`].
    Needed(Equation, Inference),
    /// So many bindings on the table do not belong in the store.
    Surplus(usize),
    /// The next instance is too much work by hand, and there is something to claim of this one.
    NoFurther,
    /// This instance has a unifier.
    Unifies(u64),
    /// These two stores do not close the run.
    NoRepeat(Box<StoreComparison>),
}

/// Where the stores end, when they are computed by hand.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum LastStore {
    /// It is the store of this earlier instance, renamed.
    Repeats(u64),
    /// Θ-unification meets this, so there is none.
    Conflict(Conflict),
    /// It has no conflict, but its instance has no unifier.
    HidesFailure,
    /// It is empty.
    Empty,
    /// It is not stable, so the paper's procedure gives up.
    NotStable,
    /// The next would be too much work by hand.
    FarEnough,
}
