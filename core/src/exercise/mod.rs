//! Judges a student's answer, and says from that answer why it is wrong.
//!
//! | the question | its judge |
//! | --- | --- |
//! | Does every instance unify, and if not, which fails first? | [`judge_verdict`] |
//! | Which renaming μ turns one store into another? | [`judge_mu`] |
//! | What is a most general unifier of this instance? | [`judge_unifier`] |
//!
//! Answers are judged by meaning, never by their spelling. [`read_bindings`] reads one from text.

mod mu;
mod spelling;
mod unifier;
mod verdict;

pub use self::mu::judge_mu;
pub use self::unifier::judge_unifier;
pub use self::verdict::{Guess, judge_verdict};
pub use crate::results::judgement::{Hindrance, Judgement, Mistake};
pub use crate::syntax::answer::{read_bindings, read_equations};
