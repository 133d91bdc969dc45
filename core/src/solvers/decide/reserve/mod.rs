//! The proofs that need no state to repeat: by heights, and by families.
//!
//! The main type is [`Reserve`]. Each of its attempts runs to its end within an allowance, and
//! one that runs out is queued again with twice as much.

pub(super) mod families;
mod heights;
mod levels;
mod linear;

use alloc::collections::VecDeque;

use self::families::{WINDOWS, Window};
use self::heights::Grid;
use super::system::program::Program;
use crate::certificate::Argument;
use crate::fuel::Fuel;
use crate::results::tried::{Approach, Stop, Tried};

/// The steps that an attempt gets at first.
const ALLOWANCE: u64 = 1_200_000;
/// How many grids are tried between one window and the next.
const GRIDS_PER_WINDOW: usize = 9;

#[derive(Clone, Copy, Debug)]
enum Plan {
    Heights(Grid),
    Families(Window),
}

#[derive(Debug)]
pub(super) struct Reserve {
    /// Each with its allowance. They are listed when the first is due.
    plans: Option<VecDeque<(Plan, u64)>>,
    pub(super) heights: Tried,
    pub(super) families: Tried,
    pub(super) spent: u64,
}

impl Reserve {
    pub(super) fn new() -> Self {
        let (heights, families) = (Tried::new(Approach::Heights), Tried::new(Approach::Families));
        Self { plans: None, heights, families, spent: 0 }
    }

    pub(super) fn is_exhausted(&self) -> bool {
        self.plans.as_ref().is_some_and(VecDeque::is_empty)
    }

    /// Makes the next attempt, and returns what it proposes.
    pub(super) fn advance(&mut self, program: &Program) -> Option<Argument> {
        let plans = self.plans.get_or_insert_with(|| plans(program));
        let (plan, allowance) = plans.pop_front()?;
        let mut fuel = Fuel(allowance);
        let (result, tally) = match plan {
            Plan::Heights(grid) => {
                (heights::prove(program, grid, &mut fuel).map(Argument::Heights), &mut self.heights)
            }
            Plan::Families(window) => {
                let proof = families::prove(program, window, &mut fuel);
                (proof.map(Argument::Families), &mut self.families)
            }
        };
        self.spent += allowance - fuel.0;
        if result == Err(Stop::Budget) {
            plans.push_back((plan, allowance.saturating_mul(2)));
        }
        // The tally is read only if what is proposed here gets refused.
        tally.add(result.as_ref().err().copied().unwrap_or(Stop::Rejected));
        result.ok()
    }
}

fn plans(program: &Program) -> VecDeque<(Plan, u64)> {
    let (mut plans, mut windows) = (VecDeque::new(), WINDOWS.into_iter());
    for grids in heights::grids(program).chunks(GRIDS_PER_WINDOW) {
        plans.extend(grids.iter().map(|&grid| (Plan::Heights(grid), ALLOWANCE)));
        plans.extend(windows.next().map(|window| (Plan::Families(window), ALLOWANCE)));
    }
    plans
}
