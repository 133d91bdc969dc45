//! Cuts long lists before they are sent, so that the page never has much to draw.

use schunif::decide::Proof;
use schunif::paper::{Derivation, Instance, Primitive, Step};
use schunif::{Comparison, Unfolded};
use serde::{Deserialize, Serialize};

use super::encode;

pub(crate) const MAX_ROWS: usize = 300;
/// A list also ends with the row that takes it past this many bytes.
const MAX_BYTES: usize = 100_000;
/// The most sentences in a list, since they do not fold.
pub(super) const MAX_SENTENCES: usize = 60;

/// A value, some of whose lists may have been cut short.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub(crate) struct Clipped<T> {
    pub(crate) value: T,
    pub(crate) clipped: bool,
}

pub(super) fn clipped<T: Clip>(mut value: T) -> Clipped<T> {
    Clipped { clipped: value.clip(), value }
}

pub(super) trait Clip {
    /// Cuts every list, and returns whether that lost anything.
    fn clip(&mut self) -> bool;
}

impl<T: Serialize> Clip for Vec<T> {
    fn clip(&mut self) -> bool {
        let (mut rows, mut bytes) = (0, 0);
        while rows < self.len().min(MAX_ROWS) && bytes < MAX_BYTES {
            bytes += encode(&self[rows]).len();
            rows += 1;
        }
        keep(self, rows)
    }
}

/// Keeps `count` rows, and returns whether there were more.
pub(super) fn keep<T>(list: &mut Vec<T>, count: usize) -> bool {
    list.drain(count.min(list.len())..).len() > 0
}

impl<T: Clip> Clip for Option<T> {
    fn clip(&mut self) -> bool {
        self.as_mut().is_some_and(T::clip)
    }
}

impl Clip for Instance {
    fn clip(&mut self) -> bool {
        let bindings = self.store.clip() | self.irrelevant.clip() | self.normalized.clip();
        bindings | self.future_relevant.clip() | self.eq.clip() | self.step_substitution.clip()
    }
}

impl Clip for Comparison {
    fn clip(&mut self) -> bool {
        self.later_store.clip() | self.earlier_store.clip() | self.mu.clip()
    }
}

impl Clip for Unfolded {
    fn clip(&mut self) -> bool {
        self.equations.clip() | self.unifier.clip()
    }
}

impl Clip for Primitive {
    fn clip(&mut self) -> bool {
        keep(&mut self.obstacles, MAX_SENTENCES) | self.renamings.clip()
    }
}

impl Clip for Proof {
    fn clip(&mut self) -> bool {
        let states = self.states.iter_mut().fold(false, |cut, state| cut | state.bindings.clip());
        let symbols = self.fold.as_mut().is_some_and(|fold| fold.symbols.clip());
        states | symbols | self.states.clip() | self.pace.clip() | self.repeat.clip()
    }
}

/// Keeps the steps that need only the first equations.
impl Clip for Derivation {
    fn clip(&mut self) -> bool {
        let (clipped, kept) = (self.equations.clip(), self.equations.len());
        let fits =
            |step: &&Step| step.premises.iter().chain(&step.conclusions).all(|&at| at < kept);
        self.steps.truncate(self.steps.iter().take_while(fits).count());
        self.given = self.given.min(kept);
        clipped
    }
}
