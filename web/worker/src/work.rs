//! The findings on one problem, taken further a slice at a time.

use std::sync::Arc;

use schunif::{BindingNotation, Ending, Problem, ProblemList, Run, Search, json};
use schunif_account::{Account, Budget, Findings, Sheet};
use schunif_protocol::{Checkpoint, Goal};

use crate::pile::Pile;

/// About 30 ms of the search, and of the run.
pub(crate) const SEARCH_SLICE: u64 = 1_000_000;
const RUN_SLICE: u64 = 300_000;
const LONGEST_RUN_SLICE: u64 = 10 * RUN_SLICE;
/// The timeline goes this far past the end of Play, and at least to [`SHORTEST_TIMELINE`].
const LOOK_AHEAD: u64 = 2;
const SHORTEST_TIMELINE: u64 = 6;

/// All that has been found out about one problem.
pub(crate) struct Work {
    pub(crate) text: Arc<str>,
    pub(crate) findings: Findings,
    pub(crate) checkpoint: Checkpoint,
    /// The whole run that is being exported as LaTeX, and as JSON.
    pub(crate) chapters: Pile<Account>,
    pub(crate) instances: Pile<json::Instance>,
    /// The sheet whose solutions are being exported, with the revision that it is of, and its list.
    pub(crate) sheet: Option<(u64, ProblemList, Sheet)>,
}

impl Work {
    pub(crate) fn new(text: Arc<str>, problem: Problem) -> Self {
        Self {
            text,
            findings: Findings::new(problem),
            checkpoint: Checkpoint::default(),
            chapters: Pile::default(),
            instances: Pile::default(),
            sheet: None,
        }
    }

    /// The work that another worker had done at `checkpoint`.
    pub(crate) fn resume(text: Arc<str>, checkpoint: Checkpoint) -> Option<Self> {
        let problem = text.parse::<ProblemList>().ok()?.get(checkpoint.position)?.problem.ok()?;
        let mut work = Self { checkpoint, ..Self::new(text, problem) };
        work.findings.set_notation(checkpoint.notation);
        work.findings.search_within(work.search_budget());
        if !work.findings.is_plain() {
            work.findings.run_within(work.run_budget());
            checkpoint.reached.checked_sub(1).map(|last| work.findings.extend(last, u64::MAX));
        }
        Some(work)
    }

    /// Another notation changes what is said, though not what has been found.
    pub(crate) fn set_notation(&mut self, notation: BindingNotation) {
        if notation != self.checkpoint.notation {
            self.findings.set_notation(notation);
            self.checkpoint.notation = notation;
            self.checkpoint.revision += 1;
        }
    }

    /// Gives a slice to the search and one to the run, where they have yet to reach `goal`.
    pub(crate) fn advance(&mut self, goal: Goal) {
        self.checkpoint.goal = goal;
        let Budget { granted, limit } = self.search_budget();
        if !self.findings.finding().is_decided() && granted < limit {
            self.checkpoint.search = limit.min(granted + SEARCH_SLICE);
            self.findings.search_within(self.search_budget());
            self.checkpoint.revision += 1;
        }
        if !self.findings.is_plain() {
            self.advance_run();
        }
    }

    fn advance_run(&mut self) {
        let Budget { granted, limit } = self.run_budget();
        if self.findings.outcome().ending() == Ending::BudgetSpent && granted < limit {
            self.checkpoint.finish = limit.min(after_run_slice(granted));
            self.findings.run_within(self.run_budget());
            self.checkpoint.revision += 1;
        }
        if !self.findings.is_running() {
            self.findings.extend(self.through(), self.checkpoint.extend);
            if self.is_extending() {
                let granted = self.checkpoint.extend.max(self.checkpoint.finish);
                self.checkpoint.extend = self.extension_limit().min(after_run_slice(granted));
                self.findings.extend(self.through(), self.checkpoint.extend);
            }
        }
        self.checkpoint.reached =
            self.findings.stores() + u64::from(self.findings.run().has_failed());
    }

    pub(crate) fn search_budget(&self) -> Budget {
        let limit = self.checkpoint.goal.effort.search.saturating_mul(Search::DEFAULT_BUDGET);
        Budget { granted: self.checkpoint.search, limit }
    }

    fn run_budget(&self) -> Budget {
        let limit = self.checkpoint.goal.effort.run.saturating_mul(Run::DEFAULT_BUDGET);
        Budget { granted: self.checkpoint.finish, limit }
    }

    /// The last instance that the timeline shows before the reader goes further.
    pub(crate) fn horizon(&self) -> u64 {
        let end = self.findings.last().map(|last| last.max(self.findings.outcome().instance));
        (end.unwrap_or(0) + LOOK_AHEAD).max(SHORTEST_TIMELINE)
    }

    fn through(&self) -> u64 {
        self.checkpoint.goal.through.max(self.horizon()).min(Run::LAST_INSTANCE)
    }

    /// As in [`Run::reach`], it rises with each store that is reached.
    fn extension_limit(&self) -> u64 {
        let once = Run::DEFAULT_BUDGET + Run::budget_through(self.findings.stores());
        self.checkpoint.goal.effort.run.saturating_mul(once)
    }

    /// Whether a store that is wanted is missing, and there is budget left for it.
    pub(crate) fn is_extending(&self) -> bool {
        let is_short =
            self.findings.stores() <= self.through() && !self.findings.run().has_failed();
        is_short && self.checkpoint.extend < self.extension_limit()
    }
}

/// An instance that is cut off starts afresh, so slices grow to get past a large one.
fn after_run_slice(granted: u64) -> u64 {
    granted + (granted / 4).clamp(RUN_SLICE, LONGEST_RUN_SLICE)
}
