//! Why an instance fails.

use alloc::format;

use super::sentence::{Explain, Sentence, name, sentence};
use crate::data::Conflict;
use crate::results::failure::{Failure, Source};

impl Explain for Failure {
    fn explain(&self) -> Sentence {
        let opening = format!("Instance {} forces ", self.instance);
        match &self.conflict {
            Conflict::Clash(s, t) => sentence![opening, s, " to equal ", t, "."],
            Conflict::Cycle(x) => sentence![opening, x, " to contain itself."],
        }
    }
}

/// A few words, to stand beside the equation.
impl Explain for Source {
    fn explain(&self) -> Sentence {
        match self {
            Self::Equation(position) => format!("equation {}", position + 1).into(),
            Self::Rule(rule) => sentence!["the rule for ", name(rule)],
            Self::Argument { position, of } => {
                sentence![format!("argument {} of ", position + 1), of]
            }
        }
    }
}
