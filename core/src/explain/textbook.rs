//! The names of the rules of the textbook algorithm.

use core::fmt;

use crate::results::textbook::TextbookRule;

impl fmt::Display for TextbookRule {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(match self {
            Self::Delete => "Delete",
            Self::Decompose => "Decompose",
            Self::Orient => "Orient",
            Self::Eliminate => "Eliminate",
            Self::Clash => "Clash",
            Self::OccursCheck => "Occurs check",
        })
    }
}
