//! Bindings in arithmetic progression.

use hashbrown::HashMap;

use crate::arena::term::{Symbol, TermId, Terms, Var};
use crate::solvers::decide::system::graph::Origin;

/// For every k ≥ 0, `first` shifted by `stride·k` is bound to `stencil` shifted by `shift + drift·k`.
///
/// With a stride of 0 it is a single binding.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) struct Family {
    pub(super) first: Var,
    pub(super) stride: u64,
    pub(super) stencil: TermId,
    pub(super) shift: u64,
    pub(super) drift: u64,
}

impl Family {
    /// The family with these first two members, each a variable and the stencil and shift of its value.
    pub(super) fn through(members: [(Var, (TermId, u64)); 2]) -> Self {
        let [(first, (stencil, shift)), (second, (_, second_shift))] = members;
        Self {
            first,
            stride: second.index - first.index,
            stencil,
            shift,
            drift: second_shift - shift,
        }
    }

    /// Member `k` as a single binding.
    pub(super) fn member(self, k: u64) -> Self {
        let (first, shift) = (self.first.shifted(self.stride * k), self.shift + self.drift * k);
        Self { first, stride: 0, shift, drift: 0, ..self }
    }

    /// The same family with one more member at the front, if no index would be negative.
    pub(super) fn earlier(self) -> Option<Self> {
        let first = Var { index: self.first.index.checked_sub(self.stride)?, ..self.first };
        Some(Self { first, shift: self.shift.checked_sub(self.drift)?, ..self })
    }
}

/// Writes each term as a *stencil*, whose least index is 0, and a shift. Equal terms are then written
/// alike, whichever part of the input they came from.
pub(super) struct Stencils {
    pub(super) terms: Terms,
    /// The stencil of a subterm of the input, and its least index unless it has no variable.
    known: HashMap<TermId, (TermId, Option<u64>)>,
}

impl Stencils {
    pub(super) fn new(terms: Terms) -> Self {
        Self { terms, known: HashMap::new() }
    }

    pub(super) fn of(&mut self, Origin { term, shift }: Origin) -> (TermId, u64) {
        let (stencil, least) = *self.known.entry(term).or_insert_with(|| {
            let least = self.terms.variables([term]).iter().map(|var| var.index).min();
            let lower = |var: Var| Var { index: var.index - least.unwrap_or(0), ..var };
            (self.terms.rename(term, &lower), least)
        });
        (stencil, least.map_or(0, |least| least.wrapping_add_signed(shift)))
    }

    pub(super) fn of_variable(&mut self, var: Var) -> (TermId, u64) {
        (self.terms.var(Var { index: 0, ..var }), var.index)
    }

    /// The family `X[k+from+period] := X[k+from]`.
    pub(super) fn periodic(&mut self, symbol: Symbol, from: u64, period: u64) -> Family {
        let stencil = self.terms.var(Var { symbol, index: 0 });
        Family {
            first: Var { symbol, index: from + period },
            stride: 1,
            stencil,
            shift: from,
            drift: 1,
        }
    }
}
