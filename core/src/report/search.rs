//! The search for a verdict.

use super::solution::Solution;
use super::unifier::Unifier;
use crate::certificate::Certificate;
use crate::problem::Problem;
use crate::typed::{self, CoqProof, NoCoqProof, Verdict};

/// A search for a verdict, which can be paused and given more budget: [`typed::Search`], with its
/// results as text.
///
/// ```
/// use schunif::decide::{Search, Verdict};
///
/// let mut search = Search::new(&"X[500] =?= L_0; L <== f(X[0],L_1)".parse()?);
/// assert!(matches!(search.run(100), Verdict::Undecided { .. }));
/// assert!(matches!(search.run(100_000), Verdict::NotUnifiable { instance: 501, .. }));
/// assert_eq!(search.solution().summary, "Instance 501 forces `X[500]` to contain itself.");
/// # Ok::<(), schunif::syntax::Errors>(())
/// ```
#[derive(Debug)]
pub struct Search(typed::Search);

impl Search {
    /// The budget of [`decide`], in steps.
    pub const DEFAULT_BUDGET: u64 = typed::Search::DEFAULT_BUDGET;

    /// A search that has checked instance 0 and no more.
    pub fn new(problem: &Problem) -> Self {
        Self(typed::Search::new(problem))
    }

    /// Searches until there is a verdict, or `budget` is spent. See [`typed::Search::run`].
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
        Solution::new(self.0.solution())
    }

    /// The schematic unifier, or why there is none. See [`typed::Search::unifier`].
    pub fn unifier(&self) -> Unifier {
        Unifier::new(&self.0)
    }

    /// The verdict so far, as a theorem that Coq can check. See [`typed::Search::coq_proof`].
    ///
    /// # Errors
    ///
    /// If there is no verdict, or no proof of a kind that Coq can check.
    pub fn coq_proof(&self, budget: u64) -> Result<CoqProof, NoCoqProof> {
        self.0.coq_proof(budget)
    }
}

/// The verdict on `problem` within the default budget.
///
/// ```
/// use schunif::decide::{Verdict, decide};
///
/// let problem = "X[6] =?= L_0; L <== f(X[0],L_2)".parse()?;
/// assert!(matches!(decide(&problem), Verdict::NotUnifiable { instance: 4, .. }));
/// # Ok::<(), schunif::syntax::Errors>(())
/// ```
pub fn decide(problem: &Problem) -> Verdict {
    Search::new(problem).run(Search::DEFAULT_BUDGET)
}
