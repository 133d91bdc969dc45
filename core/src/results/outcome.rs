//! How the paper's run ends, and how that differs from the verdict.

use serde::{Deserialize, Serialize};

use crate::check::Verdict;
use crate::data::{Conflict, FailureKind};

/// The ways in which the paper's procedure stops.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum Ending {
    /// μ renames a store into an earlier one.
    MuFound,
    /// Nothing is left that a later instance could disturb.
    StoreEmpty,
    /// Two terms with different heads must be equal.
    Clash,
    /// A variable must contain itself.
    Cycle,
    /// The store has more variables than the paper's bound. This says nothing about the problem.
    NotStable,
    /// The run was cut short.
    BudgetSpent,
}

impl Ending {
    /// Whether the procedure holds the problem to be unifiable, if it says at all.
    pub fn claim(self) -> Option<bool> {
        match self {
            Self::MuFound | Self::StoreEmpty => Some(true),
            Self::Clash | Self::Cycle => Some(false),
            Self::NotStable | Self::BudgetSpent => None,
        }
    }
}

/// Where and why a run ends. It is the procedure's claim, not a verdict.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Outcome {
    /// The instance at which it ends.
    pub instance: u64,
    /// Why it ends there.
    pub reason: EndReason,
}

/// Why a run ends at an instance.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub enum EndReason {
    /// μ renames its store into an earlier one.
    MuFound {
        /// The instance that μ leads back to.
        earlier: u64,
    },
    /// Its store is empty.
    StoreEmpty,
    /// Θ-unification fails.
    Conflict(Conflict),
    /// Its irrelevant set fails once that is unfolded.
    IrrelevantSet(FailureKind),
    /// Its normalized store has more variables than any up to stab(U).
    NotStable {
        /// How many it has.
        variables: usize,
        /// The most that any had.
        bound: usize,
        /// The paper's stab(U).
        stab: u64,
    },
    /// The budget ran out.
    BudgetSpent,
}

impl Outcome {
    /// The reason without its particulars.
    pub fn ending(&self) -> Ending {
        let failing = |kind| match kind {
            FailureKind::Clash => Ending::Clash,
            FailureKind::Cycle => Ending::Cycle,
        };
        match &self.reason {
            EndReason::MuFound { .. } => Ending::MuFound,
            EndReason::StoreEmpty => Ending::StoreEmpty,
            EndReason::Conflict(conflict) => failing(conflict.kind()),
            EndReason::IrrelevantSet(kind) => failing(*kind),
            EndReason::NotStable { .. } => Ending::NotStable,
            EndReason::BudgetSpent => Ending::BudgetSpent,
        }
    }

    /// If μ was found, the instance that it leads back to.
    pub fn earlier(&self) -> Option<u64> {
        match self.reason {
            EndReason::MuFound { earlier } => Some(earlier),
            _ => None,
        }
    }
}

/// How the paper's procedure differs from the verdict.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub enum Disagreement {
    /// It answers yes, but an instance fails.
    WronglyYes {
        /// The least instance that fails.
        instance: u64,
    },
    /// It answers no, but every instance unifies.
    WronglyNo,
    /// It answers, but the verdict is "undecided".
    Unconfirmed {
        /// Whether it answers yes.
        claim: bool,
    },
    /// It stops at a store that is not stable.
    GivesUp,
    /// It runs out of budget.
    NoAnswer,
}

impl Disagreement {
    /// How a run that ends in `ending` differs from `verdict`, if it does.
    pub fn between(ending: Ending, verdict: Verdict) -> Option<Self> {
        match (ending.claim(), verdict) {
            (Some(true), Verdict::Unifiable) | (Some(false), Verdict::NotUnifiable { .. }) => None,
            (Some(true), Verdict::NotUnifiable { instance }) => Some(Self::WronglyYes { instance }),
            (Some(false), Verdict::Unifiable) => Some(Self::WronglyNo),
            (Some(claim), Verdict::Undecided { .. }) => Some(Self::Unconfirmed { claim }),
            (None, _) if ending == Ending::NotStable => Some(Self::GivesUp),
            (None, _) => Some(Self::NoAnswer),
        }
    }
}
