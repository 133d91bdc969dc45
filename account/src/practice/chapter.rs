//! A practice as it is handed in.

use super::moves::Maker;
use super::sitting::Sitting;
use crate::chapter::{Account, Block, Cell, Chapter, List, Row, Table};
use crate::chapters::{Step, Subject};
use crate::listing::{Room, Told};
use crate::words::say;

impl Sitting<'_> {
    /// Each step: its title with who made it, its caption, and the equations after it if they are new.
    pub fn record(&self, room: Room) -> impl Iterator<Item = (String, Told)> {
        self.steps.iter().enumerate().map(move |(at, Step { title, caption, equations, .. })| {
            let before = at.checked_sub(1);
            let mark = match before.map(|it| self.practice.moves[it].by) {
                Some(Maker::Routine) => " (routine)",
                Some(Maker::Shown) => " (shown)",
                _ => "",
            };
            let is_new = before.is_none_or(|it| self.steps[it].equations != *equations);
            let listing = room.list(equations.iter().filter(|_| is_new));
            (format!("{title}{mark}"), Told(caption.clone(), listing))
        })
    }

    /// What Theorem 1 has made of the problem, if the moves are on that.
    pub fn preparation(&self, room: Room) -> Option<Block> {
        self.findings.preparation(room).filter(|_| self.problem() != self.findings.problem())
    }

    /// The problem, the steps, and what they have shown.
    pub fn account(&self) -> Account {
        let row = |(title, Told(words, listing))| {
            Row::Cells(vec![Cell::words(title), Cell { words, listing }])
        };
        let table = Table::new(&Step::COLUMNS, self.record(Room::FILE.column()).map(row));
        let unfinished = || say("This is not finished.").into();
        let Told(ending, listing) = self.ending().unwrap_or_else(unfinished);
        let blocks = [
            self.preparation(Room::FILE),
            Some(Block::Table(table)),
            Some(Block::Lead(ending)),
            (!listing.rows.is_empty()).then(|| Block::Lists(vec![List::new("", "", listing)])),
            self.help().map(Block::Note),
        ];
        let mut account = self.findings.excerpt(&[Subject::Problem]);
        account.chapters.push(Chapter::new("By hand", blocks));
        account
    }
}
