//! Why a certificate is refused.

use core::fmt::{Display, Formatter, Result};

use crate::certificate::VERSION;
use crate::check::{Flaw, Place, Refusal};

impl Display for Refusal {
    fn fmt(&self, f: &mut Formatter<'_>) -> Result {
        match self.place {
            Place::Whole => write!(f, "the certificate is refused: {}", self.flaw),
            place => write!(f, "the certificate is refused at {place}: {}", self.flaw),
        }
    }
}

impl core::error::Error for Refusal {}

impl Display for Place {
    fn fmt(&self, f: &mut Formatter<'_>) -> Result {
        match self {
            Self::Whole => f.write_str("the certificate"),
            Self::Step(number) => write!(f, "step {number}"),
            Self::End => f.write_str("its end"),
            Self::Instance(number) => write!(f, "instance {number}, which should still unify"),
            Self::Round(number) => write!(f, "round {number}"),
            Self::Class(number) => write!(f, "class {number}"),
            Self::Gauge(number) => write!(f, "gauge {number}"),
            Self::Equation(number) => write!(f, "equation {number}, counted from 0"),
            Self::Binding(number) => write!(f, "binding {number}"),
            Self::Rank(number) => write!(f, "rank {number}"),
        }
    }
}

impl Display for Flaw {
    fn fmt(&self, f: &mut Formatter<'_>) -> Result {
        f.write_str(match self {
            Self::Malformed { cause, line, column } => {
                return write!(f, "it is damaged at line {line}, column {column} ({cause})");
            }
            Self::UnknownVersion(version) => {
                return write!(f, "it has version {version}, and this release reads {VERSION}");
            }
            Self::TooLong => "it is past the limit of 128 MiB",
            Self::OverBudget => {
                "checking it is past the budget; if it comes from a long search, give a larger one"
            }
            Self::HugeNumber => "a number is past the limit of 2⁵³",
            Self::UnknownReference => "it refers to something that is not there",
            Self::Repeated => "it lists something twice, or out of order",
            Self::Incomplete => "it leaves out something that the proof needs",
            Self::LateGeneration => "it unfolds further than the instance does",
            Self::DoesNotFollow => "it does not follow from what came before",
            Self::Clash => "two different heads would have to be equal",
            Self::Cycle => "a term would have to contain itself",
            Self::LooksIntoCut => "unification has to look inside a term that the cut hid",
            Self::FrontierLeft => "recursive variables are left to unfold",
            Self::StatesDiffer => "the state is not the earlier one, renamed",
            Self::ShiftsDisagree => "chains that share a variable have not moved equally far",
            Self::NotUnified => "two terms that must be equal are left apart",
            Self::NotJoined => "23 bindings do not lead from two terms that must be equal to one",
            Self::BadTarget => "a term is bound to one that is later, or has another head",
            Self::HeightsDiffer => "the heights do not add up",
            Self::DoesNotFall => "a level, height or rank that must fall does not",
        })
    }
}
