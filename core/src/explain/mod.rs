//! Every sentence that the crate says about a result.
//!
//! The solvers give reasons as data. [`Explain`] turns one into a [`Sentence`], whose formulas are
//! still data, so that a page can typeset them and a terminal can print them.

mod advice;
mod binding_notation;
mod class;
mod comparison;
mod conflict;
mod coq;
mod derivation;
mod diagnostic;
mod failure;
mod fault;
mod invalid;
mod judgement;
mod objection;
mod outcome;
mod phrases;
mod primitive;
mod proof;
mod reading;
mod refusal;
mod sentence;
mod solution;
mod solved_instance;
mod textbook;
mod tried;
mod unifier;

pub(crate) use self::sentence::BRIEF;
pub use self::sentence::{Explain, Phrase, Sentence};
