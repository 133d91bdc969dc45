//! The paper's run.

use schunif::{Derivation, Sentence};
use schunif_render::figure::Figure;
use schunif_render::script::Script;
use schunif_render::{Listing, Matching};
use serde::{Deserialize, Serialize};

use crate::question::Question;

/// The way to this instance, beat by beat. Without rules, that is the textbook's steps.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct Watch(pub u64);

impl Question for Watch {
    type Answer = Script;
}

/// The objects that the paper lists for this instance.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct ListObjects(pub u64);

impl Question for ListObjects {
    type Answer = Objects;
}

/// The paper's bookkeeping for one instance.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Objects {
    /// The store.
    pub store: Listing,
    /// What this instance adds to the irrelevant set.
    pub irrelevant: Listing,
    /// The normalized store.
    pub normalized: Listing,
    /// The step substitution.
    pub step_substitution: Listing,
    /// The future relevant variables.
    pub future_relevant: Listing,
    /// σ^EQ.
    pub eq: Listing,
    /// How many variables the normalized store has.
    pub variables: usize,
    /// The most that it may have, from instance `stab` on.
    pub stability_bound: Option<usize>,
    /// The paper's stab(U).
    pub stab: u64,
}

/// The Θ-unification of this instance, rule by rule.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct Derive(pub u64);

impl Question for Derive {
    type Answer = Derived;
}

/// A Θ-unification, or the start of a long one.
#[derive(Debug, PartialEq, Serialize, Deserialize)]
pub struct Derived {
    /// Its steps, with its equations abridged.
    pub derivation: Derivation,
    /// Whether there are more steps.
    pub goes_on: bool,
}

/// A drawing of the store of one instance.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct Draw {
    /// The instance.
    pub instance: u64,
    /// Whether equal subterms are drawn once, which makes a graph of the trees.
    pub shares: bool,
    /// The position of the one binding to draw, if not the whole store.
    pub binding: Option<usize>,
}

impl Question for Draw {
    type Answer = Drawn;
}

/// A store, drawn.
#[derive(Debug, PartialEq, Serialize, Deserialize)]
pub struct Drawn {
    /// The drawing.
    pub figure: Figure,
    /// How many bindings the store has.
    pub bindings: usize,
}

/// The stores of two instances, side by side.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct Compare(pub u64, pub u64);

impl Question for Compare {
    type Answer = Compared;
}

/// Two stores, and whether μ joins them.
#[derive(Debug, PartialEq, Serialize, Deserialize)]
pub struct Compared {
    /// The two, normalized.
    pub matching: Matching,
    /// Why there is no μ, or why it does not close the run.
    pub obstacle: Option<Sentence>,
    /// σ^EQ of the earlier and of the later: the variables that normalizing has taken out.
    pub merged: [Listing; 2],
    /// How many variables each has, counting those that are only equal to one another.
    pub variables: [usize; 2],
}
