//! The verdict in a word, and why in a sentence.

use alloc::format;
use core::fmt;

use super::sentence::{Explain, Sentence, sentence};
use crate::check::Verdict;
use crate::results::solution::{Outlook, Progress, Solution};

impl fmt::Display for Verdict {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(match self {
            Self::Unifiable => "Unifiable",
            Self::NotUnifiable { .. } => "Not unifiable",
            Self::Undecided { .. } => "Undecided",
        })
    }
}

impl Explain for Solution {
    fn explain(&self) -> Sentence {
        match self {
            Self::Unifiable(proof) => proof.explain(),
            Self::NotUnifiable(failure) => failure.explain(),
            Self::Undecided(progress) => progress.explain(),
        }
    }
}

impl Explain for Progress {
    fn explain(&self) -> Sentence {
        let checked = format!("Every instance up to {} unifies; ", self.checked_to);
        match &self.outlook {
            Outlook::Open => sentence![checked, "no proof was found for the rest."],
            Outlook::SeemsToFail => {
                sentence![checked, "a later one seems to fail, but the search has not reached it."]
            }
            Outlook::Rejected(refusal) => sentence![format!(
                "A proof was rejected, and that is a bug: please report it with this problem \
                 ({refusal})."
            )],
        }
    }
}
