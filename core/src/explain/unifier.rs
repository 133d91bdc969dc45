//! What kind of unifier there is, or why there is none.

use core::fmt;

use super::sentence::{Explain, Sentence};
use crate::results::unifier::{Generality, NoUnifier, Unifier};

/// How general it is, and how to read it.
impl Explain for Unifier {
    fn explain(&self) -> Sentence {
        let generality = self.generality.explain();
        if !self.is_triangular {
            return generality;
        }
        generality
            .then(" Where a right side has a bound variable, put in its value, again and again.")
    }
}

impl Explain for Generality {
    fn explain(&self) -> Sentence {
        Sentence::from(match self {
            Self::MostGeneral => "This unifier is most general.",
            Self::Unproved => {
                "This unifier is that of a long instance, continued. It is not proved to be most \
                 general."
            }
            Self::Periodic => {
                "This unifier makes some variables periodic, so it may not be most general."
            }
        })
    }
}

impl Explain for NoUnifier {
    fn explain(&self) -> Sentence {
        Sentence::from(match self {
            Self::NotUnifiable => "Some instance fails, so there is no unifier.",
            Self::Undecided => "It is not known whether there is a unifier.",
            Self::TooLong => "A unifier exists, but it is too long to write out.",
            Self::NotFound => {
                "Every instance has a unifier, but no finite way to write them as one was found."
            }
        })
    }
}

impl fmt::Display for NoUnifier {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.explain().fmt(f)
    }
}

impl core::error::Error for NoUnifier {}
