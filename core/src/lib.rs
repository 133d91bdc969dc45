#![doc = include_str!("../README.md")]
#![no_std]

extern crate alloc;

mod arena;
mod build;
mod certificate;
mod coq;
mod data;
mod diagnostics;
mod fuel;
mod list;
mod problem;
mod released;
mod results;
mod solvers;

pub mod json;

// Earlier releases have paths through these four.
#[doc(hidden)]
pub mod check;
#[doc(hidden)]
pub mod exercise;
#[doc(hidden)]
pub mod explain;
#[doc(hidden)]
pub mod syntax;

/// Runs the Rust examples of the manual.
#[cfg(doctest)]
#[doc = include_str!("../../README.md")]
#[doc = include_str!("../../docs/reference.md")]
mod manual {}

pub use self::arena::schema::Class;
pub use self::check::{
    Certificate, Extent, Flaw, MAX_CERTIFICATE_BYTES, Place, Refusal, UnifierChecks, Verdict,
};
pub use self::coq::{CoqProof, NoCoqProof};
pub use self::data::{
    Binding, BindingNotation, Conflict, Equation, FailureKind, Family, Formula, Index,
    InvalidProblem, Piece, Renaming, Rule, Sign, Substitution, Term, Variable,
};
pub use self::exercise::{
    DerivationByHand, Guess, Hindrance, Judgement, Mistake, StoresByHand, judge_mu,
    judge_unfolding, judge_unifier, judge_verdict, read_bindings, read_equations,
};
pub use self::explain::{Explain, Phrase, Sentence};
pub use self::list::{Entry, Group, Parameter, ProblemList};
pub use self::problem::Problem;
pub use self::released::*;
pub use self::results::comparison::{Obstacle, StoreComparison};
pub use self::results::derivation::{Configuration, Derivation, Inference, Step};
pub use self::results::failure::{Consequence, Failure, Source};
pub use self::results::instance::Instance;
pub use self::results::moves::{LastStore, Move, Objection};
pub use self::results::outcome::{Disagreement, EndReason, Ending, Outcome};
pub use self::results::primitive::{Hazard, Preparation, Primitive, PrimitiveError};
pub use self::results::proof::{Cells, Folding, LiveState, Method, Proof};
pub use self::results::solution::{Outlook, Progress, Solution};
pub use self::results::solved_instance::{SolvedInstance, TooLarge};
pub use self::results::textbook::{Textbook, TextbookRule, TextbookStep};
pub use self::results::tried::{Approach, Stop, Tried};
pub use self::results::unifier::{Generality, NoUnifier, Unifier};
pub use self::solvers::decide::search::Search;
pub use self::solvers::instance::solve_instance;
pub use self::solvers::paper::primitive::primitive;
pub use self::solvers::paper::run::Run;
pub use self::solvers::textbook::textbook;
pub use self::syntax::{
    Convention, Diagnostic, Edit, Errors, Highlight, MAX_FILE_BYTES, MAX_TEXT_BYTES, Name,
    Notation, Outline, Reading, Reason, Role, Style, decode, outline, parse_with_outline,
    switch_role,
};
