//! What a lecturer asks for, and the sheet that comes of it.

use schunif::Sentence;
use serde::{Deserialize, Serialize};

use super::answer::Answer;
use super::dice::Dice;
use super::kind::Kind;
use super::stock::Stock;
use crate::words::say;

/// All that a sheet depends on. One recipe gives the same text on every machine.
///
/// ```
/// use schunif_account::{Kind, Recipe};
///
/// let sheet = Recipe { kind: Kind::Plain, level: 1, count: 3, seed: 7 }.generate().unwrap();
/// assert_eq!(sheet.split("\n---\n").count(), 3);
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Recipe {
    /// What the problems are like.
    pub kind: Kind,
    /// How hard they are, from 1. [`Kind::measure`] says what it means.
    pub level: u8,
    /// How many there are.
    pub count: u32,
    /// Another seed gives other problems of that level, with as many of each answer.
    pub seed: u64,
}

impl Recipe {
    /// The highest level.
    pub const MAX_LEVEL: u8 = 3;
    /// The most problems on one sheet.
    pub const MAX_COUNT: u32 = 1_000;

    /// The problems, with a line `---` between two. They have no headings, so that their numbers stay
    /// right when one is deleted.
    ///
    /// # Errors
    ///
    /// If the level or the count is out of range, or so many different problems are not found.
    pub fn generate(self) -> Result<String, Sentence> {
        let Self { kind, level: number, count, seed } = self;
        let level = kind.level(number).ok_or_else(|| {
            say(format!("The level must be from 1 to {}, not {number}.", Self::MAX_LEVEL))
        })?;
        if !(1..=Self::MAX_COUNT).contains(&count) {
            let most = Self::MAX_COUNT;
            return Err(say(format!("The count must be from 1 to {most}, not {count}.")));
        }
        // A student who keeps one seed must not get the answers in one order on every sheet.
        let mut dice = Dice::new(seed ^ u64::from(number) << 56 ^ (kind as u64) << 48);
        let answers = Answer::deal(count, &mut dice);
        let mut stock = Stock::new(level, dice);
        let problems = answers.into_iter().enumerate().map(|(found, answer)| {
            stock.take(answer).ok_or_else(|| {
                say(format!("This seed gives only {found} of the {count} problems. Ask for fewer."))
            })
        });
        problems.collect::<Result<Vec<_>, _>>().map(|it| it.join("---\n"))
    }
}
