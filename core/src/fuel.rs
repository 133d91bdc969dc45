//! Budgets count steps, never time, so that every machine gives the same answer.

/// The budget ran out.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Spent;

/// The steps that a piece of work may still take.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Fuel(pub(crate) u64);

impl Fuel {
    pub(crate) fn burn(&mut self, steps: usize) -> Result<(), Spent> {
        self.0 = self.0.checked_sub(steps as u64).ok_or(Spent)?;
        Ok(())
    }
}
