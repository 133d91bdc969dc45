//! One problem of a list, written out and read.

use alloc::{string::String, vec::Vec};

use serde::{Serialize, Serializer};

use super::group::Group;
use crate::problem::Problem;
use crate::syntax::Errors;

/// One problem of a [`ProblemList`](crate::ProblemList).
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Entry<'a> {
    /// Its position in the list, from 0.
    pub position: usize,
    /// The problem as it is written, with its label.
    pub group: &'a Group,
    /// The problem as a text of its own. It is empty if that cannot be written out.
    pub text: String,
    /// What was read. The places of errors and warnings are those in the text of the list.
    pub problem: Result<Problem, Errors>,
}

impl Entry<'_> {
    /// The value of each parameter.
    pub fn values(&self) -> Vec<(char, u64)> {
        self.group.values(self.position)
    }

    /// What it is called.
    pub fn title(&self) -> String {
        self.group.title(self.position)
    }

    /// `answer`, which must serialize as an object, after the keys `number`, `label` and `parameters`.
    pub fn annotate(&self, answer: impl Serialize) -> impl Serialize {
        let (number, label) = (self.position + 1, &self.group.label);
        Annotated { number, label, parameters: self.values(), answer }
    }
}

#[derive(Serialize)]
struct Annotated<'a, T> {
    number: usize,
    label: &'a str,
    #[serde(serialize_with = "as_map")]
    parameters: Vec<(char, u64)>,
    #[serde(flatten)]
    answer: T,
}

fn as_map<S: Serializer>(values: &[(char, u64)], serializer: S) -> Result<S::Ok, S::Error> {
    serializer.collect_map(values.iter().copied())
}
