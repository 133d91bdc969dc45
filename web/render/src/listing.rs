//! A list of formulas that is never too much to send or to draw.

use schunif::{Formula, Renaming, Sign};
use serde::{Deserialize, Serialize};

use crate::typeset::Typeset;

/// A listing ends with the row that takes it past this many symbols, and so does a page of it.
const MAX_SYMBOLS: u64 = 12_000;
const PAGE_SYMBOLS: u64 = 500;
/// A glimpse has at most this many rows, and this many symbols of each side.
const GLIMPSE_ROWS: usize = 9;
const GLIMPSE_SIDE: usize = 24;

/// The first formulas of a list, each abridged.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Listing {
    /// The formulas that were kept.
    pub rows: Vec<Formula>,
    /// How many came after them.
    pub omitted: usize,
}

impl Listing {
    /// The most rows that are kept.
    pub const MAX_ROWS: usize = 300;
    /// The most symbols that are kept of each side of a row.
    pub const MAX_SIDE: usize = 400;

    /// The pairs of `renaming`, such as `X₅ ↦ X₁`.
    pub fn of_renaming(renaming: &Renaming) -> Self {
        let pairs = renaming.pairs.iter().cloned();
        pairs.map(|(from, to)| Formula::new(from, Sign::MapsTo, to)).collect()
    }

    /// The first few rows, each cut to about a line.
    pub fn glimpse(&self) -> Vec<Typeset> {
        let rows = self.rows.iter().take(GLIMPSE_ROWS);
        rows.map(|row| Typeset::from(&row.abridged(GLIMPSE_SIDE))).collect()
    }

    /// Whether there is more to see than the [glimpse](Self::glimpse).
    pub fn has_more(&self) -> bool {
        let mut sides = self.rows.iter().flat_map(Formula::terms);
        self.rows.len() > GLIMPSE_ROWS || sides.any(|side| side.size() > GLIMPSE_SIDE as u64)
    }

    /// As many rows from position `first` on as can be drawn at once.
    pub fn page(&self, first: usize) -> Vec<Typeset> {
        let rows = self.rows.iter().skip(first).cloned();
        within(PAGE_SYMBOLS, rows).map(|row| Typeset::from(&row)).collect()
    }
}

impl<T: Into<Formula>> FromIterator<T> for Listing {
    fn from_iter<I: IntoIterator<Item = T>>(items: I) -> Self {
        let mut items = items.into_iter();
        let rows = items.by_ref().take(Self::MAX_ROWS);
        let rows = within(MAX_SYMBOLS, rows.map(|row| row.into().abridged(Self::MAX_SIDE)));
        Self { rows: rows.collect(), omitted: items.count() }
    }
}

/// The first of `rows`, up to the one that takes them past `symbols`. No other is taken from them.
pub(crate) fn within(
    mut symbols: u64,
    mut rows: impl Iterator<Item = Formula>,
) -> impl Iterator<Item = Formula> {
    std::iter::from_fn(move || {
        let row = (symbols > 0).then(|| rows.next())??;
        symbols = row.terms().fold(symbols, |room, term| room.saturating_sub(term.size()));
        Some(row)
    })
}
