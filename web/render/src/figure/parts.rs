//! What a drawing is made of.

use std::collections::BTreeMap;

use schunif::Variable;
use serde::{Deserialize, Serialize};

use super::label::{Label, Tone};

/// A drawing. Its parts are named, so that one that stays in the next drawing can move there.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Figure {
    /// What it shows, for those who cannot see it.
    pub title: String,
    /// Its width in pixels.
    pub width: i32,
    /// Its height in pixels.
    pub height: i32,
    /// What is drawn first.
    pub lines: BTreeMap<u64, Line>,
    /// What is drawn over the lines.
    pub labels: BTreeMap<u64, Label>,
    /// The part to keep in sight, if not all of it can be.
    pub focus: Option<Bounds>,
    /// What its colours mean.
    pub key: Vec<(Tone, String)>,
    /// How to read it, in short sentences.
    pub(super) guide: Vec<String>,
    /// What it leaves out, in short sentences.
    pub(super) cuts: Vec<String>,
}

/// A rectangle in a [`Figure`].
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Bounds {
    /// Its left edge.
    pub left: i32,
    /// Its upper edge.
    pub top: i32,
    /// Its right edge.
    pub right: i32,
    /// Its lower edge.
    pub bottom: i32,
}

/// A line, straight or curved.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Line {
    /// Its course, in the path syntax of SVG.
    pub path: String,
    /// Its width in pixels.
    pub width: i32,
    /// Whether it is dashed.
    pub is_dashed: bool,
    /// Its colour.
    pub tone: Tone,
}

impl Figure {
    /// Whether there is nothing to see.
    pub fn is_empty(&self) -> bool {
        self.labels.is_empty()
    }

    /// How to read it, and then what it leaves out.
    pub fn notes(&self) -> Vec<String> {
        let mut letterings = self.labels.values().flat_map(|label| &label.text);
        let has_gap = letterings.any(|lettering| lettering.letters.contains('…'));
        let gap = has_gap.then_some("… stands for a part that is left out.");
        let cuts = self.cuts.iter().map(String::as_str).chain(gap);
        self.guide.iter().cloned().chain(cuts.map(|cut| format!("Cut short: {cut}"))).collect()
    }

    /// The same trees, with the variables that are left to solve renamed by the pairs of `mu`.
    #[must_use]
    pub fn renamed(mut self, mu: &[(Variable, Variable)]) -> Self {
        let is_open = |label: &&mut Label| matches!(label.tone, Tone::Unsolved | Tone::Recursive);
        for label in self.labels.values_mut().filter(is_open) {
            if let Some((_, to)) = mu.iter().find(|(from, _)| label.variable.as_ref() == Some(from))
            {
                *label = Label {
                    centre: label.centre,
                    tone: label.tone,
                    ..Label::head(&to.clone().into())
                };
            }
        }
        self
    }

    pub(super) fn new(title: &str) -> Self {
        Self { title: title.into(), ..Self::default() }
    }

    /// The smallest rectangle around the labels that pass a test, if any do.
    pub(super) fn bounds(&self, passes: impl Fn(&Label) -> bool) -> Option<Bounds> {
        let around = |&Label { centre: (x, y), width, .. }: &Label| {
            let (across, up) = (width / 2, Label::HEIGHT / 2);
            Bounds { left: x - across, top: y - up, right: x + across, bottom: y + up }
        };
        self.labels.values().filter(|label| passes(label)).map(around).reduce(|one, other| Bounds {
            left: one.left.min(other.left),
            top: one.top.min(other.top),
            right: one.right.max(other.right),
            bottom: one.bottom.max(other.bottom),
        })
    }

    /// Says what `tone` means, if any part has it.
    pub(super) fn explain(&mut self, tone: Tone, meaning: &str) {
        let labels = self.labels.values().map(|label| label.tone);
        if labels.chain(self.lines.values().map(|line| line.tone)).any(|it| it == tone) {
            self.key.push((tone, meaning.into()));
        }
    }

    /// Says that only `drawn` of `all` its `things` are drawn, if that is fewer.
    pub(super) fn count(&mut self, drawn: usize, all: usize, things: &str) {
        self.cuts
            .extend((drawn < all).then(|| format!("{drawn} of the {all} {things} are drawn.")));
    }

    /// Adds a line, named by its position.
    pub(super) fn draw(&mut self, line: Line) {
        self.lines.insert(self.lines.len() as u64, line);
    }

    /// Adds a label, named by its position.
    pub(super) fn write(&mut self, label: Label) {
        self.labels.insert(self.labels.len() as u64, label);
    }
}

impl Line {
    pub(super) fn new(path: String, tone: Tone) -> Self {
        Self { path, width: 1, is_dashed: false, tone }
    }

    pub(super) fn wide(self, width: i32) -> Self {
        Self { width, ..self }
    }
}
