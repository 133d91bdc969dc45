//! Chance that is the same on every machine.
//!
//! Nothing here draws a `usize`, which would give a browser other numbers than a terminal.

use std::ops::RangeInclusive;

use fastrand::Rng;

pub(super) struct Dice(Rng);

impl Dice {
    pub(super) fn new(seed: u64) -> Self {
        Self(Rng::with_seed(seed))
    }

    pub(super) fn roll(&mut self, range: RangeInclusive<u32>) -> u32 {
        self.0.u32(range)
    }

    pub(super) fn one_in(&mut self, times: u32) -> bool {
        self.roll(1..=times) == 1
    }

    pub(super) fn pick<T: Copy>(&mut self, items: &[T]) -> T {
        items[self.position(items.len())]
    }

    pub(super) fn shuffle<T>(&mut self, items: &mut [T]) {
        for last in 1..items.len() {
            items.swap(last, self.position(last + 1));
        }
    }

    /// `total` as a sum of `count` numbers, none of them 0.
    pub(super) fn split(&mut self, total: u32, count: usize) -> Vec<u32> {
        let mut parts = vec![1; count];
        for _ in count as u32..total {
            parts[self.position(count)] += 1;
        }
        parts
    }

    fn position(&mut self, count: usize) -> usize {
        self.0.u32(..count as u32) as usize
    }
}
