//! Keeps count of what a search has tried.

use crate::fuel::Spent;
use crate::results::tried::{Approach, Stop, Tried};

impl From<Spent> for Stop {
    fn from(_: Spent) -> Self {
        Self::Budget
    }
}

impl Tried {
    pub(super) fn new(approach: Approach) -> Self {
        Self { approach, count: 0, stop: Stop::NotStarted }
    }

    /// Counts one more attempt. A rejection is never forgotten.
    pub(super) fn add(&mut self, stop: Stop) {
        self.count += 1;
        if self.stop != Stop::Rejected {
            self.stop = stop;
        }
    }
}
