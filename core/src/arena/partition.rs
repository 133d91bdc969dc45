//! A plain union-find over `0..len`.

use alloc::vec::Vec;

/// Disjoint sets in which the caller chooses each representative.
#[derive(Debug)]
pub(crate) struct Partition(Vec<u32>);

impl Partition {
    /// `len` sets of one element each.
    pub(crate) fn new(len: usize) -> Self {
        Self((0..len as u32).collect())
    }

    pub(crate) fn find(&mut self, mut element: usize) -> usize {
        while self.0[element] as usize != element {
            self.0[element] = self.0[self.0[element] as usize];
            element = self.0[element] as usize;
        }
        element
    }

    /// Adds the set of `element` to that of `into`, whose representative stays.
    pub(crate) fn join(&mut self, element: usize, into: usize) {
        let (element, into) = (self.find(element), self.find(into));
        self.0[element] = into as u32;
    }
}
