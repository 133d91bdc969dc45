//! Terms and what is made of them: the data in which problems are stated and results are given.
//!
//! The solvers work on ids into an arena. These types stand on their own instead, so that they can
//! be kept, compared and sent elsewhere.

mod binding_notation;
mod compare;
mod conflict;
mod equation;
mod flat;
mod formula;
mod invalid;
pub(crate) mod operator;
mod piece;
mod pieces;
mod renaming;
pub(crate) mod shape;
mod substitution;
mod term;
mod variable;
pub(crate) mod words;

pub use self::binding_notation::BindingNotation;
pub use self::conflict::{Conflict, FailureKind};
pub use self::equation::{Binding, Equation, Rule};
pub use self::formula::Formula;
pub use self::invalid::InvalidProblem;
pub use self::piece::{Index, Piece, Sign};
pub use self::renaming::Renaming;
pub use self::substitution::{Family, Substitution};
pub use self::term::Term;
pub use self::variable::Variable;
