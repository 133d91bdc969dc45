//! Problems that fit a level and wait for a place on the sheet.
//!
//! Left to chance, the size of a problem and the number of its constants would hint at its answer.
//! So a problem is given out only once there is one of the same [`Look`] for each answer. The look
//! of the next problem is thus settled before its answer is asked for, and tells nothing of it.

use std::collections::{BTreeMap, BTreeSet};

use super::answer::Answer;
use super::dice::Dice;
use super::draft::{Essence, Look};
use super::kind::Level;

/// The most problems that are drawn for one place.
const MAX_DRAWS: u32 = 200_000;

pub(super) struct Stock {
    level: Level,
    dice: Dice,
    /// For each look, at most one text with each answer.
    shelves: BTreeMap<Look, [Option<String>; Answer::ALL.len()]>,
    seen: BTreeSet<Essence>,
}

impl Stock {
    pub(super) fn new(level: Level, dice: Dice) -> Self {
        Self { level, dice, shelves: BTreeMap::new(), seen: BTreeSet::new() }
    }

    /// The text of a new problem with this answer, unless too many draws bring none.
    pub(super) fn take(&mut self, wanted: Answer) -> Option<String> {
        (0..MAX_DRAWS).find_map(|_| self.shelve()?[wanted as usize].take())
    }

    /// Draws one problem. Returns its shelf if that is full now.
    fn shelve(&mut self) -> Option<&mut [Option<String>]> {
        let (draft, answer) = self.level.draw(&mut self.dice)?;
        let shelf = self.shelves.entry(draft.look()).or_default();
        let place = &mut shelf[answer as usize];
        if place.is_none() && self.seen.insert(draft.essence()) {
            *place = self.level.confirm(&draft, answer);
        }
        shelf.iter().all(Option::is_some).then_some(shelf)
    }
}
