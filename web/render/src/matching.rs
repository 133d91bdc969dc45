//! Two stores side by side, with the variables that μ pairs marked alike.

use schunif::{Formula, Sign, Variable};
use schunif_account::{Listing, Matching};

use crate::typeset::{Mark, Typeset};

/// A [`Matching`], typeset.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Paired {
    /// The bindings of the earlier store and of the later.
    pub stores: [Vec<Typeset>; 2],
    /// How many more bindings the larger store has.
    pub omitted: usize,
    /// The pairs of μ, such as `X₅ ↦ X₁`.
    pub pairs: Vec<Typeset>,
}

impl From<&Matching> for Paired {
    fn from(Matching { stores: [earlier, later], mu, .. }: &Matching) -> Self {
        let mu = mu.as_deref().unwrap_or_default();
        let (sources, images): (Vec<_>, Vec<_>) = mu.iter().map(|(from, to)| (from, to)).unzip();
        let pair = |(position, (from, to))| {
            Typeset::with_looks(&Formula::new(from, Sign::MapsTo, to), &|spot| {
                spot.variable.map(|_| Mark::Pair(position)).into()
            })
        };
        Self {
            stores: [marked(earlier, &images), marked(later, &sources)],
            omitted: earlier.omitted.max(later.omitted),
            pairs: mu.iter().cloned().enumerate().map(pair).collect(),
        }
    }
}

/// `store`, with each variable marked by its position among the `paired`.
fn marked(store: &Listing, paired: &[&Variable]) -> Vec<Typeset> {
    let position = |variable: &Variable| paired.iter().position(|&it| it == variable);
    let typeset = |binding| {
        Typeset::with_looks(binding, &|spot| {
            spot.variable.and_then(position).map(Mark::Pair).into()
        })
    };
    store.rows.iter().map(typeset).collect()
}
