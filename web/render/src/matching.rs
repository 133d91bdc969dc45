//! Two stores side by side, with the variables that μ pairs marked alike.

use schunif::{Equation, Formula, Sign, StoreComparison, Variable};
use schunif_account::within;
use serde::{Deserialize, Serialize};

use crate::typeset::{Mark, Typeset};

/// About the most symbols of each store that are set side by side, and the most of one side.
const MAX_SYMBOLS: u64 = 300;
const MAX_SIDE: usize = 60;
const MAX_PAIRS: usize = 120;

/// A comparison of two stores, cut to a size that can be read.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Matching {
    /// The number of the earlier instance or round.
    pub earlier: u64,
    /// The number of the later one.
    pub later: u64,
    /// μ, as pairs of a later variable and its earlier counterpart.
    pub mu: Option<Vec<(Variable, Variable)>>,
    /// How many more bindings the larger store has.
    pub omitted: usize,
    /// The bindings of the two. Under a μ, those at one position correspond.
    stores: [Vec<Formula>; 2],
}

/// One of the two stores of a [`Matching`].
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Column {
    /// The one that μ leads to.
    Earlier,
    /// The one that μ renames.
    Later,
}

impl From<&StoreComparison> for Matching {
    fn from(comparison: &StoreComparison) -> Self {
        let whole = [&comparison.earlier_store, &comparison.later_store];
        let row = |binding: &Equation| Formula::from(binding).abridged(MAX_SIDE);
        let stores: [Vec<_>; 2] =
            whole.map(|store| within(MAX_SYMBOLS, store.iter().map(row)).collect());
        let mu = comparison.mu.as_ref();
        Self {
            earlier: comparison.earlier,
            later: comparison.later,
            mu: mu.map(|mu| mu.pairs.iter().take(MAX_PAIRS).cloned().collect()),
            omitted: (whole[0].len() - stores[0].len()).max(whole[1].len() - stores[1].len()),
            stores,
        }
    }
}

impl Matching {
    /// The bindings in `column`.
    pub fn store(&self, column: Column) -> Vec<Typeset> {
        let pair_of = |variable: &Variable| {
            let is_in = |(from, to): &(_, _)| [to, from][column as usize] == variable;
            self.mu.as_ref()?.iter().position(is_in)
        };
        let typeset = |binding| {
            Typeset::with_looks(binding, &|spot| {
                spot.variable.and_then(pair_of).map(Mark::Pair).into()
            })
        };
        self.stores[column as usize].iter().map(typeset).collect()
    }

    /// The pairs of μ, such as `X₅ ↦ X₁`.
    pub fn pairs(&self) -> Vec<Typeset> {
        let typeset = |(position, (from, to))| {
            Typeset::with_looks(&Formula::new(from, Sign::MapsTo, to), &|spot| {
                spot.variable.map(|_| Mark::Pair(position)).into()
            })
        };
        self.mu.iter().flatten().cloned().enumerate().map(typeset).collect()
    }
}
