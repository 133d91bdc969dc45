//! The ordinary variables that later unfoldings will mention.

use alloc::vec::Vec;

use hashbrown::HashMap;

use super::term::{Symbol, Var};

/// A union of arithmetic progressions of variables, such as `X[1]`, `X[3]`, `X[5]`, ….
#[derive(Debug, Default)]
pub(crate) struct Future {
    /// The least index for each symbol, stride and residue.
    starts: HashMap<(Symbol, u64, u64), u64>,
    /// Each symbol with each of its strides, sorted.
    strides: Vec<(Symbol, u64)>,
}

impl Future {
    /// Adds `first` and every `stride`-th variable after it. A stride of 0 adds `first` alone.
    pub(crate) fn insert(&mut self, first: Var, stride: u64) {
        let start = self.starts.entry(key(first, stride)).or_insert(first.index);
        *start = first.index.min(*start);
        if let Err(place) = self.strides.binary_search(&(first.symbol, stride)) {
            self.strides.insert(place, (first.symbol, stride));
        }
    }

    pub(crate) fn contains(&self, var: Var) -> bool {
        let from = self.strides.partition_point(|&(symbol, _)| symbol < var.symbol);
        let own = self.strides[from..].iter().take_while(|(symbol, _)| *symbol == var.symbol);
        let mut starts = own.filter_map(|&(_, stride)| self.starts.get(&key(var, stride)));
        starts.any(|&start| start <= var.index)
    }

    /// The most lookups that [`Self::contains`] makes for one variable.
    pub(crate) fn lookups(&self) -> usize {
        self.strides.chunk_by(|a, b| a.0 == b.0).map(<[_]>::len).max().unwrap_or(0)
    }

    pub(crate) fn clear(&mut self) {
        self.starts.clear();
        self.strides.clear();
    }
}

fn key(var: Var, stride: u64) -> (Symbol, u64, u64) {
    (var.symbol, stride, var.index.checked_rem(stride).unwrap_or(var.index))
}
