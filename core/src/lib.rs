#![doc = include_str!("../README.md")]
#![no_std]

extern crate alloc;

mod certificate;
mod coq;
mod data;
mod export;
mod fuel;
mod future;
mod import;
mod instance;
mod partition;
mod problem;
mod report;
mod results;
mod schema;
mod term;
mod textbook;
mod unify;
mod validate;
mod verdict;

pub mod check;
pub mod decide;
pub mod exercise;
pub mod explain;
pub mod paper;
pub mod syntax;
pub mod typed;

/// Runs the Rust examples of the manual.
#[cfg(doctest)]
#[doc = include_str!("../../README.md")]
#[doc = include_str!("../../docs/reference.md")]
mod manual {}

pub use self::data::{
    Binding, Conflict, Equation, FailureKind, Family, Formula, Index, InvalidProblem, Piece,
    Renaming, Rule, Sign, Substitution, Term, Variable,
};
pub use self::problem::Problem;
pub use self::report::comparison::Comparison;
pub use self::report::outcome::disagreement;
pub use self::report::trace::{Trace, trace};
pub use self::report::unfolded::{Unfolded, unfold};
pub use self::results::unfolded::TooLarge;
pub use self::schema::Class;
