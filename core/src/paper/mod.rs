//! The procedure of David M. Cerna's [*Schematic Unification*], as a run to watch.
//!
//! The main type is [`Run`]. It explains a problem but does not judge it: the procedure can be
//! wrong, so verdicts come from [`decide`](crate::decide).
//!
//! Results are text here. [`typed::Run`](crate::typed::Run) gives the same as data.
//!
//! [*Schematic Unification*]: https://arxiv.org/abs/2306.09152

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

// The public names of this module. Nothing in the crate imports them from here.
pub use crate::report::derivation::Derivation;
pub use crate::report::instance::Instance;
pub use crate::report::outcome::Outcome;
pub use crate::report::primitive::{Primitive, primitive};
pub use crate::report::run::Run;
pub use crate::results::derivation::{Configuration, Inference, Step};
pub use crate::results::outcome::Ending;
pub use crate::results::primitive::PrimitiveError;
#[doc(hidden)]
pub use crate::{report::instance::Change, results::instance::Fate};
