//! Why an instance is not built.

use core::fmt;

use super::sentence::{Explain, Sentence};
use crate::results::solved_instance::TooLarge;

impl Explain for TooLarge {
    fn explain(&self) -> Sentence {
        "This instance is past the limit of 1,000,000 distinct subterms.".into()
    }
}

impl fmt::Display for TooLarge {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("this instance is past the limit of 1,000,000 distinct subterms")
    }
}

impl core::error::Error for TooLarge {}
