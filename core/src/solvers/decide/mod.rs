//! The verdict: a proof that every instance unifies, the least instance that fails, or neither.
//!
//! The main type is [`Search`](search::Search). All instances are parts of one growing system of equations. One
//! worker adds generations to it until something fails; the others keep only its live part and wait
//! for that to repeat, or look for heights or families. They only propose: a verdict leaves this
//! module once [`check`](crate::check) has accepted its certificate. See `docs/method.md`.

mod proof;
mod refute;
mod repeat;
mod reserve;
pub(crate) mod search;
mod system;
mod tried;
mod unifier;
