//! Which names were read as variables.

use alloc::{string::String, vec::Vec};

use serde::{Deserialize, Serialize};

/// What decided which names are variables.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum Convention {
    /// The letters u to z and the Greek letters are variables, also with digits or primes.
    Textbook,
    /// Names that begin with a capital or `_` are variables.
    Prolog,
    /// A line `variables …` lists them.
    Declared,
    /// The problem is about types: `'a`, Greek letters, and one letter with any digits are variables.
    Types,
    /// The names that begin with `?` are variables.
    Marked,
    /// The names that have an index are variables. This is said only of a problem with operators.
    Indices,
}

/// How the names of a problem were read. It displays as a sentence.
///
/// ```
/// use schunif::Convention;
/// use schunif::Problem;
///
/// let problem: Problem = "Likes(Ann,x) = Likes(y,Bo)".parse()?;
/// let reading = problem.reading().unwrap();
/// assert_eq!(reading.convention, Convention::Textbook);
/// assert_eq!(reading.variables, ["x", "y"]);
/// assert_eq!(reading.constants, ["Ann", "Bo"]);
/// # Ok::<(), schunif::Errors>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Reading {
    /// What decided it.
    pub convention: Convention,
    /// The ordinary variables, in the order of the text.
    pub variables: Vec<String>,
    /// The constants, in the order of the text.
    pub constants: Vec<String>,
    /// The operators that could be taken to calculate, such as `+`, in the order of the text.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub operators: Vec<String>,
}
