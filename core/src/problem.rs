//! A schematic unification problem, and what it prints as.

use alloc::{format, string::String, vec::Vec};
use core::{fmt, str::FromStr};

use crate::schema::{Class, Rule, Schema};
use crate::syntax::print::{Indices, Printer};
use crate::syntax::{self, Diagnostic, Errors, Notation};
use crate::term::{Equation, Terms};

/// Equations between terms, and the rules by which their recursive variables unfold.
///
/// ```
/// use schunif::{Class, Problem};
///
/// let problem: Problem = "L₀ ≟ f(Y₀,Y₀); L_i ↦ f(X_i,L_{i+2})".parse()?;
/// assert_eq!(problem.class(), Class::Uniform);
/// assert_eq!(problem.to_string(), "L_0 =?= f(Y[0],Y[0])\nL <== f(X[0],L_2)\n");
/// # Ok::<(), schunif::syntax::Errors>(())
/// ```
#[derive(Clone, Debug)]
pub struct Problem {
    pub(crate) terms: Terms,
    pub(crate) equations: Vec<Equation>,
    pub(crate) schema: Schema,
    pub(crate) warnings: Vec<Diagnostic>,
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

    /// The equations and then the rules, one to a line.
    ///
    /// What is printed in [`Notation::Su`] or [`Notation::Paper`] reads back as the same problem.
    pub fn print(&self, notation: Notation) -> String {
        let printer = Printer::whole(&self.terms, &self.schema);
        let rule = |rule: &Rule| {
            let name = self.terms.name(rule.symbol);
            if notation == Notation::Su {
                return format!("{name} <== {}", printer.term(rule.base));
            }
            let relative = Indices::Linear { letter: 'i', stride: 1, shift: 0 };
            format!("{name}_i <== {}", printer.term_with(rule.base, relative))
        };
        let equations = self.equations.iter().map(|&equation| printer.equation(equation));
        let lines = equations.chain(self.schema.rules().iter().map(rule));
        lines.map(|line| notation.render(&line) + "\n").collect()
    }
}

impl FromStr for Problem {
    type Err = Errors;

    fn from_str(text: &str) -> Result<Self, Errors> {
        syntax::read(text)
    }
}

impl fmt::Display for Problem {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.print(Notation::Su))
    }
}
