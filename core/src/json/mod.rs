//! Results with their terms as text. Their serde form is the JSON of the `schunif` command, which
//! every later release keeps.
//!
//! Nothing is computed here. Each struct is made from a typed result, most often that of its name.

mod comparison;
mod derivation;
mod failure;
pub(crate) mod instance;
mod outcome;
mod primitive;
mod proof;
mod run;
mod search;
mod solution;
mod text;
mod trace;
mod unfolded;
mod unifier;

pub use self::comparison::Comparison;
pub use self::derivation::Derivation;
pub use self::failure::{Failure, Link};
pub use self::instance::Instance;
pub use self::outcome::{Outcome, disagreement};
pub use self::primitive::{Primitive, primitive};
pub use self::proof::{LiveState, Proof};
pub use self::run::Run;
pub use self::search::Search;
pub use self::solution::{Solution, Tried};
pub use self::trace::{Trace, trace};
pub use self::unfolded::{Unfolded, unfold, unfold_in};
pub use self::unifier::Unifier;
