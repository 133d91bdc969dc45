//! What a script is made of.

use std::time::Duration;

use schunif::{Phrase, Sentence};
use serde::{Deserialize, Serialize};

use crate::figure::Figure;
use crate::matching::Matching;
use crate::typeset::Typeset;

/// The time to take in a scene, and the time to read a word of its caption.
const GLANCE: Duration = Duration::from_millis(1_000);
const PER_WORD: Duration = Duration::from_millis(200);
/// This many symbols of a formula take as long as a word.
const SYMBOLS_PER_WORD: u64 = 3;

/// The beats of one instance.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Script {
    /// The instance.
    pub instance: u64,
    /// Its beats. There is at least one.
    pub beats: Vec<Beat>,
    /// The position of the beat that stands for the instance when nothing is playing.
    pub rest: usize,
}

/// One thing that happens.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Beat {
    /// What kind of thing, in a word or two.
    pub title: String,
    /// What happens, in the terms of the problem.
    pub caption: Sentence,
    /// The stage just before, with what is about to change marked.
    pub cue: Option<Scene>,
    /// The stage afterwards.
    pub scene: Scene,
    /// The two sides as trees, unless they are too large to build.
    pub trees: Option<Figure>,
    /// What takes the place of the trees, or of the whole stage, at the end of Play.
    pub finale: Option<Finale>,
}

/// The stage at one moment.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Scene {
    /// The equations that are being worked on. At rest, they are the store.
    pub rows: Vec<Typeset>,
    /// How many more there are.
    pub omitted: usize,
    /// The bindings that have left, the latest first.
    pub left_behind: Vec<Typeset>,
}

/// The point on which Play ends.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Finale {
    /// Two stores or live states that μ joins.
    Repeat {
        /// Whether they are stores of the paper's run, and not live states of a proof.
        is_of_stores: bool,
        /// The two.
        matching: Matching,
        /// How far the later has become the earlier.
        phase: Phase,
    },
    /// A clash or a cycle.
    Failure(Figure),
}

/// How far a later store has become an earlier one.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
pub enum Phase {
    /// They stand side by side.
    Apart,
    /// The later one is renamed.
    Renamed,
    /// It lies on the earlier.
    Together,
}

impl Beat {
    /// How long its caption has to stay on show to be read.
    pub fn reading_time(&self) -> Duration {
        let words = |phrase: &Phrase| match phrase {
            Phrase::Words(words) => words.split(' ').filter(|word| word.len() > 1).count() as u64,
            Phrase::Formula(formula) => {
                formula.terms().map(|term| term.size()).sum::<u64>().div_ceil(SYMBOLS_PER_WORD)
            }
        };
        GLANCE + PER_WORD * self.caption.phrases().iter().map(words).sum::<u64>() as u32
    }
}
