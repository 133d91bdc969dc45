//! Certificates: what the search proposes and the checker accepts. They are data and no more.
//!
//! The main type is [`Certificate`]. Its fields are the JSON format, which `docs/certificates.md`
//! describes. Equations and rules go by their position in the problem, and symbols and subterms by
//! their place in a [`Numbering`]. All numbers count from 0.

pub(crate) mod families;
pub(crate) mod heights;
mod numbering;
pub(crate) mod refutation;
pub(crate) mod repeat;
mod residues;

use serde::{Deserialize, Serialize};

pub(crate) use self::numbering::Numbering;
pub(crate) use self::residues::Residues;

/// The version of the format that this release writes.
pub(crate) const VERSION: u64 = 1;
/// The greatest index or position in a certificate. JavaScript holds no greater one exactly.
pub(crate) const MAX_NUMBER: u64 = (1 << 53) - 1;

/// The evidence for a verdict, in a form that can be checked without searching.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Certificate {
    pub(crate) version: u64,
    #[serde(rename = "proof")]
    pub(crate) argument: Argument,
}

impl From<Argument> for Certificate {
    fn from(argument: Argument) -> Self {
        Self { version: VERSION, argument }
    }
}

/// The one way to fail, and the three ways to be unifiable.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub(crate) enum Argument {
    Failure(refutation::Refutation),
    Repeat(repeat::Repeat),
    Heights(heights::Heights),
    Families(families::Families),
}
