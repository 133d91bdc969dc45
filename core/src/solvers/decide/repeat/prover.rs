//! The search for a live state that repeats.
//!
//! The main type is [`Prover`]: lockstep, which proves most problems, and beside it the portfolio
//! of all other strategies.

use super::attempt::{Attempt, Halt, Recipe};
use super::portfolio::Portfolio;
use crate::results::tried::{Approach, Stop, Tried};
use crate::solvers::decide::system::program::Program;
use crate::solvers::decide::system::strategy::Strategy;

#[derive(Debug)]
pub(crate) struct Prover {
    lockstep: Attempt,
    /// Why lockstep has ended, if it has.
    lockstep_end: Option<Stop>,
    portfolio: Portfolio,
    /// The steps that lockstep takes before the portfolio gets any.
    head_start: u64,
    /// Whether an attempt has met a conflict in the problem itself.
    pub(crate) is_hopeless: bool,
}

impl Prover {
    pub(crate) fn new(program: &Program, may_fold: bool) -> Self {
        Self {
            lockstep: Attempt::new(Strategy::lockstep(program)),
            lockstep_end: None,
            portfolio: Portfolio::new(may_fold),
            head_start: 3_000 + 150 * program.size as u64,
            is_hopeless: false,
        }
    }

    pub(crate) fn spent(&self) -> u64 {
        self.lockstep.rounds.spent + self.portfolio.spent
    }

    /// Does a little work. An attempt that proposes a proof has ended, whatever becomes of that.
    pub(crate) fn advance(&mut self, program: &Program) -> Option<Recipe> {
        let lockstep_is_due = self.lockstep.rounds.spent <= self.head_start + self.portfolio.spent;
        let result = if self.lockstep_end.is_none() && lockstep_is_due {
            let result = self.lockstep.advance(program);
            self.lockstep_end = match &result {
                Ok(None) => None,
                Ok(Some(_)) => Some(Stop::Rejected),
                Err(halt) => Some(Stop::from(*halt)),
            };
            result
        } else {
            self.portfolio.advance(program, || self.lockstep.rounds.system.chains())
        };
        self.is_hopeless |= matches!(result, Err(Halt::Conflict));
        result.ok().flatten()
    }

    /// What was tried, on the understanding that nothing proposed was accepted.
    pub(crate) fn tallies(&self) -> [Tried; 3] {
        let rounds = &self.lockstep.rounds;
        let unfinished = if rounds.round.is_some() { Stop::Budget } else { Stop::NotStarted };
        let stop = self.lockstep_end.unwrap_or(unfinished);
        let lockstep =
            Tried { approach: Approach::Lockstep, count: rounds.round.unwrap_or(0), stop };
        [lockstep, self.portfolio.paced, self.portfolio.folded]
    }
}
