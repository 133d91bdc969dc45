//! Substitutions of variables for variables.

use alloc::vec::Vec;

use serde::{Deserialize, Serialize};

use super::equation::Binding;
use super::substitution::Substitution;
use super::variable::Variable;

/// Variables, each with the one that takes its place.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Renaming {
    /// Each variable and its image.
    pub pairs: Vec<(Variable, Variable)>,
}

impl Renaming {
    /// The image of `variable`, if it has one.
    pub fn get(&self, variable: &Variable) -> Option<&Variable> {
        self.pairs.iter().find(|(from, _)| from == variable).map(|(_, to)| to)
    }

    /// The same pairs as bindings, which can be [applied](Substitution::apply) to terms.
    pub fn to_substitution(&self) -> Substitution {
        self.pairs.iter().map(|(from, to)| Binding::new(from.clone(), to.clone())).collect()
    }
}

impl FromIterator<(Variable, Variable)> for Renaming {
    fn from_iter<I: IntoIterator<Item = (Variable, Variable)>>(pairs: I) -> Self {
        Self { pairs: pairs.into_iter().collect() }
    }
}
