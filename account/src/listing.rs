//! A list of formulas that is never too much to send, to draw or to print.

use schunif::{BindingNotation, Formula, Renaming, Sentence, Sign};
use serde::{Deserialize, Serialize};

/// The first formulas of a list, each abridged.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Listing {
    /// The formulas that were kept.
    pub rows: Vec<Formula>,
    /// How many came after them.
    pub omitted: usize,
}

/// A sentence, and the formulas that it leads up to. Either may be empty.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Told(pub Sentence, pub Listing);

impl From<Sentence> for Told {
    fn from(sentence: Sentence) -> Self {
        Self(sentence, Listing::default())
    }
}

/// How much of a list is kept.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Room {
    /// The most rows.
    pub rows: usize,
    /// The most symbols of each side of a row.
    pub side: usize,
    /// A list ends with the row that takes it past this many symbols.
    pub symbols: u64,
}

impl Room {
    /// What the page can hold.
    pub const SCREEN: Self = Self { rows: 300, side: 400, symbols: 12_000 };
    /// What a file holds.
    pub const FILE: Self = Self { rows: 10_000, side: 2_000, symbols: 100_000 };
    /// Any problem that can be typed. Nothing else is sure to be finite in print.
    pub(crate) const WHOLE: Self = Self { rows: usize::MAX, side: usize::MAX, symbols: u64::MAX };

    /// The room in one column of a table, where a row must not outgrow a page.
    pub(crate) fn column(self) -> Self {
        Self { rows: 40, side: 60, symbols: self.symbols / 40 }
    }

    /// As many of `items` as there is room for.
    pub fn list(self, items: impl IntoIterator<Item: Into<Formula>>) -> Listing {
        let mut items = items.into_iter();
        let rows = items.by_ref().take(self.rows).map(|row| row.into().abridged(self.side));
        Listing { rows: within(self.symbols, rows).collect(), omitted: items.count() }
    }

    /// As many of the `bindings` of one substitution as there is room for, in `notation`.
    pub fn bindings(
        self,
        bindings: impl IntoIterator<Item: Into<Formula>>,
        notation: BindingNotation,
    ) -> Listing {
        let Listing { rows, omitted } = self.list(bindings);
        Listing { rows: Formula::substitution(rows, notation, omitted > 0), omitted }
    }

    /// The pairs of `renaming`, such as `X₅ ↦ X₁`.
    pub(crate) fn pairs(self, renaming: &Renaming) -> Listing {
        let pairs = renaming.pairs.iter().cloned();
        self.list(pairs.map(|(from, to)| Formula::new(from, Sign::MapsTo, to)))
    }
}

/// The first of `rows`, up to the one that takes them past `symbols`. No other is taken from them.
pub fn within(
    mut symbols: u64,
    mut rows: impl Iterator<Item = Formula>,
) -> impl Iterator<Item = Formula> {
    std::iter::from_fn(move || {
        let row = (symbols > 0).then(|| rows.next())??;
        symbols = row.terms().fold(symbols, |room, term| room.saturating_sub(term.size()));
        Some(row)
    })
}
