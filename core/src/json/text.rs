//! Formulas as `.su` text, abridged so that a report stays printable.

use alloc::string::{String, ToString};
use alloc::vec::Vec;

use crate::data::{Formula, Renaming};
use crate::explain::{BRIEF, Explain};
use crate::solvers::paper::run::Run;

/// The most symbols that a term may have in print.
#[derive(Clone, Copy)]
pub(super) struct Limit(usize);

impl Limit {
    /// As in a sentence.
    pub(super) const BRIEF: Self = Self(BRIEF);

    /// For a list of `count` terms, which together stay within a few megabytes.
    pub(super) fn for_list(count: usize) -> Self {
        Self((1_000_000 / count.max(1)).clamp(40, 10_000))
    }

    /// Abridges more at later instances, so that a long run of growing terms stays printable.
    pub(super) fn for_instance(instance: u64, count: usize) -> Self {
        let weight = count as u64 * (1 + instance / 16);
        Self::for_list(usize::try_from(weight).unwrap_or(usize::MAX))
    }

    /// For the store of `instance`, and for what leaves it.
    pub(super) fn for_store(run: &Run, instance: u64) -> Self {
        Self::for_instance(instance, run.binding_count(instance))
    }

    pub(super) fn text(self, formula: impl Into<Formula>) -> String {
        formula.into().abridged(self.0).to_string()
    }

    pub(super) fn list(self, items: impl IntoIterator<Item: Into<Formula>>) -> Vec<String> {
        items.into_iter().map(|item| self.text(item)).collect()
    }

    pub(super) fn pairs(self, renaming: &Renaming) -> Vec<(String, String)> {
        renaming.pairs.iter().map(|(from, to)| (self.text(from), self.text(to))).collect()
    }
}

/// The explanation of `reason`, with its formulas between backticks.
pub(super) fn words(reason: &impl Explain) -> String {
    reason.explain().to_string()
}
