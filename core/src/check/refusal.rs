//! Why a certificate is refused, and where.

use alloc::string::String;

use serde::{Deserialize, Serialize};

use crate::fuel::Spent;

/// Why a certificate proves nothing. That says nothing about the problem itself.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Refusal {
    /// The part of the certificate that fails.
    pub place: Place,
    /// What is wrong with it.
    pub flaw: Flaw,
}

/// A part of a certificate. Its lists count from 0.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum Place {
    /// No part in particular.
    Whole,
    /// A step of a derivation.
    Step(usize),
    /// The clash or cycle in which a derivation ends.
    End,
    /// The instance before the one that is said to fail first.
    Instance(u64),
    /// A checkpoint of a repeat, by its round.
    Round(u64),
    /// A class of cells.
    Class(usize),
    /// The heights for one level of classes.
    Gauge(usize),
    /// An equation of the problem.
    Equation(usize),
    /// A family of bindings.
    Binding(usize),
    /// The rank of a piece of a track.
    Rank(usize),
}

/// What is wrong with a part of a certificate.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum Flaw {
    /// The text is past [`MAX_CERTIFICATE_BYTES`](super::MAX_CERTIFICATE_BYTES).
    TooLong,
    /// The text is not JSON of the right shape.
    #[non_exhaustive]
    Malformed {
        /// What the JSON reader found.
        cause: String,
        /// The line, from 1.
        line: usize,
        /// The column, from 1.
        column: usize,
    },
    /// This release does not know the version of the format.
    UnknownVersion(u64),
    /// Checking takes more steps than it was given.
    OverBudget,
    /// A number is past 2⁵³.
    HugeNumber,
    /// It refers to something that neither the problem nor the certificate has.
    UnknownReference,
    /// It lists something twice, or out of order.
    Repeated,
    /// It leaves out something that the problem gives rise to.
    Incomplete,
    /// It unfolds a generation that the instance does not.
    LateGeneration,
    /// Its conclusion does not follow from its premises.
    DoesNotFollow,
    /// Two different heads must be equal.
    Clash,
    /// A term must contain itself.
    Cycle,
    /// A merge needs to look inside a term that the cut hid.
    LooksIntoCut,
    /// Recursive variables are left, and no earlier state is named.
    FrontierLeft,
    /// The later state is not the earlier one, shifted.
    StatesDiffer,
    /// The shifts of the chains do not amount to one renaming of the variables.
    ShiftsDisagree,
    /// Two terms that must be equal are not.
    NotUnified,
    /// A few bindings do not lead from two terms that must be equal to one.
    NotJoined,
    /// An application is bound to something other than an earlier application with its head.
    BadTarget,
    /// Two equal terms have different heights, or an argument is not its weight lower.
    HeightsDiffer,
    /// A level, height or rank that must fall does not.
    DoesNotFall,
}

impl Flaw {
    pub(super) fn at(self, place: Place) -> Refusal {
        Refusal { place, flaw: self }
    }
}

/// `Ok` if `holds`, and otherwise the flaw.
pub(super) fn require(holds: bool, flaw: Flaw) -> Result<(), Flaw> {
    if holds { Ok(()) } else { Err(flaw) }
}

impl From<Spent> for Flaw {
    fn from(_: Spent) -> Self {
        Self::OverBudget
    }
}

impl From<Flaw> for Refusal {
    fn from(flaw: Flaw) -> Self {
        flaw.at(Place::Whole)
    }
}
