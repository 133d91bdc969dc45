//! The pieces in which a term is written, and how `.su` files spell each.

use core::fmt;

use serde::{Deserialize, Serialize};

use super::variable::Variable;

/// The smallest part of a [`Formula`](crate::Formula). `Display` spells it as `.su` files do.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Piece<'a> {
    /// The name of a function or a constant. That of a tuple is empty.
    Function(&'a str),
    /// A variable, and the index to print for it.
    Variable(&'a Variable, Option<Index>),
    /// The bracket before the arguments.
    Open,
    /// The comma between two arguments, or between two members of a list.
    Comma,
    /// The bracket after the arguments.
    Close,
    /// The `[` before the members of a list.
    ListOpen,
    /// The `|` before a tail that is not itself written as a list.
    Bar,
    /// The `]` that ends a list.
    ListClose,
    /// Where a term begins whose function needs no brackets, as in `a + b`. It shows as nothing.
    Begin,
    /// Where that term ends. It shows as nothing.
    End,
    /// An operator between two arguments.
    Infix(&'a str),
    /// An operator or a type before its argument, as in `¬p` and `Maybe a`.
    Prefix(&'a str),
    /// A type after its argument, as in `'a list`.
    Postfix(&'a str),
    /// The space between the two arguments of `Either a b`.
    Space,
    /// A `(` that only groups.
    GroupOpen,
    /// The `)` of a group.
    GroupClose,
    /// The sign between the two sides.
    Sign(Sign),
    /// The `=` of a binding `x = t`.
    Is,
    /// The `/` of a binding `t/x` or `x/t`.
    Slash,
    /// The `{` before the first binding of a set.
    SetOpen,
    /// The comma after a binding of a set. The next binding is a formula of its own.
    SetComma,
    /// The `, …` for the bindings of a set that are left out.
    SetRest,
    /// The `}` that ends a set.
    SetClose,
}

/// What stands between the two sides of a [`Formula`](crate::Formula).
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Sign {
    /// `≟`
    Equals,
    /// `:=`
    Binds,
    /// `↦`
    MapsTo,
}

/// An index as it is printed: `3`, or with a counter `2k+3`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Index {
    pub(super) counter: Option<Counter>,
    pub(super) offset: u64,
}

/// The `2k` of an index `2k+3`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub(super) struct Counter {
    pub(super) stride: u64,
    pub(super) letter: char,
}

impl Index {
    /// Whether it has a counter, and so stands for many indices.
    pub fn counts(self) -> bool {
        self.counter.is_some()
    }
}

impl fmt::Display for Index {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Some(Counter { stride, letter }) = self.counter else {
            return write!(f, "{}", self.offset);
        };
        match (stride, self.offset) {
            (1, 0) => write!(f, "{letter}"),
            (1, offset) => write!(f, "{letter}+{offset}"),
            (_, 0) => write!(f, "{stride}{letter}"),
            (_, offset) => write!(f, "{stride}{letter}+{offset}"),
        }
    }
}

impl fmt::Display for Piece<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match *self {
            Self::Function(name) | Self::Prefix(name) | Self::Postfix(name) => f.write_str(name),
            Self::Infix(name) => write!(f, " {name} "),
            Self::Begin | Self::End => Ok(()),
            Self::Space => f.write_str(" "),
            Self::Variable(variable, None) => f.write_str(variable.name()),
            Self::Variable(variable, Some(index)) => match index.counter {
                _ if !variable.is_recursive() => write!(f, "{}[{index}]", variable.name()),
                None => write!(f, "{}_{index}", variable.name()),
                Some(_) => write!(f, "{}_{{{index}}}", variable.name()),
            },
            Self::Open | Self::GroupOpen => f.write_str("("),
            Self::Comma | Self::SetComma => f.write_str(","),
            Self::Close | Self::GroupClose => f.write_str(")"),
            Self::ListOpen => f.write_str("["),
            Self::Bar => f.write_str("|"),
            Self::ListClose => f.write_str("]"),
            Self::Sign(Sign::Equals) => f.write_str(" =?= "),
            Self::Sign(Sign::Binds) => f.write_str(" := "),
            Self::Sign(Sign::MapsTo) => f.write_str(" ↦ "),
            Self::Is => f.write_str(" = "),
            Self::Slash => f.write_str("/"),
            Self::SetOpen => f.write_str("{"),
            Self::SetRest => f.write_str(", …"),
            Self::SetClose => f.write_str("}"),
        }
    }
}
