//! A substitution within a sentence, and which way its slashes go.

use super::sentence::Sentence;
use crate::data::{BindingNotation, Formula};

/// The most bindings that a sentence lists.
const MOST_BINDINGS: usize = 3;

impl BindingNotation {
    /// What follows a substitution or its title, to tell `{t/x}` from `{x/t}`. Others need nothing.
    pub fn legend(self) -> &'static str {
        match self {
            Self::ValueFirst => " (value/variable)",
            Self::VariableFirst => " (variable/value)",
            Self::Assign | Self::MapsTo | Self::Equals => "",
        }
    }

    /// The first few of `bindings` between braces, with the legend, if this notation has braces.
    pub fn set(self, bindings: impl ExactSizeIterator<Item: Into<Formula>>) -> Option<Sentence> {
        self.is_set().then(|| match bindings.len() {
            0 => "{}".into(),
            count => {
                let first = bindings.take(MOST_BINDINGS);
                let members = Formula::substitution(first, self, count > MOST_BINDINGS);
                members.into_iter().fold(Sentence::default(), Sentence::then).then(self.legend())
            }
        })
    }
}
