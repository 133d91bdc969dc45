//! Finitely many cases that cover every index.

use core::num::NonZeroU32;

use serde::{Deserialize, Serialize};

/// Sorts the natural numbers into finitely many residues: those below `start` stand alone, and the
/// others count modulo `period`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub(crate) struct Residues {
    pub(crate) start: u64,
    pub(crate) period: NonZeroU32,
}

impl Residues {
    pub(crate) fn new(start: u64, period: u32) -> Self {
        Self { start, period: NonZeroU32::new(period).expect("a period is positive") }
    }

    /// The least number with the residue of `number`.
    pub(crate) fn least(self, number: u64) -> u64 {
        match number.checked_sub(self.start) {
            Some(past) => self.start + past % u64::from(self.period.get()),
            None => number,
        }
    }

    /// The distance from `number` to the next with its residue, or 0 if it stands alone.
    pub(crate) fn stride(self, number: u64) -> u64 {
        if number < self.start { 0 } else { self.period.get().into() }
    }

    pub(crate) fn count(self) -> u64 {
        self.start.saturating_add(self.period.get().into())
    }
}
