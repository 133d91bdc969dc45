//! The paper's run.

use alloc::{string::String, vec::Vec};

use super::comparison::Comparison;
use super::derivation::Derivation;
use super::instance::{Change, Instance};
use super::outcome::Outcome;
use super::text::{Limit, words};
use crate::problem::Problem;
use crate::solvers::paper::run as typed;

/// The paper's procedure on one problem: [`crate::Run`], with its results as text.
///
/// ```
/// use schunif::json::Run;
/// use schunif::Ending;
///
/// let mut run = Run::new(&"L_0 =?= f(Y[0],Y[0]); L <== f(f(X[0],X[0]),L_1)".parse()?);
/// assert_eq!(run.finish(Run::DEFAULT_BUDGET).ending, Ending::MuFound);
/// assert_eq!(run.instance(0).unwrap().store, ["L_0 =?= f(Y[0],Y[0])"]);
/// # Ok::<(), schunif::Errors>(())
/// ```
#[derive(Debug)]
pub struct Run {
    typed: typed::Run,
    note: Option<String>,
}

impl Run {
    /// Enough steps for every run that ends in reasonable time.
    pub const DEFAULT_BUDGET: u64 = typed::Run::DEFAULT_BUDGET;
    /// No run goes past this instance.
    pub const LAST_INSTANCE: u64 = typed::Run::LAST_INSTANCE;

    /// A run that has not begun. A uniform problem is made primitive if that is exact.
    pub fn new(problem: &Problem) -> Self {
        let typed = typed::Run::new(problem);
        Self { note: typed.preparation().map(words), typed }
    }

    /// For a problem that is not primitive, what was done about that.
    pub fn note(&self) -> Option<&str> {
        self.note.as_deref()
    }

    /// The paper's stab(U): the first instance that is tested for stability and for μ.
    pub fn stab(&self) -> u64 {
        self.typed.stab()
    }

    /// Runs to the end, or until `budget` steps are spent in all. See [`crate::Run::finish`].
    pub fn finish(&mut self, budget: u64) -> Outcome {
        Outcome::new(&self.typed.finish(budget))
    }

    /// Computes instances up to `through`, even past the end. See [`crate::Run::extend`].
    pub fn extend(&mut self, through: u64, budget: u64) -> bool {
        self.typed.extend(through, budget)
    }

    /// Instance `instance`, if it has been computed and has a store.
    pub fn instance(&self, instance: u64) -> Option<Instance> {
        Instance::of(&self.typed, instance)
    }

    /// The Θ-unification of `instance` rule by rule, if it has been computed, even if it failed.
    pub fn derivation(&self, instance: u64) -> Option<Derivation> {
        Derivation::of(&self.typed, instance)
    }

    /// μ from the later of two instances to the earlier, or why there is none.
    ///
    /// Both must have been computed and have a store.
    pub fn compare(&self, one: u64, other: u64) -> Option<Comparison> {
        Comparison::of(&self.typed, one, other)
    }
}

/// These serve one way of drawing a run. They keep working, but are no part of the manual.
#[doc(hidden)]
impl Run {
    pub fn budget_through(through: u64) -> u64 {
        typed::Run::budget_through(through)
    }

    pub fn store_sizes(&self) -> impl ExactSizeIterator<Item = usize> {
        self.typed.store_sizes()
    }

    pub fn has_failed(&self) -> bool {
        self.typed.has_failed()
    }

    /// The equations that are taken apart come first, then the new store, then what leaves.
    pub fn changes(&self, instance: u64) -> Option<Vec<Change>> {
        let changes = self.typed.changes(instance)?;
        let limit = Limit::for_store(&self.typed, instance);
        Some(changes.iter().map(|change| Change::new(change, limit)).collect())
    }
}
