//! How much of a list of formulas is drawn at once.

use schunif::Formula;
use schunif_account::{Listing, within};

use crate::typeset::Typeset;

/// A page of a listing ends with the row that takes it past this many symbols.
const PAGE_SYMBOLS: u64 = 500;
/// A glimpse has at most this many rows, and this many symbols of each side.
const GLIMPSE_ROWS: usize = 9;
const GLIMPSE_SIDE: usize = 24;

/// A [`Listing`], a part at a time.
pub trait Paged {
    /// The first few rows, each cut to about a line.
    fn glimpse(&self) -> Vec<Typeset>;

    /// Whether there is more to see than the [glimpse](Self::glimpse).
    fn has_more(&self) -> bool;

    /// As many rows from position `first` on as can be drawn at once.
    fn page(&self, first: usize) -> Vec<Typeset>;
}

impl Paged for Listing {
    fn glimpse(&self) -> Vec<Typeset> {
        let rows = self.rows.iter().take(GLIMPSE_ROWS);
        rows.map(|row| Typeset::from(&row.abridged(GLIMPSE_SIDE))).collect()
    }

    fn has_more(&self) -> bool {
        let mut sides = self.rows.iter().flat_map(Formula::terms);
        self.rows.len() > GLIMPSE_ROWS || sides.any(|side| side.size() > GLIMPSE_SIDE as u64)
    }

    fn page(&self, first: usize) -> Vec<Typeset> {
        let rows = self.rows.iter().skip(first).cloned();
        within(PAGE_SYMBOLS, rows).map(|row| Typeset::from(&row)).collect()
    }
}
