//! The search for a verdict.

use super::solution::Solution;
use super::unifier::Unifier;
use crate::certificate::Certificate;
use crate::check::Verdict;
use crate::coq::{CoqProof, NoCoqProof};
use crate::problem::Problem;
use crate::solvers::decide::search as typed;

/// A search for a verdict, which can be paused and given more budget: [`crate::Search`], with its
/// results as text.
///
/// ```
/// use schunif::json::Search;
/// use schunif::Verdict;
///
/// let mut search = Search::new(&"X[500] =?= L_0; L <== f(X[0],L_1)".parse()?);
/// assert!(matches!(search.run(100), Verdict::Undecided { .. }));
/// assert!(matches!(search.run(100_000), Verdict::NotUnifiable { instance: 501, .. }));
/// assert_eq!(search.solution().summary, "Instance 501 forces `X[500]` to contain itself.");
/// # Ok::<(), schunif::Errors>(())
/// ```
#[derive(Debug)]
pub struct Search(typed::Search);

impl Search {
    /// The budget of [`Problem::decide`], in steps.
    pub const DEFAULT_BUDGET: u64 = typed::Search::DEFAULT_BUDGET;

    /// A search that has checked instance 0 and no more.
    pub fn new(problem: &Problem) -> Self {
        Self(typed::Search::new(problem))
    }

    /// Searches until there is a verdict, or `budget` is spent. See [`crate::Search::run`].
    pub fn run(&mut self, budget: u64) -> Verdict {
        self.0.run(budget)
    }

    /// The verdict so far.
    pub fn verdict(&self) -> Verdict {
        self.0.verdict()
    }

    /// What the checker accepted, unless the verdict so far is "undecided".
    pub fn certificate(&self) -> Option<&Certificate> {
        self.0.certificate()
    }

    /// The verdict so far, with its evidence.
    pub fn solution(&self) -> Solution {
        Solution::of(&self.0)
    }

    /// The schematic unifier, or why there is none. See [`crate::Search::unifier`].
    pub fn unifier(&self) -> Unifier {
        Unifier::of(&self.0)
    }

    /// The verdict so far, as a theorem that Coq can check. See [`crate::Search::coq_proof`].
    ///
    /// # Errors
    ///
    /// If there is no verdict, or no proof of a kind that Coq can check.
    pub fn coq_proof(&self, budget: u64) -> Result<CoqProof, NoCoqProof> {
        self.0.coq_proof(budget)
    }
}
