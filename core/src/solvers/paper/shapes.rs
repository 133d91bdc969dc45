//! The *shape* of a term is what is left of it once indices are erased.

use alloc::vec::Vec;
use core::hash::BuildHasher;

use foldhash::quality::FixedState;

use crate::arena::term::{Equation, Terms};

/// A hash of each term that ignores indices.
#[derive(Debug, Default)]
pub(super) struct Shapes(Vec<u64>);

impl Shapes {
    /// Hashes the terms that are new since the last call.
    pub(super) fn update(&mut self, terms: &Terms) {
        for id in terms.ids_from(self.0.len()) {
            let args = terms.args(id).iter().map(|arg| self.0[arg.number()]);
            self.0.push(args.fold(mix(terms.head(id).number() as u64, 0), mix));
        }
    }

    pub(super) fn of(&self, (x, t): Equation) -> u64 {
        mix(self.0[x.number()], self.0[t.number()])
    }

    pub(super) fn of_store(&self, store: &[Equation]) -> u64 {
        store.iter().fold(0, |sum, &binding| sum.wrapping_add(self.of(binding)))
    }
}

fn mix(first: u64, second: u64) -> u64 {
    FixedState::default().hash_one((first, second))
}
