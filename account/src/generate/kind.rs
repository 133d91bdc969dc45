//! The two kinds of exercise, and their levels behind one face.

use schunif::Search;
use serde::{Deserialize, Serialize};

use super::answer::Answer;
use super::dice::Dice;
use super::draft::Draft;
use super::{plain, schematic};
use crate::findings::Findings;

/// The steps that the search may take on one problem.
const BUDGET: u64 = 200_000;

/// What the problems of a sheet are like.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Kind {
    /// One equation, as in a textbook.
    Plain,
    /// Equations with one or two primitive rules.
    Schematic,
}

impl Kind {
    /// Both kinds.
    pub const ALL: [Self; 2] = [Self::Plain, Self::Schematic];

    /// What it is called in a command.
    pub fn name(self) -> &'static str {
        match self {
            Self::Plain => "plain",
            Self::Schematic => "schematic",
        }
    }

    /// The kind with this [name](Self::name).
    pub fn named(name: &str) -> Option<Self> {
        Self::ALL.into_iter().find(|it| it.name() == name)
    }

    /// A sentence on what `level` means, or that there is no such level.
    pub fn measure(self, level: u8) -> String {
        match self.level(level) {
            Some(Level::Plain(level)) => level.measure(),
            Some(Level::Schematic(level)) => level.measure(),
            None => format!("There is no level {level}."),
        }
    }

    /// The level with this number, from 1.
    pub(super) fn level(self, number: u8) -> Option<Level> {
        let at = usize::from(number.checked_sub(1)?);
        match self {
            Self::Plain => plain::LEVELS.get(at).map(Level::Plain),
            Self::Schematic => schematic::LEVELS.get(at).map(Level::Schematic),
        }
    }
}

/// One level of one kind.
#[derive(Clone, Copy)]
pub(super) enum Level {
    Plain(&'static plain::Level),
    Schematic(&'static schematic::Level),
}

impl Level {
    /// A random problem with its answer, if it happens to fit.
    pub(super) fn draw(self, dice: &mut Dice) -> Option<(Draft, Answer)> {
        let draft = match self {
            Self::Plain(level) => level.draw(dice),
            Self::Schematic(level) => level.draw(dice),
        };
        let draft = draft.tidied();
        let answer = match self {
            Self::Plain(level) => level.answer(&draft),
            Self::Schematic(level) => level.answer(&draft),
        }?;
        Some((draft, answer))
    }

    /// The text of `draft`, if all that is said of that text is `answer`, with no caveat.
    pub(super) fn confirm(self, draft: &Draft, answer: Answer) -> Option<String> {
        let text = match self {
            Self::Plain(_) => plain::write(draft),
            Self::Schematic(_) => draft.problem()?.to_string(),
        };
        let problem = text.parse().ok()?;
        let mut search = Search::new(&problem);
        search.run(BUDGET);
        let findings = Findings::complete(problem, search);
        let is_clear = Answer::of(findings.solution()) == Some(answer)
            && findings.problem().warnings().is_empty()
            && findings.disagreement().is_none()
            && findings.second_reason().is_none()
            && match self {
                Self::Plain(_) => true,
                Self::Schematic(level) => level.suits(&findings),
            };
        is_clear.then_some(text)
    }
}
