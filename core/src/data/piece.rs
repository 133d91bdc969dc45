//! The pieces in which a term is written, and how `.su` files spell each.

use alloc::{vec, vec::Vec};
use core::fmt;

use serde::{Deserialize, Serialize};

use super::term::{CONS, NIL, Term};
use super::variable::Variable;

/// The smallest part of a [`Formula`](crate::Formula). `Display` spells it as `.su` files do.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Piece<'a> {
    /// The name of a function or a constant.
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
    counter: Option<Counter>,
    offset: u64,
}

/// The `2k` of an index `2k+3`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub(super) struct Counter {
    pub(super) stride: u64,
    pub(super) letter: char,
}

/// The pieces of one term, from left to right.
pub(super) struct Pieces<'a> {
    counter: Option<Counter>,
    /// The next is the last.
    pending: Vec<Pending<'a>>,
}

enum Pending<'a> {
    Piece(Piece<'a>),
    Term(&'a Term),
    /// The rest of a list whose first members are written.
    Tail(&'a Term),
}

impl<'a> Pieces<'a> {
    pub(super) fn new(term: &'a Term, counter: Option<Counter>) -> Self {
        Self { counter, pending: vec![Pending::Term(term)] }
    }

    /// The first piece of `term`. The others become pending.
    fn begin(&mut self, term: &'a Term) -> Piece<'a> {
        if let Some(variable) = term.as_variable() {
            let index = variable.index().map(|offset| Index { counter: self.counter, offset });
            return Piece::Variable(variable, index);
        }
        if is_list(term) {
            self.pending.push(Pending::Piece(Piece::ListClose));
            self.push_members(term);
            return Piece::ListOpen;
        }
        self.pending.extend(term.args().first().map(|_| Pending::Piece(Piece::Close)));
        for (position, arg) in term.args().iter().enumerate().rev() {
            let before = if position == 0 { Piece::Open } else { Piece::Comma };
            self.pending.extend([Pending::Term(arg), Pending::Piece(before)]);
        }
        Piece::Function(term.name())
    }

    fn push_members(&mut self, list: &'a Term) {
        self.pending.extend(list.args().get(1).map(Pending::Tail));
        self.pending.extend(list.args().first().map(Pending::Term));
    }
}

/// A list has a member and a tail, or nothing. One that is abridged has only its `…`.
fn is_list(term: &Term) -> bool {
    term.as_variable().is_none()
        && matches!((term.name(), term.args().len()), (NIL, 0) | (CONS, 1 | 2))
}

impl<'a> Iterator for Pieces<'a> {
    type Item = Piece<'a>;

    fn next(&mut self) -> Option<Piece<'a>> {
        Some(match self.pending.pop()? {
            Pending::Piece(piece) => piece,
            Pending::Term(term) => self.begin(term),
            Pending::Tail(tail) if !is_list(tail) => {
                self.pending.push(Pending::Term(tail));
                Piece::Bar
            }
            // The closing bracket comes next.
            Pending::Tail(tail) if tail.args().is_empty() => return self.next(),
            Pending::Tail(tail) => {
                self.push_members(tail);
                Piece::Comma
            }
        })
    }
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
            Self::Function(name) => f.write_str(name),
            Self::Variable(variable, None) => f.write_str(variable.name()),
            Self::Variable(variable, Some(index)) => match index.counter {
                _ if !variable.is_recursive() => write!(f, "{}[{index}]", variable.name()),
                None => write!(f, "{}_{index}", variable.name()),
                Some(_) => write!(f, "{}_{{{index}}}", variable.name()),
            },
            Self::Open => f.write_str("("),
            Self::Comma | Self::SetComma => f.write_str(","),
            Self::Close => f.write_str(")"),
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
