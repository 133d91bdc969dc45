//! The verdict: a proof that every instance unifies, the least instance that fails, or neither.
//!
//! The main type is [`Search`](search::Search). All instances are parts of one growing system of equations. One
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
pub(crate) mod search;
mod strategy;
mod system;
mod tried;
mod unifier;
