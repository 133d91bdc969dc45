//! Why there is no proof for Coq.

use core::fmt;

use super::sentence::{Explain, Sentence};
use crate::coq::NoCoqProof;

impl Explain for NoCoqProof {
    fn explain(&self) -> Sentence {
        Sentence::from(match self {
            Self::Undecided => "The problem is undecided, so there is no Coq proof.",
            Self::OnlyRepeat => {
                "The problem is unifiable, but there is no Coq proof. Its verdict rests on a repeat, \
                 and Coq needs heights or families. Neither was found within the budget."
            }
        })
    }
}

impl fmt::Display for NoCoqProof {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.explain().fmt(f)
    }
}

impl core::error::Error for NoCoqProof {}
