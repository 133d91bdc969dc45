//! Two stores side by side, and the renaming μ between them.

use alloc::{string::String, vec::Vec};

use serde::{Deserialize, Serialize};

use super::text::{Limit, words};
use crate::results::comparison::StoreComparison;
use crate::solvers::paper::run::Run;

/// Two stores of the paper's run, or two live states of a proof, side by side.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Comparison {
    /// The number of the later instance or round.
    pub later: u64,
    /// The number of the earlier one.
    pub earlier: u64,
    /// The bindings of the later one.
    pub later_store: Vec<String>,
    /// The bindings of the earlier one. If there is a μ, each is the image of the later binding
    /// at the same position.
    pub earlier_store: Vec<String>,
    /// μ, as pairs of a later variable and its earlier counterpart.
    pub mu: Option<Vec<(String, String)>>,
    /// Why there is no μ, or why the μ found does not close the run.
    pub obstacle: Option<String>,
}

impl Comparison {
    pub(super) fn of(run: &Run, one: u64, other: u64) -> Option<Self> {
        Some(Self::new(&run.compare(one, other)?, Limit::for_store(run, one.max(other))))
    }

    pub(super) fn new(comparison: &StoreComparison, limit: Limit) -> Self {
        Self {
            later: comparison.later,
            earlier: comparison.earlier,
            later_store: limit.list(&comparison.later_store),
            earlier_store: limit.list(&comparison.earlier_store),
            mu: comparison.mu.as_ref().map(|mu| limit.pairs(mu)),
            obstacle: comparison.obstacle.as_ref().map(|_| words(comparison)),
        }
    }
}
