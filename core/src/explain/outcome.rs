//! How the paper's run ends, and how that differs from the verdict.

use alloc::format;

use super::comparison::mu_found;
use super::sentence::{Explain, Sentence, sentence};
use crate::data::FailureKind;
use crate::results::outcome::{Disagreement, EndReason, Outcome};

impl Explain for Outcome {
    fn explain(&self) -> Sentence {
        let i = self.instance;
        match &self.reason {
            EndReason::MuFound { earlier } => mu_found(i, *earlier),
            EndReason::StoreEmpty => format!("The store is empty from instance {i} on.").into(),
            EndReason::Conflict(conflict) => {
                sentence![format!("At instance {i}, "), conflict.explain()]
            }
            EndReason::IrrelevantSet(kind) => {
                let what = match kind {
                    FailureKind::Clash => "clash",
                    FailureKind::Cycle => "cycle",
                };
                format!("Unfolding the irrelevant set of instance {i} shows a {what}.").into()
            }
            EndReason::NotStable { variables, bound, stab } => sentence![format!(
                "Instance {i} is not stable: its normalized store has {variables} variables, and \
                 none up to instance {stab} had more than {bound}."
            )],
            EndReason::BudgetSpent => format!("The budget ran out at instance {i}.").into(),
        }
    }
}

impl Explain for Disagreement {
    fn explain(&self) -> Sentence {
        sentence![self.claim(), self.cause()]
    }
}

impl Disagreement {
    /// The explanation, with that of the run's `outcome` set into it.
    pub fn explain_with(self, outcome: Sentence) -> Sentence {
        sentence![self.claim(), " ", outcome, self.cause()]
    }

    fn claim(self) -> Sentence {
        let what = match self {
            Self::WronglyYes { .. } => "wrongly answers yes",
            Self::WronglyNo => "wrongly answers no",
            Self::Unconfirmed { claim: true } => {
                "answers yes, but it can be wrong and nothing here confirms it"
            }
            Self::Unconfirmed { claim: false } => {
                "answers no, but it can be wrong and nothing here confirms it"
            }
            Self::GivesUp => "gives up, which is not the same as answering no",
            Self::NoAnswer => "reaches no answer",
        };
        format!("The paper's procedure {what}.").into()
    }

    fn cause(self) -> Sentence {
        match self {
            Self::WronglyYes { instance } => {
                format!(" Its test overlooks what makes instance {instance} fail.").into()
            }
            Self::WronglyNo => {
                " It takes recursive variables from different unfoldings for one.".into()
            }
            Self::Unconfirmed { .. } | Self::GivesUp | Self::NoAnswer => Sentence::default(),
        }
    }
}
