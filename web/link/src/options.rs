//! The options of a link that are words from a fixed list.

use std::fmt;
use std::str::FromStr;

use schunif_account::Task;

use crate::error::Error;

/// What a student is asked, while the answer is held back.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Exercise {
    /// Whether every instance unifies, and which fails first.
    Verdict,
    /// The renaming between two stores.
    Mu,
    /// A most general unifier of one instance.
    Unifier,
    /// The moves themselves.
    ByHand(Task),
}

impl Exercise {
    /// Each of them.
    pub const ALL: [Self; 6] = [
        Self::Verdict,
        Self::Mu,
        Self::Unifier,
        Self::ByHand(Task::Derive),
        Self::ByHand(Task::Unfold),
        Self::ByHand(Task::Store),
    ];

    /// Its name in links and attributes, which never changes.
    pub fn name(self) -> &'static str {
        match self {
            Self::Verdict => "verdict",
            Self::Mu => "mu",
            Self::Unifier => "unifier",
            Self::ByHand(Task::Derive) => "derive",
            Self::ByHand(Task::Unfold) => "unfold",
            Self::ByHand(Task::Store) => "store",
        }
    }
}

impl FromStr for Exercise {
    type Err = Error;

    fn from_str(name: &str) -> Result<Self, Error> {
        let is_named = |exercise: &Self| exercise.name().eq_ignore_ascii_case(name.trim());
        Self::ALL.into_iter().find(is_named).ok_or(Error::Exercise)
    }
}

/// A part of an embed.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Part {
    /// The text of the problem.
    Editor,
    /// The verdict and its reason.
    Verdict,
    /// The timeline, with the buttons that step and play.
    Timeline,
    /// The choice among the views.
    Tabs,
    /// The view on show.
    View,
}

impl Part {
    /// Each of them, from the top down.
    pub const ALL: [Self; 5] =
        [Self::Editor, Self::Verdict, Self::Timeline, Self::Tabs, Self::View];

    /// Its name in links and attributes, which never changes.
    pub fn name(self) -> &'static str {
        match self {
            Self::Editor => "editor",
            Self::Verdict => "verdict",
            Self::Timeline => "timeline",
            Self::Tabs => "tabs",
            Self::View => "view",
        }
    }
}

/// The parts that show something by themselves.
const CONTENT: [Part; 3] = [Part::Editor, Part::Verdict, Part::View];

/// The parts that an embed shows. The default is all of them, and it displays as their names.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Parts {
    is_hidden: [bool; Part::ALL.len()],
}

impl Parts {
    /// Whether `part` is shown.
    pub fn has(self, part: Part) -> bool {
        !self.is_hidden[part as usize]
    }

    /// Shows or hides `part`, unless it [is needed](Self::is_needed). The timeline and the tabs go
    /// with the view that they move.
    pub fn set(&mut self, part: Part, is_shown: bool) {
        let along: &[Part] = match (part, is_shown) {
            (_, false) if self.is_needed(part) => return,
            (Part::View, false) => &[Part::Timeline, Part::Tabs],
            (Part::Timeline | Part::Tabs, true) => &[Part::View],
            _ => &[],
        };
        along.iter().chain([&part]).for_each(|&it| self.is_hidden[it as usize] = !is_shown);
    }

    /// Whether there would be nothing to see without `part`.
    pub fn is_needed(self, part: Part) -> bool {
        CONTENT.into_iter().all(|it| it == part || !self.has(it))
    }
}

impl FromStr for Parts {
    type Err = Error;

    /// Reads names that commas or spaces part.
    fn from_str(names: &str) -> Result<Self, Error> {
        let mut is_hidden = [true; Part::ALL.len()];
        for name in names
            .replace("%20", " ")
            .replace("%2C", " ")
            .replace([',', '+'], " ")
            .split_whitespace()
        {
            let is_named = |part: &Part| part.name().eq_ignore_ascii_case(name);
            is_hidden[Part::ALL.into_iter().find(is_named).ok_or(Error::Part)? as usize] = false;
        }
        is_hidden.contains(&false).then_some(Self { is_hidden }).ok_or(Error::Part)
    }
}

impl fmt::Display for Parts {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let shown = Part::ALL.into_iter().filter(|&part| self.has(part));
        f.write_str(&shown.map(Part::name).collect::<Vec<_>>().join(","))
    }
}
