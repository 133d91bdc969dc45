//! The names of the classes of rules.

use core::fmt;

use crate::arena::schema::Class;

impl fmt::Display for Class {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(match self {
            Self::Primitive => "primitive",
            Self::Uniform => "uniform",
            Self::Simple => "simple",
            Self::Mutual => "mutual",
        })
    }
}
