//! Why an instance fails.

use alloc::{string::String, vec::Vec};

use serde::{Deserialize, Serialize};

use super::text::{Limit, words};
use crate::data::FailureKind;
use crate::results::failure as typed;

/// One equation that an instance forces.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Link {
    /// One side.
    pub left: String,
    /// The other.
    pub right: String,
    /// The first instance that forces it.
    pub instance: u64,
    /// Where it comes from, in a few words.
    pub reason: String,
    /// How many links were left out just before this one, in the middle of a long chain.
    pub omitted_before: u64,
}

/// What goes wrong in the least failing instance.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Failure {
    /// Whether it is a clash or a cycle.
    pub kind: FailureKind,
    /// For a clash, a chain from one of the two terms to the other: each right side is the next
    /// left side. For a cycle, each right side is or contains the next left side, and the last
    /// contains the first.
    pub links: Vec<Link>,
}

impl Failure {
    pub(super) fn new(failure: &typed::Failure) -> Self {
        let link = |consequence: &typed::Consequence| Link {
            left: Limit::BRIEF.text(&consequence.equation.left),
            right: Limit::BRIEF.text(&consequence.equation.right),
            instance: consequence.instance,
            reason: words(&consequence.source),
            omitted_before: consequence.omitted_before,
        };
        Self {
            kind: failure.conflict.kind(),
            links: failure.consequences.iter().map(link).collect(),
        }
    }
}
