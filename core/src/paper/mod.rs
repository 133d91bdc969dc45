//! The procedure of David M. Cerna's [*Schematic Unification*], as a run to watch.
//!
//! The main type is [`Run`]. It explains a problem but does not judge it: the procedure can be
//! wrong, so verdicts come from [`decide`](crate::decide).
//!
//! [*Schematic Unification*]: https://arxiv.org/abs/2306.09152

mod derivation;
mod irrelevant;
mod journal;
mod mapping;
mod outcome;
mod primitive;
mod record;
mod run;
mod shapes;
mod simplify;
mod store;
mod theta;
mod view;

pub use self::derivation::{Configuration, Derivation, Inference, Step};
pub use self::outcome::{Ending, Outcome};
pub use self::primitive::{Primitive, PrimitiveError, primitive};
pub use self::run::Run;
pub use self::view::{Change, Fate, Instance};
