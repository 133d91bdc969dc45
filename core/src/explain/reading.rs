//! Which names were read as variables.

use core::fmt::{Display, Formatter, Result};

use super::phrases::Are;
use crate::diagnostics::reading::{Convention, Reading};

impl Display for Reading {
    fn fmt(&self, f: &mut Formatter<'_>) -> Result {
        let how = match self.convention {
            Convention::Textbook => "as in a textbook",
            Convention::Prolog => "as in Prolog",
            Convention::Declared => "as declared",
            Convention::Types => "as types",
            Convention::Marked => "as marked",
            Convention::Indices => "by the indices",
        };
        write!(f, "Read {how}: {}", Are(&self.variables, "variable"))?;
        if !self.constants.is_empty() {
            write!(f, "; {}", Are(&self.constants, "constant"))?;
        }
        f.write_str(".")?;
        if !self.operators.is_empty() {
            let symbols = Are(&self.operators, "plain symbol");
            write!(f, " Here {symbols}: nothing is calculated, and nothing commutes or regroups.")?;
        }
        Ok(())
    }
}
