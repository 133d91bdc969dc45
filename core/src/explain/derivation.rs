//! The names of the rules of Table 1.

use core::fmt;

use crate::results::derivation::Inference;

impl fmt::Display for Inference {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(match self {
            Self::Decomposition => "Decomposition",
            Self::Orient1 => "Orient-1",
            Self::Orient2 => "Orient-2",
            Self::Transitive => "Transitive",
            Self::Reflexive => "Reflexive",
            Self::Clash => "Clash",
            Self::Store1 => "Store, condition 1",
            Self::Store2 => "Store, condition 2",
            Self::Store3 => "Store, condition 3",
        })
    }
}
