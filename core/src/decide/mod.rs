//! The verdict: a proof that every instance unifies, the least instance that fails, or neither.
//!
//! The main type is [`Search`]. All instances are parts of one growing system of equations. One
//! worker adds generations to it until something fails; the others keep only its live part and wait
//! for that to repeat, or look for heights or families. They only propose: a verdict leaves this
//! module once [`check`](crate::check) has accepted its certificate. See `docs/method.md`.

mod attempt;
mod cycle;
mod failure;
mod families;
mod graph;
mod heights;
mod key;
mod levels;
mod linear;
mod live;
mod portfolio;
mod program;
mod proof;
mod prover;
mod refutation;
mod refute;
mod replay;
mod reserve;
mod roots;
mod search;
mod solution;
mod strategy;
mod system;
mod tried;
mod unifier;

pub use self::failure::{Failure, Link};
pub use self::proof::{Cells, Folding, LiveState, Method, Proof};
pub use self::search::Search;
pub use self::solution::Solution;
pub(crate) use self::tried::Tally;
pub use self::tried::{Approach, Stop, Tried};
pub use self::unifier::Unifier;
use crate::Problem;
pub use crate::data::FailureKind;
pub use crate::verdict::Verdict;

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
