//! The script of one instance of the paper's run, made from its Θ-unification.

use schunif::{Derivation, Formula, Instance, Rule, Sentence, SolvedInstance};

use super::beat::Script;
use super::row::PLAYED;
use super::writer::{MAX_LEFT, Writer, values};
use crate::figure::{Figure, Trees};
use crate::typeset::Typeset;

/// A derivation with more equations or more symbols than this is not played.
const MAX_EQUATIONS: usize = 120;
const MAX_SYMBOLS: u64 = 1_200;
/// The most symbols of a binding that an earlier instance has left behind.
const MAX_OLDER: usize = 9;
/// Older ones are shown only as far as they and the store make no more rows than this.
const FEW_ROWS: usize = 7;

/// What is known of the way to one instance.
#[derive(Clone, Copy, Debug)]
pub struct Passage<'a> {
    /// The number of the instance.
    pub instance: u64,
    /// The rules of the problem.
    pub rules: &'a [Rule],
    /// Its equations and their unifier, unless they are too large to build.
    pub solved: Option<&'a SolvedInstance>,
    /// The same for the instance before it.
    pub solved_before: Option<&'a SolvedInstance>,
    /// A few of the instances before it, the latest last.
    pub before: &'a [Instance],
    /// Its Θ-unification, unless that is too long to follow.
    pub derivation: Option<&'a Derivation>,
    /// The instance, or else what is said of the failure of its Θ-unification.
    pub after: Result<&'a Instance, &'a Sentence>,
}

/// The script for `passage`. It ends at rest.
pub fn passage(passage: Passage) -> Script {
    let Passage { instance, rules, solved, solved_before, before, derivation, after } = passage;
    let older = before.iter().rev().flat_map(|old| &old.irrelevant);
    let older =
        older.take(MAX_LEFT.min(FEW_ROWS.saturating_sub(after.map_or(0, |it| it.store.len()))));
    let older = older.map(|binding| Typeset::from(&Formula::from(binding).abridged(MAX_OLDER)));
    let mut writer = Writer::new(instance, rules, [solved_before, solved], PLAYED);
    writer.left_behind = older.collect();
    if let Some(derivation) = derivation.filter(|derivation| can_be_played(derivation)) {
        writer.enter(before.last(), &derivation.equations[..derivation.given]);
        writer.derive(derivation);
    }
    match after {
        Ok(after) => writer.settle(after),
        Err(why) => writer.fail(derivation.and_then(|it| it.failure.as_ref()), why.clone()),
    }
    Script { instance, rest: writer.beats.len() - 1, beats: writer.beats, earlier_trees: None }
}

/// The trees of an instance at rest.
pub fn solved_trees(solved: &SolvedInstance) -> Option<Figure> {
    let values = &values(solved)?;
    Trees { equations: &solved.equations, values, pending: &[], fails: false }.figure()
}

fn can_be_played(derivation: &Derivation) -> bool {
    let sides = derivation.equations.iter().flat_map(|equation| [&equation.left, &equation.right]);
    derivation.equations.len() <= MAX_EQUATIONS
        && sides.map(|side| side.size()).fold(0, u64::saturating_add) <= MAX_SYMBOLS
}
