//! Setting an exercise, and marking a student's answer.

use schunif::{Renaming, Sentence, Variable};
use schunif_account::{Grade, Listing, Task, Told};
use serde::{Deserialize, Serialize};

use crate::question::Question;

/// The stores of two instances that μ joins, without μ.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct Pose(pub u64, pub u64);

impl Question for Pose {
    type Answer = [Posed; 2];
}

/// One of the two stores of an exercise. The earlier comes first.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Posed {
    /// Its instance.
    pub instance: u64,
    /// Its bindings, normalized.
    pub store: Listing,
    /// Whether normalizing has changed them.
    pub is_changed: bool,
    /// Their variables, in an order that tells nothing about μ.
    pub variables: Vec<Variable>,
}

/// The equations of this instance without their unifier, or why they cannot be built.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct Unfold(pub u64);

impl Question for Unfold {
    type Answer = Result<Listing, Sentence>;
}

/// A student's answer, to be marked.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum Attempt {
    /// Every instance unifies.
    Unifiable,
    /// This is the first instance that fails.
    FailsAt(u64),
    /// This is μ between the stores of those two instances.
    Mu(Pose, Renaming),
    /// That instance has the most general unifier in this text, or else none.
    Unifier(u64, Option<String>),
}

impl Question for Attempt {
    type Answer = Grade;
}

/// The answer to an exercise.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub enum Key {
    /// The verdict.
    Verdict,
    /// μ between the stores of those two instances.
    Mu(Pose),
    /// A most general unifier of this instance, or why it has none.
    Unifier(u64),
    /// Where this task ends, from this instance.
    ByHand(Task, u64),
}

impl Question for Key {
    type Answer = Told;
}
