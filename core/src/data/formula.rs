//! Anything that is written in symbols, as the pieces that a printer puts in a row.
//!
//! The main type is [`Formula`]. Every notation is a map from its [`Piece`]s, so no printer reads
//! what another has printed. `Display` gives the notation of `.su` files.

use alloc::vec::Vec;
use core::{fmt, iter};

use serde::{Deserialize, Serialize};

use super::binding_notation::BindingNotation;
use super::equation::{Binding, Equation, Rule};
use super::operator::Level;
use super::piece::{Counter, Piece, Sign};
use super::pieces::Pieces;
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
    /// How it is written, if its sign is [`Sign::Binds`].
    #[serde(default)]
    notation: BindingNotation,
    #[serde(default)]
    member: Option<Member>,
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
struct Side {
    term: Term,
    /// Stands before the offset in each index of the term.
    counter: Option<Counter>,
}

/// Where a binding stands in a set.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
struct Member {
    is_first: bool,
    is_last: bool,
    /// Whether the end of the set is left out.
    is_cut: bool,
}

impl Formula {
    fn of(left: Side, right: Option<(Sign, Side)>) -> Self {
        Self { left, right, notation: BindingNotation::default(), member: None }
    }

    /// `left` and `right` with `sign` between them.
    pub fn new(left: impl Into<Term>, sign: Sign, right: impl Into<Term>) -> Self {
        Self::counted('k', (left.into(), 0), sign, (right.into(), 0))
    }

    /// The indices of each side move by its stride as `letter` counts up.
    pub(crate) fn counted(letter: char, left: (Term, u64), sign: Sign, right: (Term, u64)) -> Self {
        let side = |(term, stride)| Side {
            term,
            counter: (stride > 0).then_some(Counter { stride, letter }),
        };
        Self::of(side(left), Some((sign, side(right))))
    }

    /// Any member of a sequence of ordinary variables: `X[i]`.
    pub(crate) fn sequence(name: &str) -> Self {
        let counter = Some(Counter { stride: 1, letter: 'i' });
        Self::of(Side { term: Variable::ordinary(name, 0).into(), counter }, None)
    }

    /// The `bindings` of one substitution in `notation`. If it `is_cut`, they are only its first.
    ///
    /// Each stays a formula of its own, so that a long set can be shown a part at a time. The
    /// braces and commas of a set go with the binding that they touch.
    ///
    /// ```
    /// use schunif::{Binding, BindingNotation, Formula, Term, Variable};
    ///
    /// let bindings = ["x", "y"].map(|it| Binding::new(Variable::plain(it), Term::constant("a")));
    /// let set = Formula::substitution(&bindings, BindingNotation::ValueFirst, false);
    /// assert_eq!(format!("{} {}", set[0], set[1]), "{a/x, a/y}");
    /// ```
    pub fn substitution(
        bindings: impl IntoIterator<Item: Into<Self>>,
        notation: BindingNotation,
        is_cut: bool,
    ) -> Vec<Self> {
        let mut bindings = bindings.into_iter().enumerate().peekable();
        let written = iter::from_fn(|| {
            let (position, binding) = bindings.next()?;
            let (is_first, is_last) = (position == 0, bindings.peek().is_none());
            let member = notation.is_set().then_some(Member { is_first, is_last, is_cut });
            Some(Self { notation, member, ..binding.into() })
        });
        written.collect()
    }

    /// Whether it is a binding of a set that goes on in the next formula.
    pub fn is_continued(&self) -> bool {
        self.member.is_some_and(|member| !member.is_last)
    }

    /// The formula with each side [abridged](Term::abridged) to `limit` symbols.
    #[must_use]
    pub fn abridged(&self, limit: usize) -> Self {
        let side = |side: &Side| Side { term: side.term.abridged(limit), ..*side };
        let right = self.right.as_ref().map(|(sign, right)| (*sign, side(right)));
        Self { left: side(&self.left), right, ..*self }
    }

    /// What stands before its sign and after it, or all of it if it has no sign. The sides of a
    /// binding are its variable and its value, in any notation.
    pub fn sides(&self) -> (Self, Option<Self>) {
        let alone = |side: &Side| Self::of(side.clone(), None);
        (alone(&self.left), self.right.as_ref().map(|(_, side)| alone(side)))
    }

    /// Its one or two terms.
    pub fn terms(&self) -> impl Iterator<Item = &Term> {
        iter::once(&self.left.term).chain(self.right.iter().map(|(_, side)| &side.term))
    }

    /// Its pieces from left to right. A large term has very many, so abridge it first.
    pub fn pieces(&self) -> impl Iterator<Item = Piece<'_>> {
        let (first, second) = self.written();
        let is_slashed = matches!(second, Some((Piece::Slash, _)));
        let second = (second.into_iter())
            .flat_map(move |(sign, side)| iter::once(sign).chain(side.pieces(is_slashed)));
        let before = self.member.and_then(Member::before);
        let after = self.member.map_or(&[][..], Member::after);
        before
            .into_iter()
            .chain(first.pieces(is_slashed))
            .chain(second)
            .chain(after.iter().copied())
    }

    /// Its sides in the order in which they are written, and what stands between them.
    fn written(&self) -> (&Side, Option<(Piece<'_>, &Side)>) {
        let left = &self.left;
        let Some((sign, right)) = &self.right else { return (left, None) };
        let (first, between, second) = match (sign, self.notation) {
            (Sign::Binds, BindingNotation::MapsTo) => (left, Piece::Sign(Sign::MapsTo), right),
            (Sign::Binds, BindingNotation::Equals) => (left, Piece::Is, right),
            (Sign::Binds, BindingNotation::ValueFirst) => (right, Piece::Slash, left),
            (Sign::Binds, BindingNotation::VariableFirst) => (left, Piece::Slash, right),
            _ => (left, Piece::Sign(*sign), right),
        };
        (first, Some((between, second)))
    }
}

impl Member {
    fn before(self) -> Option<Piece<'static>> {
        self.is_first.then_some(Piece::SetOpen)
    }

    fn after(self) -> &'static [Piece<'static>] {
        match (self.is_last, self.is_cut) {
            (false, _) => &[Piece::SetComma],
            (true, false) => &[Piece::SetClose],
            (true, true) => &[Piece::SetRest, Piece::SetClose],
        }
    }
}

impl Side {
    /// Beside a slash, which looks like an operator, another one needs brackets.
    fn pieces(&self, is_slashed: bool) -> Pieces<'_> {
        let is_grouped = is_slashed && self.term.shape().level() < Level::Negation;
        Pieces::new(&self.term, self.counter, is_grouped)
    }
}

impl From<&Term> for Formula {
    fn from(term: &Term) -> Self {
        Self::of(Side { term: term.clone(), counter: None }, None)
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

impl fmt::Display for Formula {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.pieces().try_for_each(|piece| fmt::Display::fmt(&piece, f))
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
