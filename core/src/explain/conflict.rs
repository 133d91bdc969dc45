//! Why one set of equations has no unifier.

use super::sentence::{Explain, Sentence, sentence};
use crate::data::Conflict;

impl Explain for Conflict {
    fn explain(&self) -> Sentence {
        match self {
            Self::Clash(s, t) => sentence![s, " would have to equal ", t, "."],
            Self::Cycle(x) => sentence![x, " would have to contain itself."],
        }
    }
}
