//! What a drawing is made of.

use std::collections::BTreeMap;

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
    pub(super) fn new(title: &str) -> Self {
        Self { title: title.into(), ..Self::default() }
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
