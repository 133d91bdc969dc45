//! The numbers by which a certificate names the parts of a problem.

use crate::arena::term::{IndexSet, Symbol, TermId, sides};
use crate::problem::Problem;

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
