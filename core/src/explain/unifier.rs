//! What kind of unifier there is, or why there is none.

use alloc::{format, string::String, vec::Vec};
use core::fmt;

use super::sentence::{Explain, Sentence};
use crate::arena::term::IndexMap;
use crate::check::{Extent, UnifierChecks};
use crate::data::BindingNotation;
use crate::results::unifier::{Generality, NoUnifier, Unifier};

/// How general it is, and how to read it.
impl Explain for Unifier {
    fn explain(&self) -> Sentence {
        self.explain_in(BindingNotation::default())
    }

    fn explain_in(&self, notation: BindingNotation) -> Sentence {
        let generality = self.generality.explain();
        if !self.is_triangular {
            return generality;
        }
        let side = if notation == BindingNotation::ValueFirst { "left" } else { "right" };
        generality.then(format!(
            " Where a {side} side has a bound variable, put in its value, again and again."
        ))
    }
}

impl Explain for Generality {
    fn explain(&self) -> Sentence {
        Sentence::from(match self {
            Self::MostGeneral => "This unifier is most general.",
            Self::Unproved => "This unifier is not proved to be most general.",
            Self::Periodic => {
                "This unifier makes some variables periodic, so it may not be most general."
            }
        })
    }
}

/// Each claim that was checked, under how far that went.
impl Explain for UnifierChecks {
    fn explain(&self) -> Sentence {
        let reach = |extent, instance: &str| match extent {
            Extent::All => "in full".into(),
            Extent::Instance(number) => format!("{instance} {number}"),
        };
        let claims = [
            (Extent::All, "nothing is bound twice"),
            (self.no_cycle, "no variable contains itself"),
            (self.solves, "the equations hold"),
        ];
        let mut reaches = IndexMap::<String, Vec<_>>::default();
        for (extent, claim) in claims {
            reaches.entry(reach(extent, "up to instance")).or_default().push(claim);
        }
        if let Some(extent) = self.forced {
            let reach = reach(extent, "for the variables of instance");
            reaches.entry(reach).or_default().push("each binding is forced");
        }
        let sentences = reaches
            .iter()
            .map(|(reach, claims)| format!("Checked {reach}: {}.", claims.join(", ")));
        sentences.collect::<Vec<_>>().join(" ").into()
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
            Self::Refused => {
                "Every instance has a unifier. One for all of them was found, but it did not pass \
                 its check, so it is withheld."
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
