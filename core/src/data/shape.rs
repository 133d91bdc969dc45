//! How a term is written, which the name of its function decides.

use super::operator::{Grouping, Level, Operator};
use super::words;

/// The name of the function that puts a member before a list.
pub(crate) const CONS: &str = "[|]";
/// The name of the empty list.
pub(crate) const NIL: &str = "[]";
/// The name of the type of lists, as in `[a]`.
pub(crate) const LIST_TYPE: &str = "[ ]";
/// The name of a tuple that has members.
pub(crate) const TUPLE: &str = "(,)";
/// The name of the empty tuple.
pub(crate) const UNIT: &str = "()";

/// Where a function stands among its arguments.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Shape {
    /// `f(a,b)`, or a name alone.
    Call,
    /// `[a,b|T]`
    List,
    /// `[a]`, as a type.
    ListType,
    /// `(a,b)`
    Tuple,
    /// `a + b`
    Infix(&'static Operator, Level, Grouping),
    /// `¬a`
    Prefix(&'static Operator),
    /// `Either a b`. The name ends in a space.
    Before,
    /// `'a list`. The name begins with a space.
    After,
}

impl Shape {
    /// An abridged list or tuple has only its `…` as an argument.
    pub(crate) fn of(name: &str, arity: usize) -> Self {
        match (name, arity, Operator::named(name)) {
            (NIL, 0, _) | (CONS, 1 | 2, _) => Self::List,
            (LIST_TYPE, 1, _) => Self::ListType,
            (UNIT, 0, _) | (TUPLE, 1.., _) => Self::Tuple,
            (_, 2, Some(it @ &Operator { infix: Some((level, grouping)), .. })) => {
                Self::Infix(it, level, grouping)
            }
            (_, 1, Some(operator)) if operator.is_prefix => Self::Prefix(operator),
            (_, 1.., _) if name.ends_with(' ') => Self::Before,
            (_, 1, _) if name.starts_with(' ') => Self::After,
            _ => Self::Call,
        }
    }

    pub(crate) fn level(self) -> Level {
        match self {
            Self::Infix(_, level, _) => level,
            Self::Prefix(_) => Level::Negation,
            Self::Before | Self::After => Level::Application,
            Self::Call | Self::List | Self::ListType | Self::Tuple => Level::Atom,
        }
    }

    /// Whether only a problem about types can have it.
    pub(crate) fn is_type(self) -> bool {
        matches!(
            self,
            Self::ListType | Self::Before | Self::After | Self::Infix(_, Level::Arrow, _)
        )
    }

    /// Whether the argument at `position` of the function `name` must stand in brackets, to be
    /// read back as that. The argument is `head` with `arity` arguments of its own.
    pub(super) fn brackets(self, name: &str, position: usize, head: &str, arity: usize) -> bool {
        let (inner, word) = (Self::of(head, arity), if arity == 0 { head } else { "" });
        match (self, inner) {
            (Self::Infix(outer, ..), Self::Infix(it, ..)) if outer.is_cross() && it.is_cross() => {
                true
            }
            (Self::Infix(_, level, grouping), _) if level == inner.level() => {
                (position == 0) != (grouping == Grouping::Left)
            }
            // `-1` is a number, `--` begins a comment elsewhere, and `-(a,b)` is `a - b`.
            (Self::Prefix(_), _) if name == "-" => {
                inner != Self::Call || head.starts_with(|c: char| c == '-' || c.is_ascii_digit())
            }
            (Self::Infix(..) | Self::Prefix(_), _) => inner.level() < self.level(),
            (Self::Before | Self::After, _) if words::is_reserved(word) => true,
            (Self::Before, _) => {
                inner.level() < Level::Atom
                    || (position == 0 && !words::applies_forward(name.trim(), word))
            }
            (Self::After, Self::After) => false,
            (Self::After, _) => {
                inner.level() < Level::Atom || words::applies_forward(word, name.trim())
            }
            _ => false,
        }
    }
}
