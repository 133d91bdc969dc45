//! The procedure of David M. Cerna's [*Schematic Unification*], as a run to watch.
//!
//! The main type is [`Run`](run::Run). It explains a problem but does not judge it: the procedure can be
//! wrong, so verdicts come from `decide`.
//!
//! [*Schematic Unification*]: https://arxiv.org/abs/2306.09152

mod closure;
mod irrelevant;
mod journal;
mod mapping;
pub(crate) mod primitive;
mod record;
pub(crate) mod run;
mod shapes;
mod simplify;
mod store;
mod theta;
mod view;
pub(crate) mod worksheet;
