//! Anything that is written in symbols, as the pieces that a printer puts in a row.
//!
//! The main type is [`Formula`]. Every notation is a map from its [`Piece`]s, so no printer reads
//! what another has printed. `Display` gives the notation of `.su` files.

use alloc::vec::Vec;
use core::{fmt, iter, slice};

use serde::{Deserialize, Serialize};

use super::equation::{Binding, Equation, Rule};
use super::substitution::Family;
use super::term::Term;
use super::variable::Variable;

/// `Debug` shows this many symbols of a term.
const DEBUG_SYMBOLS: usize = 200;

/// A term, or two with a sign between them, ready to be printed.
///
/// ```
/// use schunif::{Formula, Rule, Term, Variable};
///
/// let rule = Rule::new("L", Term::function("g", [Variable::recursive("L", 1).into()]));
/// assert_eq!(Formula::from(&rule).to_string(), "L_{i} ↦ g(L_{i+1})");
/// ```
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Formula {
    left: Side,
    right: Option<(Sign, Side)>,
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
struct Side {
    term: Term,
    /// Stands before the offset in each index of the term.
    counter: Option<(u64, char)>,
}

/// What stands between the two sides of a [`Formula`].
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
    counter: Option<(u64, char)>,
    offset: u64,
}

/// The smallest part of a [`Formula`].
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Piece<'a> {
    /// The name of a function or a constant.
    Function(&'a str),
    /// A variable, and the index to print for it.
    Variable(&'a Variable, Option<Index>),
    /// The bracket before the arguments.
    Open,
    /// The comma between two arguments.
    Comma,
    /// The bracket after the arguments.
    Close,
    /// The sign between the two sides.
    Sign(Sign),
}

impl Formula {
    /// `left` and `right` with `sign` between them.
    pub fn new(left: impl Into<Term>, sign: Sign, right: impl Into<Term>) -> Self {
        Self::counted('k', (left.into(), 0), sign, (right.into(), 0))
    }

    /// The indices of each side move by its stride as `letter` counts up.
    pub(crate) fn counted(letter: char, left: (Term, u64), sign: Sign, right: (Term, u64)) -> Self {
        let side =
            |(term, stride)| Side { term, counter: (stride > 0).then_some((stride, letter)) };
        Self { left: side(left), right: Some((sign, side(right))) }
    }

    /// The formula with each side [abridged](Term::abridged) to `limit` symbols.
    #[must_use]
    pub fn abridged(&self, limit: usize) -> Self {
        let side = |side: &Side| Side { term: side.term.abridged(limit), ..*side };
        let right = self.right.as_ref().map(|(sign, right)| (*sign, side(right)));
        Self { left: side(&self.left), right }
    }

    /// What stands before its sign and after it, or all of it if it has no sign.
    pub fn sides(&self) -> (Self, Option<Self>) {
        let alone = |side: &Side| Self { left: side.clone(), right: None };
        (alone(&self.left), self.right.as_ref().map(|(_, side)| alone(side)))
    }

    /// Its one or two terms.
    pub fn terms(&self) -> impl Iterator<Item = &Term> {
        iter::once(&self.left.term).chain(self.right.iter().map(|(_, side)| &side.term))
    }

    /// Its pieces from left to right. A large term has very many, so abridge it first.
    pub fn pieces(&self) -> impl Iterator<Item = Piece<'_>> {
        let right = self.right.iter();
        let right =
            right.flat_map(|(sign, side)| iter::once(Piece::Sign(*sign)).chain(side.pieces()));
        self.left.pieces().chain(right)
    }
}

impl Side {
    fn pieces(&self) -> Pieces<'_> {
        Pieces { counter: self.counter, next: Next::Term(&self.term), open: Vec::new() }
    }
}

struct Pieces<'a> {
    counter: Option<(u64, char)>,
    next: Next<'a>,
    /// For each open bracket, the arguments still to come.
    open: Vec<slice::Iter<'a, Term>>,
}

enum Next<'a> {
    Term(&'a Term),
    Open(&'a Term),
    CommaOrClose,
}

impl<'a> Iterator for Pieces<'a> {
    type Item = Piece<'a>;

    fn next(&mut self) -> Option<Piece<'a>> {
        let (piece, next) = match self.next {
            Next::Term(term) => match (term.as_variable(), term.args()) {
                (Some(variable), _) => {
                    let index =
                        variable.index().map(|offset| Index { counter: self.counter, offset });
                    (Piece::Variable(variable, index), Next::CommaOrClose)
                }
                (None, []) => (Piece::Function(term.name()), Next::CommaOrClose),
                (None, [first, rest @ ..]) => {
                    self.open.push(rest.iter());
                    (Piece::Function(term.name()), Next::Open(first))
                }
            },
            Next::Open(first) => (Piece::Open, Next::Term(first)),
            Next::CommaOrClose => match self.open.last_mut()?.next() {
                Some(arg) => (Piece::Comma, Next::Term(arg)),
                None => {
                    self.open.pop();
                    (Piece::Close, Next::CommaOrClose)
                }
            },
        };
        self.next = next;
        Some(piece)
    }
}

impl From<&Term> for Formula {
    fn from(term: &Term) -> Self {
        Self { left: Side { term: term.clone(), counter: None }, right: None }
    }
}

impl From<&Variable> for Formula {
    fn from(variable: &Variable) -> Self {
        Self::from(&Term::from(variable.clone()))
    }
}

impl From<&Equation> for Formula {
    fn from(Equation { left, right }: &Equation) -> Self {
        Self::new(left.clone(), Sign::Equals, right.clone())
    }
}

impl From<&Binding> for Formula {
    fn from(Binding { variable, value }: &Binding) -> Self {
        Self::new(variable.clone(), Sign::Binds, value.clone())
    }
}

impl From<&Rule> for Formula {
    fn from(Rule { name, body }: &Rule) -> Self {
        let head = Variable::recursive(name.clone(), 0).into();
        Self::counted('i', (head, 1), Sign::MapsTo, (body.clone(), 1))
    }
}

impl From<&Family> for Formula {
    fn from(Family { first, stride, drift }: &Family) -> Self {
        let variable = first.variable.clone().into();
        Self::counted('k', (variable, *stride), Sign::Binds, (first.value.clone(), *drift))
    }
}

impl fmt::Display for Index {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match (self.counter, self.offset) {
            (None, offset) => write!(f, "{offset}"),
            (Some((1, letter)), 0) => write!(f, "{letter}"),
            (Some((1, letter)), offset) => write!(f, "{letter}+{offset}"),
            (Some((stride, letter)), 0) => write!(f, "{stride}{letter}"),
            (Some((stride, letter)), offset) => write!(f, "{stride}{letter}+{offset}"),
        }
    }
}

impl fmt::Display for Piece<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match *self {
            Self::Function(name) => f.write_str(name),
            Self::Variable(variable, None) => f.write_str(variable.name()),
            Self::Variable(variable, Some(index)) => match (variable.is_recursive(), index.counter)
            {
                (false, _) => write!(f, "{}[{index}]", variable.name()),
                (true, None) => write!(f, "{}_{index}", variable.name()),
                (true, Some(_)) => write!(f, "{}_{{{index}}}", variable.name()),
            },
            Self::Open => f.write_str("("),
            Self::Comma => f.write_str(","),
            Self::Close => f.write_str(")"),
            Self::Sign(Sign::Equals) => f.write_str(" =?= "),
            Self::Sign(Sign::Binds) => f.write_str(" := "),
            Self::Sign(Sign::MapsTo) => f.write_str(" ↦ "),
        }
    }
}

impl fmt::Display for Formula {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.pieces().try_for_each(|piece| piece.fmt(f))
    }
}

macro_rules! display_as_formula {
    ($($type:ty),*) => {$(
        impl fmt::Display for $type {
            fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
                Formula::from(self).fmt(f)
            }
        }
    )*};
}

display_as_formula!(Term, Variable, Equation, Binding, Family);

impl fmt::Display for Rule {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{} <== {}", self.name, self.body)
    }
}

impl fmt::Debug for Term {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}", self.abridged(DEBUG_SYMBOLS))
    }
}
