//! Variables, with an index or without.

use alloc::sync::Arc;

use serde::{Deserialize, Serialize};

/// A variable: `X[3]`, the recursive `L_3`, or a plain `x`.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize)]
pub struct Variable {
    name: Arc<str>,
    index: Option<u64>,
    is_recursive: bool,
}

impl Variable {
    /// One of a sequence of variables that a unifier may bind, such as `X[3]`.
    pub fn ordinary(name: impl Into<Arc<str>>, index: u64) -> Self {
        Self { name: name.into(), index: Some(index), is_recursive: false }
    }

    /// One of a sequence of variables that a [`Rule`](crate::Rule) unfolds, such as `L_3`.
    pub fn recursive(name: impl Into<Arc<str>>, index: u64) -> Self {
        Self { name: name.into(), index: Some(index), is_recursive: true }
    }

    /// A variable without an index, such as the `x` of a textbook.
    pub fn plain(name: impl Into<Arc<str>>) -> Self {
        Self { name: name.into(), index: None, is_recursive: false }
    }

    /// The name, without the index.
    pub fn name(&self) -> &str {
        &self.name
    }

    /// The index, unless the variable is plain.
    pub fn index(&self) -> Option<u64> {
        self.index
    }

    /// Whether a rule unfolds it.
    pub fn is_recursive(&self) -> bool {
        self.is_recursive
    }

    /// The variable `by` places later in the same sequence. A plain variable stays as it is.
    ///
    /// # Panics
    ///
    /// If the index would pass `u64::MAX`.
    #[must_use]
    pub fn shifted(&self, by: u64) -> Self {
        Self { index: self.index.map(|index| index.strict_add(by)), ..self.clone() }
    }

    pub(super) fn renamed(&self, name: Arc<str>) -> Self {
        Self { name, ..*self }
    }
}
