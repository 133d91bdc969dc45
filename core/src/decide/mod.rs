//! The verdict: a proof that every instance unifies, the least instance that fails, or neither.
//!
//! The main type is [`Search`]. All instances are parts of one growing system of equations. One
//! worker adds generations to it until something fails; the others keep only its live part and wait
//! for that to repeat. `docs/method.md` explains why this is sound.

mod attempt;
mod cycle;
mod failure;
mod graph;
mod key;
mod live;
mod portfolio;
mod program;
mod proof;
mod refute;
mod replay;
mod roots;
mod search;
mod solution;
mod strategy;
mod system;
mod unifier;

pub use self::failure::{Failure, FailureKind, Link};
pub use self::proof::{Folding, LiveState, Method, Proof};
pub use self::search::Search;
pub use self::solution::{Solution, Verdict};
pub use self::unifier::Unifier;
use crate::Problem;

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
