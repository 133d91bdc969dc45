//! Budgets count steps, never time, so that every machine gives the same answer.

/// How many lookups in a table cost as much as one step.
pub(crate) const LOOKUPS_PER_STEP: usize = 4;

/// The budget ran out.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Spent;

/// The steps that a piece of work may still take.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Fuel(pub(crate) u64);

impl Fuel {
    /// Asking for more than is left uses up all of it.
    pub(crate) fn burn(&mut self, steps: usize) -> Result<(), Spent> {
        let left = self.0.checked_sub(steps as u64);
        self.0 = left.unwrap_or(0);
        left.map(drop).ok_or(Spent)
    }
}
