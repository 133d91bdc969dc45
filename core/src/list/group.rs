//! A problem as it is written, and the values of its parameters.

use alloc::{format, string::String, vec::Vec};
use core::ops::{Range, RangeInclusive};

use serde::{Deserialize, Serialize};

/// A problem of a [`ProblemList`](crate::ProblemList) as it is written. With parameters, it stands
/// for one problem for each of their values.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Group {
    /// Its heading, or a label such as `(a)`, or else the likes of "Problem 3".
    pub label: String,
    /// Its parameters. The last moves fastest.
    pub parameters: Vec<Parameter>,
    /// The options in its comments, each as `name=value`.
    pub options: Vec<String>,
    /// The positions of its problems in the list. There is at least one.
    pub positions: Range<usize>,
    /// Where it is in the text, in bytes of UTF-8.
    pub span: Range<usize>,
    /// Whether the values of its parameters are enough to name a problem.
    pub(super) is_nameless: bool,
}

/// A letter of a `for` line, and its range.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Parameter {
    /// The letter.
    pub name: char,
    /// Its values. There is at least one.
    pub values: RangeInclusive<u64>,
}

impl Parameter {
    /// How many values it has.
    pub fn count(&self) -> usize {
        (self.values.end() - self.values.start()) as usize + 1
    }
}

impl Group {
    /// The value of each parameter in the problem at `position`, which is one of its own.
    pub fn values(&self, position: usize) -> Vec<(char, u64)> {
        let mut rest = position - self.positions.start;
        let digit = |it: &Parameter| {
            let value = it.values.start() + (rest % it.count()) as u64;
            rest /= it.count();
            (it.name, value)
        };
        let mut values: Vec<_> = self.parameters.iter().rev().map(digit).collect();
        values.reverse();
        values
    }

    /// What the problem at `position` is called, as in "Two speeds (a = 4, b = 2)".
    pub fn title(&self, position: usize) -> String {
        let values = spelt(&self.values(position));
        match self.is_nameless {
            _ if values.is_empty() => self.label.clone(),
            true => values,
            false => format!("{} ({values})", self.label),
        }
    }
}

/// "a = 4, b = 2".
pub(super) fn spelt(values: &[(char, u64)]) -> String {
    Vec::from_iter(values.iter().map(|(name, value)| format!("{name} = {value}"))).join(", ")
}
