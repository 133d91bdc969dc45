//! Judges a student's answer, and says from that answer why it is wrong.
//!
//! | the question | its judge |
//! | --- | --- |
//! | Does every instance unify, and if not, which fails first? | [`judge_verdict`] |
//! | Which renaming μ turns one store into another? | [`judge_mu`] |
//! | What is a most general unifier of this instance? | [`judge_unifier`] |
//! | What is the next instance? | [`judge_unfolding`] |
//! | Which rule comes next, on the way to a solved form? | [`DerivationByHand`] |
//! | How does one store lead to the next, and where do they end? | [`StoresByHand`] |
//!
//! Answers are judged by meaning, never by their spelling. [`read_bindings`] and [`read_equations`]
//! read one from text.

mod derivation;
mod mu;
mod spelling;
mod stores;
mod unfolding;
mod unifier;
mod verdict;

pub use self::derivation::DerivationByHand;
pub use self::mu::judge_mu;
pub use self::stores::StoresByHand;
pub use self::unfolding::judge_unfolding;
pub use self::unifier::judge_unifier;
pub use self::verdict::{Guess, judge_verdict};
pub use crate::results::judgement::{Hindrance, Judgement, Mistake};
pub use crate::syntax::answer::{read_bindings, read_equations};
