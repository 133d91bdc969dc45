//! The solvers, with results that are data: terms to walk, and reasons to match on.
//!
//! | to get | use |
//! | --- | --- |
//! | the verdict, its evidence and the schematic unifier | [`Search`] |
//! | the paper's procedure, instance by instance | [`Run`] |
//! | one instance and its most general unifier | [`unfold`] |
//! | the steps of the textbook algorithm | [`textbook`] |
//! | Theorem 1 | [`primitive`] |
//!
//! [`Explain`](crate::explain::Explain) puts a result into words. Terms are never cut short here,
//! and one may be exponentially large, so [abridge](crate::Term::abridged) it before printing.
//! Every result can go through serde, in formats without field names too, but only between equal
//! versions of this crate.

pub use crate::coq::{CoqProof, NoCoqProof};
pub use crate::decide::search::Search;
pub use crate::instance::unfold;
pub use crate::paper::primitive::primitive;
pub use crate::paper::run::Run;
pub use crate::results::comparison::{Comparison, Obstacle};
pub use crate::results::derivation::{Configuration, Derivation, Inference, Step};
pub use crate::results::failure::{Consequence, Failure, Source};
pub use crate::results::instance::Instance;
pub use crate::results::outcome::{Disagreement, Ending, Outcome, Reason};
pub use crate::results::primitive::{Hazard, Preparation, Primitive, PrimitiveError};
pub use crate::results::proof::{Cells, Folding, LiveState, Method, Proof};
pub use crate::results::solution::{Outlook, Progress, Solution};
pub use crate::results::textbook::{Textbook, TextbookRule, TextbookStep};
pub use crate::results::tried::{Approach, Stop, Tried};
pub use crate::results::unfolded::{TooLarge, Unfolded};
pub use crate::results::unifier::{Generality, NoUnifier, Unifier};
pub use crate::textbook::textbook;
pub use crate::verdict::Verdict;
