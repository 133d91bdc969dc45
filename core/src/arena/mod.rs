//! What the solvers and the checker work on: terms as ids into an arena, in which equal terms have
//! equal ids.

pub(crate) mod future;
pub(crate) mod partition;
pub(crate) mod schema;
pub(crate) mod term;
pub(crate) mod unify;
