//! What the views show.

use schunif_account::{Account, Derived, Subject};
use schunif_render::figure::Figure;
use schunif_render::script::Script;
use serde::{Deserialize, Serialize};

use crate::question::Question;

/// The chapters on these subjects.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Tell(pub Vec<Subject>);

impl Question for Tell {
    type Answer = Account;
}

/// The way to this instance, beat by beat. Without rules, that is the textbook's steps.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct Watch(pub u64);

impl Question for Watch {
    type Answer = Script;
}

/// The Θ-unification of this instance, rule by rule.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct Derive(pub u64);

impl Question for Derive {
    type Answer = Derived;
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
