//! What stands behind a verdict, and the solutions.

use schunif::{Family, Formula, Sentence};
use schunif_render::figure::Figure;
use schunif_render::{Listing, Matching};
use serde::{Deserialize, Serialize};

use crate::question::Question;

/// The proof, if the problem is unifiable.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct ShowProof;

impl Question for ShowProof {
    type Answer = Proved;
}

/// Why every instance unifies.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Proved {
    /// The proof in one sentence.
    pub summary: Sentence,
    /// A sentence for each further idea that it uses.
    pub ideas: Vec<Sentence>,
    /// Whether its rounds are instances.
    pub is_lockstep: bool,
    /// The two live states that match.
    pub repeat: Option<Matching>,
    /// The first live states, each with its round.
    pub states: Vec<(u64, Listing)>,
}

/// The failure, if the problem is not unifiable.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct ShowFailure;

impl Question for ShowFailure {
    type Answer = Failed;
}

/// What goes wrong in the least failing instance.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Failed {
    /// That instance, unless the problem has no rules and so no other.
    pub instance: Option<u64>,
    /// Whether it is a cycle, and not a clash.
    pub is_cycle: bool,
    /// Its drawing.
    pub figure: Figure,
    /// The equations that lead to it.
    pub equations: Vec<Forced>,
}

/// An equation that an instance forces.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Forced {
    /// The equation.
    pub formula: Formula,
    /// The first instance that forces it.
    pub instance: u64,
    /// Where it comes from, in a few words.
    pub source: Sentence,
    /// How many were left out just before this one.
    pub omitted_before: u64,
}

/// What was tried, in a sentence for each approach, if the problem is undecided.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct ShowAttempts;

impl Question for ShowAttempts {
    type Answer = Vec<Sentence>;
}

/// What Theorem 1 makes of the problem, or why it makes nothing.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct Transform;

impl Question for Transform {
    type Answer = Result<Transformed, Sentence>;
}

/// The result of Theorem 1.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Transformed {
    /// The equations and rules of the primitive problem.
    pub lines: Listing,
    /// The first reasons why it may have another answer.
    pub hazards: Vec<Sentence>,
    /// The renamings that made it.
    pub renamings: Listing,
}

/// This instance as an ordinary unification problem, or why it cannot be built.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct Unfold(pub u64);

impl Question for Unfold {
    type Answer = Result<Unfolded, Sentence>;
}

/// One instance, solved.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Unfolded {
    /// Its number.
    pub instance: u64,
    /// Its equations.
    pub equations: Listing,
    /// Its most general unifier, or why there is none.
    pub unifier: Result<Listing, Sentence>,
}

/// One unifier for all instances, or why there is none.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct Unify;

impl Question for Unify {
    type Answer = Result<Unified, Sentence>;
}

/// A schematic unifier.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Unified {
    /// How it stands to other unifiers, and how to read it.
    pub generality: Sentence,
    /// Its bindings and families.
    pub lines: Listing,
    /// Its first families, to be taken at one k.
    pub families: Vec<Family>,
}
