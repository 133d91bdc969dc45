//! Why every instance unifies.

use alloc::{string::String, vec::Vec};

use serde::{Deserialize, Serialize};

use super::comparison::StoreComparison;
use crate::data::{Equation, Variable};

/// The strongest idea that a proof uses. Each up to `Fold` may come with those listed before it.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum Method {
    /// No recursive variable is left that constrains anything.
    Finite,
    /// The live state repeats, with every chain unfolded once a round.
    Lockstep,
    /// Some chains are unfolded more often than others.
    Paced,
    /// What lies far from the roots is hidden.
    Cut,
    /// Some sequences of variables are made periodic.
    Fold,
    /// Finitely many cells have no clash, and heights rule out every cycle.
    Heights,
    /// The bindings lie in arithmetic progressions, and a rank rules out every cycle.
    Families,
}

/// How a proof by heights sorts the subterms of all instances into cells.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Cells {
    /// Indices below this one are told apart.
    pub start: u64,
    /// The others count modulo this.
    pub period: u64,
    /// Generations from this one on are not told apart.
    pub generations: u32,
    /// How many cells that makes.
    pub count: usize,
    /// How many classes are left once the cells are unified.
    pub classes: usize,
}

/// The equations `X[i+period] = X[i]` that a proof adds, for each symbol and every `i ≥ from`.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Folding {
    /// The symbols.
    pub symbols: Vec<String>,
    /// The period.
    pub period: u64,
    /// The first index that repeats.
    pub from: u64,
}

/// All that later unfoldings can still touch.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct LiveState {
    /// How many rounds came before it. In lockstep, this is the number of the instance.
    pub round: u64,
    /// The state. `□(…)` is a hidden term, with the parts of the state that it contains.
    pub bindings: Vec<Equation>,
}

/// Why every instance unifies.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Proof {
    /// The strongest idea used.
    pub method: Method,
    /// How many rounds it takes. A proof by heights or by families takes none.
    pub rounds: u64,
    /// If paced: the first variable of each chain, and how many times a round it is unfolded.
    pub pace: Vec<(Variable, u64)>,
    /// If cut: the distance from the roots beyond which terms are hidden.
    pub cut: Option<u32>,
    /// If folded: how.
    pub fold: Option<Folding>,
    /// The state at each round. Large states are taken less often, and a long proof keeps only the
    /// first 256 and the two that match.
    pub states: Vec<LiveState>,
    /// The two states that match and μ, unless the proof ends for want of recursive variables.
    pub repeat: Option<StoreComparison>,
    /// If by heights: the cells.
    pub cells: Option<Cells>,
}
