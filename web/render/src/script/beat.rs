//! What a script is made of.

use std::time::Duration;

use schunif::{Phrase, Sentence};
use schunif_account::{Exhibit, Point};
use serde::{Deserialize, Serialize};

use crate::figure::Figure;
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
    /// If it ends in a repeat, the trees of the instance that has come back.
    pub earlier_trees: Option<Figure>,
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
    pub finale: Option<Exhibit>,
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

impl Script {
    /// Adds a beat for each point of the `finale`, on the stage as it is at rest.
    pub fn conclude(&mut self, finale: Vec<Point>) {
        for Point { title, caption, exhibit } in finale {
            let rest = self.beats[self.rest].clone();
            self.beats.push(Beat { title: title.into(), caption, finale: exhibit, ..rest });
        }
    }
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
