//! All that the page knows of a problem, from one moment of the worker's.

use schunif::{BindingNotation, Sentence, Variable};
use schunif_account::{Block, Caveats, Statement, Summary};
use schunif_render::figure::Bars;
use serde::{Deserialize, Serialize};

/// How far the reader wants the work to go.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Goal {
    /// What may be spent.
    pub effort: Effort,
    /// The last instance whose store is wanted.
    pub through: u64,
}

/// How many default budgets may be spent in all.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Effort {
    /// By the search.
    pub search: u64,
    /// By the run.
    pub run: u64,
}

impl Default for Effort {
    fn default() -> Self {
        Self { search: 1, run: 1 }
    }
}

/// How far the work on a problem has come. A worker that has just been started catches up from it.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Checkpoint {
    /// It rises whenever anything that is said of the problem may have changed. It stays as more
    /// stores are added past the end of the run, since those before them never change.
    pub revision: u64,
    /// Which problem of its text it is.
    pub position: usize,
    /// The goal of the last slice.
    pub goal: Goal,
    /// The steps granted to the search.
    pub search: u64,
    /// The steps granted to the run, to find its end.
    pub finish: u64,
    /// The steps granted to the run, to reach the instances that are wanted.
    pub extend: u64,
    /// How many instances the run has worked on: those with a store, and any at which it fails.
    pub reached: u64,
    /// How bindings are written under this revision.
    pub notation: BindingNotation,
}

/// The first thing that another slice would take further.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
pub enum Phase {
    /// The search, which has spent this many hundredths of its budget.
    Searching(u64),
    /// The run, on its way to its end.
    Running,
    /// The run, on its way to later stores that are wanted.
    Extending,
    /// Nothing.
    Done,
}

/// A problem, and all that has been found out about it.
#[derive(Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Snapshot {
    /// How far the work has come.
    pub checkpoint: Checkpoint,
    /// What is still to do.
    pub phase: Phase,
    /// The problem, as it was read.
    pub statement: Statement,
    /// Why that could be another than the writer meant.
    pub caveats: Caveats,
    /// The verdict.
    pub summary: Summary,
    /// The paper's run. A problem without rules has none to show.
    pub run: Option<Overview>,
}

/// The paper's run so far.
#[derive(Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Overview {
    /// Whether another slice would get further.
    pub is_busy: bool,
    /// How many instances have a store.
    pub stores: u64,
    /// The instance at which Play ends, once the run has ended.
    pub last: Option<u64>,
    /// The last instance that the timeline shows before the reader goes further.
    pub horizon: u64,
    /// The later and the earlier instance that the paper's μ joins.
    pub pair: Option<(u64, u64)>,
    /// The first pairs of that μ: a later variable and an earlier one.
    pub mu: Vec<(Variable, Variable)>,
    /// Whether any store has a binding.
    pub has_bindings: bool,
    /// What the timeline shows of each instance.
    pub bars: Bars,
    /// For a problem that is not primitive, what was done about that.
    pub preparation: Option<Block>,
    /// What is said of the stores from the failing instance on, if there are any.
    pub hidden_failure: Option<Sentence>,
}

impl Snapshot {
    /// Whether the problem has no rules, and so only one instance.
    pub fn is_plain(&self) -> bool {
        self.run.is_none()
    }

    /// Whether Θ-unification fails at the instance after the last store.
    pub fn has_run_failed(&self) -> bool {
        self.run.as_ref().is_some_and(|run| run.stores < self.checkpoint.reached)
    }
}
