//! Cuts long lists before they are sent, so that the page never has much to draw.

use schunif::decide::Proof;
use schunif::paper::{Derivation, Instance, Primitive, Step};
use schunif::{Comparison, Unfolded};
use serde::{Deserialize, Serialize};

pub(crate) const MAX_ROWS: usize = 300;

/// A value, some of whose lists may have been cut to [`MAX_ROWS`].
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

impl<T> Clip for Vec<T> {
    fn clip(&mut self) -> bool {
        let long = self.len() > MAX_ROWS;
        self.truncate(MAX_ROWS);
        long
    }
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
        self.obstacles.clip() | self.renamings.clip()
    }
}

impl Clip for Proof {
    fn clip(&mut self) -> bool {
        let (mut rows, all) = (0, self.states.len());
        self.states.retain(|state| {
            rows += state.bindings.len();
            rows <= 10 * MAX_ROWS
        });
        (self.states.len() < all) | self.pace.clip() | self.repeat.clip()
    }
}

/// Keeps the steps that need only the first equations.
impl Clip for Derivation {
    fn clip(&mut self) -> bool {
        let fits =
            |step: &&Step| step.premises.iter().chain(&step.conclusions).all(|&at| at < MAX_ROWS);
        self.steps.truncate(self.steps.iter().take_while(fits).count());
        self.given = self.given.min(MAX_ROWS);
        self.equations.clip()
    }
}
