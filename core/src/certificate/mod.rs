//! Certificates: what the search proposes and the checker accepts. They are data and no more.
//!
//! The main type is [`Certificate`]. Its fields are the JSON format, which `docs/certificates.md`
//! describes. Equations and rules go by their position in the problem, and symbols and subterms by
//! their place in a [`Numbering`]. All numbers count from 0.

pub(crate) mod families;
pub(crate) mod heights;
pub(crate) mod refutation;
pub(crate) mod repeat;

use core::num::NonZeroU32;

use serde::{Deserialize, Serialize};

use crate::Problem;
use crate::term::{IndexSet, Symbol, TermId, sides};

/// The version of the format that this release writes.
pub(crate) const VERSION: u64 = 1;
/// The greatest index or position in a certificate. JavaScript holds no greater one exactly.
pub(crate) const MAX_NUMBER: u64 = (1 << 53) - 1;

/// The evidence for a verdict, in a form that can be checked without searching.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Certificate {
    pub(crate) version: u64,
    #[serde(rename = "proof")]
    pub(crate) argument: Argument,
}

impl From<Argument> for Certificate {
    fn from(argument: Argument) -> Self {
        Self { version: VERSION, argument }
    }
}

/// The one way to fail, and the three ways to be unifiable.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub(crate) enum Argument {
    Failure(refutation::Refutation),
    Repeat(repeat::Repeat),
    Heights(heights::Heights),
    Families(families::Families),
}

/// Sorts the natural numbers into finitely many residues: those below `start` stand alone, and the
/// others count modulo `period`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub(crate) struct Residues {
    pub(crate) start: u64,
    pub(crate) period: NonZeroU32,
}

impl Residues {
    pub(crate) fn new(start: u64, period: u32) -> Self {
        Self { start, period: NonZeroU32::new(period).expect("a period is positive") }
    }

    /// The least number with the residue of `number`.
    pub(crate) fn least(self, number: u64) -> u64 {
        match number.checked_sub(self.start) {
            Some(past) => self.start + past % u64::from(self.period.get()),
            None => number,
        }
    }

    /// The distance from `number` to the next with its residue, or 0 if it stands alone.
    pub(crate) fn stride(self, number: u64) -> u64 {
        if number < self.start { 0 } else { self.period.get().into() }
    }

    pub(crate) fn count(self) -> u64 {
        self.start.saturating_add(self.period.get().into())
    }
}

/// Numbers the distinct subterms of a problem, and their symbols, in the order in which they end:
/// first in the equations and then in the bases. So the numbers do not depend on how it was typed.
#[derive(Debug)]
pub(crate) struct Numbering {
    subterms: IndexSet<TermId>,
    symbols: IndexSet<Symbol>,
}

impl Numbering {
    pub(crate) fn new(problem: &Problem) -> Self {
        let bases = problem.schema.rules().iter().map(|rule| rule.base);
        let subterms = problem.terms.subterms(sides(&problem.equations).chain(bases));
        let symbols = subterms.iter().map(|&id| problem.terms.head(id)).collect();
        Self { subterms: subterms.into_iter().collect(), symbols }
    }

    pub(crate) fn subterm(&self, number: u32) -> Option<TermId> {
        self.subterms.get_index(number as usize).copied()
    }

    pub(crate) fn symbol(&self, number: u32) -> Option<Symbol> {
        self.symbols.get_index(number as usize).copied()
    }

    pub(crate) fn of_subterm(&self, id: TermId) -> u32 {
        self.subterms.get_index_of(&id).expect("the term is in the problem") as u32
    }

    pub(crate) fn of_symbol(&self, symbol: Symbol) -> u32 {
        self.symbols.get_index_of(&symbol).expect("the symbol is in a term") as u32
    }
}
