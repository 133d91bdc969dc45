//! Why every instance unifies.

use alloc::{string::String, vec::Vec};

use serde::{Deserialize, Serialize};

use super::comparison::Comparison;
use super::text::Limit;
use crate::results::proof::{self as typed, Cells, Folding, Method};

/// All that later unfoldings can still touch.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct LiveState {
    /// How many rounds came before it. In lockstep, this is the number of the instance.
    pub round: u64,
    /// The state. `□(…)` is a hidden term, with the parts of the state that it contains.
    pub bindings: Vec<String>,
}

/// Why every instance unifies.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Proof {
    /// The strongest idea used.
    pub method: Method,
    /// If paced: the first variable of each chain, and how many times a round it is unfolded.
    pub pace: Vec<(String, u64)>,
    /// If cut: the distance from the roots beyond which terms are hidden.
    pub cut: Option<u32>,
    /// If folded: how.
    pub fold: Option<Folding>,
    /// The state at each round. Large states are taken less often, and a long proof keeps only the
    /// first 256 and the two that match.
    pub states: Vec<LiveState>,
    /// The two states that match and μ, unless the proof ends for want of recursive variables.
    pub repeat: Option<Comparison>,
    /// If by heights: the cells.
    pub cells: Option<Cells>,
}

impl Proof {
    pub(super) fn new(proof: typed::Proof) -> Self {
        let typed::Proof { method, pace, cut, fold, states, repeat, cells, .. } = proof;
        let limit = Limit::for_list(states.iter().map(|state| state.bindings.len()).sum());
        let state = |state: &typed::LiveState| LiveState {
            round: state.round,
            bindings: limit.list(&state.bindings),
        };
        Self {
            method,
            pace: pace.iter().map(|(start, times)| (limit.text(start), *times)).collect(),
            cut,
            fold,
            states: states.iter().map(state).collect(),
            repeat: repeat.map(|repeat| Comparison::new(&repeat, limit)),
            cells,
        }
    }
}
