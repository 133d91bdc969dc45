//! A schematic unification problem.

pub(crate) mod export;

use alloc::vec::Vec;

use serde::Serialize;

use crate::arena::schema::{Class, Schema};
use crate::arena::term::{Equation, Terms};
use crate::diagnostics::diagnostic::Diagnostic;
use crate::diagnostics::reading::Reading;

/// Equations between terms, and the rules by which their recursive variables unfold.
///
/// ```
/// use schunif::{Class, Problem};
///
/// let problem: Problem = "L₀ ≟ f(Y₀,Y₀); L_i ↦ f(X_i,L_{i+2})".parse()?;
/// assert_eq!(problem.class(), Class::Uniform);
/// assert_eq!(problem.to_string(), "L_0 =?= f(Y[0],Y[0])\nL <== f(X[0],L_2)\n");
/// # Ok::<(), schunif::Errors>(())
/// ```
#[derive(Clone, Debug)]
pub struct Problem {
    pub(crate) terms: Terms,
    pub(crate) equations: Vec<Equation>,
    pub(crate) schema: Schema,
    pub(crate) warnings: Vec<Diagnostic>,
    pub(crate) reading: Option<Reading>,
}

impl Problem {
    /// The narrowest class that holds all the rules.
    pub fn class(&self) -> Class {
        self.schema.class()
    }

    /// Things in the text that were read, though perhaps not as meant.
    pub fn warnings(&self) -> &[Diagnostic] {
        &self.warnings
    }

    /// Which names were read as variables, unless indices alone decided that.
    pub fn reading(&self) -> Option<&Reading> {
        self.reading.as_ref()
    }

    /// `answer`, which must serialize as an object, with the keys `reading` and `warnings` added.
    ///
    /// ```
    /// let problem: schunif::Problem = "f(x) = f(a)".parse()?;
    /// let answer = problem.annotate(problem.decide());
    /// let json = serde_json::to_value(answer).unwrap();
    /// assert_eq!(json["verdict"], "unifiable");
    /// assert_eq!(json["reading"]["variables"][0], "x");
    /// # Ok::<(), schunif::Errors>(())
    /// ```
    pub fn annotate(&self, answer: impl Serialize) -> impl Serialize {
        Annotated { answer, reading: self.reading(), warnings: self.warnings() }
    }
}

#[derive(Serialize)]
struct Annotated<'a, T> {
    #[serde(flatten)]
    answer: T,
    reading: Option<&'a Reading>,
    warnings: &'a [Diagnostic],
}
