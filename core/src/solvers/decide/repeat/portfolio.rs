//! Paced, cut and folded attempts, tried in turn under one budget.
//!
//! The main type is [`Portfolio`]. It works in passes. Each pass admits more strategies than the
//! last and gives the earlier ones twice as long, so every strategy is in the end given any time.

use alloc::collections::VecDeque;
use alloc::{vec, vec::Vec};

use super::attempt::{Attempt, Halt, Recipe};
use crate::results::tried::{Approach, Stop, Tried};
use crate::solvers::decide::system::program::Program;
use crate::solvers::decide::system::strategy::{Fold, Pace, Strategy, folds, paces};

/// A deeper cut only helps where a shallower one went blind, so these are climbed like a ladder.
const CUTS: [Option<u32>; 5] = [Some(1), Some(3), Some(6), Some(12), None];
/// How much less time the first fold gets than the first strategy that does not fold.
const FOLD_HANDICAP: u64 = 8;

/// With more pairs of a chain and a symbol than this, no attempt could hold even one round.
const MAX_OFFSETS: usize = 1 << 20;

#[derive(Debug)]
struct Plan {
    pace: Pace,
    fold: Option<Fold>,
    /// The position in [`CUTS`].
    rung: usize,
    allowance: u64,
}

#[derive(Debug)]
pub(super) struct Portfolio {
    may_fold: bool,
    /// The folds that have not met a conflict, once they have been listed.
    folds: Option<Vec<Fold>>,
    /// The share of the first strategy in this pass. The n-th gets an n-th of it.
    share: u64,
    plans: VecDeque<Plan>,
    current: Option<(Plan, Attempt)>,
    pub(super) spent: u64,
    /// The attempts that have ended, without a fold and with one.
    pub(super) paced: Tried,
    pub(super) folded: Tried,
}

impl Portfolio {
    pub(super) fn new(may_fold: bool) -> Self {
        Self {
            may_fold,
            folds: None,
            share: 2,
            plans: VecDeque::new(),
            current: None,
            spent: 0,
            paced: Tried::new(Approach::Paced),
            folded: Tried::new(Approach::Fold),
        }
    }

    /// Does a little work. `active` lists the chains that still matter in lockstep.
    ///
    /// Fails only on a conflict in the problem itself.
    pub(super) fn advance(
        &mut self,
        program: &Program,
        active: impl FnOnce() -> Vec<usize>,
    ) -> Result<Option<Recipe>, Halt> {
        let Some((plan, attempt)) = &mut self.current else {
            match self.plans.pop_front() {
                Some(plan) => self.begin(program, plan),
                None => self.plan(program, &active()),
            }
            return Ok(None);
        };
        let before = attempt.rounds.spent;
        let result = attempt.advance(program);
        let spent = attempt.rounds.spent;
        self.spent += spent - before;
        let stop = match result {
            Ok(None) if spent < plan.allowance => return Ok(None),
            Ok(None) => Stop::Budget,
            Ok(Some(_)) => Stop::Rejected,
            Err(halt) => halt.into(),
        };
        if plan.fold.is_some() { &mut self.folded } else { &mut self.paced }.add(stop);
        match result {
            Ok(Some(found)) => {
                self.current = None;
                return Ok(Some(without_needless_cut(program, found, spent)));
            }
            Err(Halt::Conflict) if plan.fold.is_none() => return Err(Halt::Conflict),
            Err(Halt::Conflict) => {
                self.plans.retain(|other| other.fold != plan.fold);
                self.folds.get_or_insert_default().retain(|fold| Some(fold) != plan.fold.as_ref());
            }
            Err(Halt::Blind) => {
                let deeper = Plan {
                    pace: plan.pace.clone(),
                    fold: plan.fold.take(),
                    rung: plan.rung + 1,
                    ..*plan
                };
                self.plans.push_front(deeper);
            }
            Ok(None) | Err(Halt::Overgrown) => {}
        }
        self.current = None;
        Ok(None)
    }

    fn begin(&mut self, program: &Program, plan: Plan) {
        self.spent += 100 + program.size as u64;
        let strategy =
            Strategy { pace: plan.pace.clone(), cut: CUTS[plan.rung], fold: plan.fold.clone() };
        self.current = Some((plan, Attempt::new(strategy)));
    }

    /// Lists the plans of the next pass.
    fn plan(&mut self, program: &Program, active: &[usize]) {
        let offsets = program.offsets(active);
        self.spent += offsets as u64;
        if offsets > MAX_OFFSETS {
            return;
        }
        self.share = self.share.saturating_mul(2);
        let folds = self
            .folds
            .get_or_insert_with(|| if self.may_fold { folds(program, active) } else { vec![] });
        let unit = 2_000 + 60 * program.size as u64;
        let folded = folds.iter().map(Some).zip(FOLD_HANDICAP..=self.share);
        for (fold, handicap) in [(None, 1)].into_iter().chain(folded) {
            let share = self.share / handicap;
            let paces = paces(program, active, fold, share.min(1 << 12) as usize);
            self.spent +=
                offsets as u64 + 20 * (1 + paces.len() as u64) * (1 + program.chains.len() as u64);
            self.plans.extend(paces.into_iter().zip(1..).map(|(pace, n)| Plan {
                pace,
                fold: fold.cloned(),
                rung: 0,
                allowance: unit.saturating_mul(share / n),
            }));
        }
    }
}

/// A proof is easier to read with nothing hidden, so see whether it goes through without the cut.
fn without_needless_cut(program: &Program, found: Recipe, spent: u64) -> Recipe {
    let mut uncut = Attempt::new(Strategy { cut: None, ..found.strategy.clone() });
    while found.strategy.cut.is_some() && uncut.rounds.spent < 6 * spent {
        match uncut.advance(program) {
            Ok(None) => {}
            Ok(Some(simpler)) => return simpler,
            Err(_) => break,
        }
    }
    found
}
