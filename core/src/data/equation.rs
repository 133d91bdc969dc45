//! The three ways to set a term beside another: as an equation, a binding or a rule.

use alloc::sync::Arc;

use serde::{Deserialize, Serialize};

use super::term::Term;
use super::variable::Variable;

/// `left =?= right`: two terms that are to be made equal.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Equation {
    /// The left side.
    pub left: Term,
    /// The right side.
    pub right: Term,
}

impl Equation {
    /// The equation `left =?= right`.
    pub fn new(left: impl Into<Term>, right: impl Into<Term>) -> Self {
        Self { left: left.into(), right: right.into() }
    }

    /// The left side and the right.
    pub fn sides(&self) -> [&Term; 2] {
        [&self.left, &self.right]
    }

    /// The sides of `equations` in turn, as one [tuple](Term::tuple).
    pub(crate) fn all_sides(equations: &[Self]) -> Term {
        Term::tuple(equations.iter().flat_map(Self::sides).cloned())
    }

    /// The equation with its sides swapped.
    pub(crate) fn turned(&self) -> Self {
        Self::new(self.right.clone(), self.left.clone())
    }

    /// The equation with `change` made to both sides.
    #[must_use]
    pub fn map(&self, mut change: impl FnMut(&Term) -> Term) -> Self {
        Self::new(change(&self.left), change(&self.right))
    }

    /// The equation with each side [abridged](Term::abridged) to `limit` symbols.
    #[must_use]
    pub fn abridged(&self, limit: usize) -> Self {
        self.map(|side| side.abridged(limit))
    }
}

/// `variable := value`.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Binding {
    /// The variable that is bound.
    pub variable: Variable,
    /// What takes its place.
    pub value: Term,
}

impl Binding {
    /// The binding `variable := value`.
    pub fn new(variable: Variable, value: impl Into<Term>) -> Self {
        Self { variable, value: value.into() }
    }

    /// The variables and the values of `bindings` in turn, as one [tuple](Term::tuple).
    pub(crate) fn all_sides(bindings: &[Self]) -> Term {
        Term::tuple(bindings.iter().flat_map(|it| [it.variable.clone().into(), it.value.clone()]))
    }

    /// The binding with its value [abridged](Term::abridged) to `limit` symbols.
    #[must_use]
    pub fn abridged(&self, limit: usize) -> Self {
        Self::new(self.variable.clone(), self.value.abridged(limit))
    }
}

/// `name <== body`: the recursive variable with this name and index i unfolds to `body` shifted by i.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Rule {
    /// The name of the recursive variables that it unfolds.
    pub name: Arc<str>,
    /// What the one with index 0 unfolds to.
    pub body: Term,
}

impl Rule {
    /// The rule `name <== body`.
    pub fn new(name: impl Into<Arc<str>>, body: impl Into<Term>) -> Self {
        Self { name: name.into(), body: body.into() }
    }
}
