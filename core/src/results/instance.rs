//! One instance of the paper's run, and how it comes from the one before.

use alloc::vec::Vec;

use serde::{Deserialize, Serialize};

use crate::data::{Binding, Equation, Renaming, Variable};

/// The objects that the paper's appendix lists for each instance.
///
/// The left side of each equation is a variable.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Instance {
    /// The number of the instance.
    pub instance: u64,
    /// The bindings that later instances can still need.
    pub store: Vec<Equation>,
    /// The bindings that join the irrelevant set here. The set also holds all earlier ones.
    pub irrelevant: Vec<Equation>,
    /// The variables of the store that a later unfolding may mention.
    pub future_relevant: Vec<Variable>,
    /// σ^EQ, from each variable to the one that stands for it.
    pub eq: Renaming,
    /// The normalized store under σ^EQ, without the equations that this makes trivial.
    pub normalized: Vec<Equation>,
    /// Each recursive variable of the store, with what it unfolds to.
    pub step_substitution: Vec<Binding>,
    /// The number of variables in the normalized store under σ^EQ, trivial equations included.
    pub variables: usize,
    /// From instance stab(U) on, the most `variables` that a stable instance may have.
    /// The stability ratio is `variables` over this.
    pub stability_bound: Option<usize>,
}

/// Where an equation ends up.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum Fate {
    /// It is in the new store.
    Stored,
    /// It joins the irrelevant set.
    Irrelevant,
    /// Θ-unification took it apart.
    Decomposed,
}

/// What happens to one equation on the way from one store to the next.
#[derive(Clone, Debug)]
pub(crate) struct Change {
    /// A number that the equation keeps for as long as it lives.
    pub(crate) id: u64,
    /// The equation in the store before, unless it is new.
    pub(crate) before: Option<Equation>,
    /// The equation after the step substitution, or as it was derived.
    pub(crate) after: Equation,
    /// Where it ends up.
    pub(crate) fate: Fate,
}
