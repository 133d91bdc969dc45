//! The ways in which courses write a substitution.

use serde::{Deserialize, Serialize};

/// A way of writing bindings. [`Formula::substitution`](crate::Formula::substitution) applies one.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub enum BindingNotation {
    /// `x := t`
    #[default]
    Assign,
    /// `{x ↦ t}`
    MapsTo,
    /// `x = t`, as Prolog answers.
    Equals,
    /// `{t/x}`
    ValueFirst,
    /// `{x/t}`
    VariableFirst,
}

impl BindingNotation {
    /// Each of them.
    pub const ALL: &[Self] =
        &[Self::Assign, Self::MapsTo, Self::Equals, Self::ValueFirst, Self::VariableFirst];

    /// Its name in options, which never changes.
    pub fn name(self) -> &'static str {
        match self {
            Self::Assign => "assign",
            Self::MapsTo => "mapsto",
            Self::Equals => "equals",
            Self::ValueFirst => "t/x",
            Self::VariableFirst => "x/t",
        }
    }

    /// The notation of that name, in upper or lower case.
    pub fn named(name: &str) -> Option<Self> {
        Self::ALL.iter().copied().find(|notation| notation.name().eq_ignore_ascii_case(name))
    }

    /// Whether the bindings of a substitution stand together between braces.
    pub fn is_set(self) -> bool {
        matches!(self, Self::MapsTo | Self::ValueFirst | Self::VariableFirst)
    }
}
