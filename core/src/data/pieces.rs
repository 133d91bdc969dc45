//! The walk that lays a term out as pieces, with the brackets that it needs and no others.

use alloc::{vec, vec::Vec};

use super::piece::{Counter, Index, Piece};
use super::shape::Shape;
use super::term::Term;

/// The pieces of one term, from left to right.
pub(super) struct Pieces<'a> {
    counter: Option<Counter>,
    /// The next is the last.
    pending: Vec<Pending<'a>>,
}

enum Pending<'a> {
    Piece(Piece<'a>),
    Term(&'a Term),
    /// A term in brackets.
    Group(&'a Term),
    /// The rest of a list whose first members are written.
    Tail(&'a Term),
}

impl<'a> Pieces<'a> {
    pub(super) fn new(term: &'a Term, counter: Option<Counter>, is_grouped: bool) -> Self {
        let whole = if is_grouped { Pending::Group(term) } else { Pending::Term(term) };
        Self { counter, pending: vec![whole] }
    }

    /// The first piece of `term`. The others become pending.
    fn begin(&mut self, term: &'a Term) -> Piece<'a> {
        use Piece::{Begin, Close, Comma, End, Function, ListClose, ListOpen, Open, Space};
        if let Some(variable) = term.as_variable() {
            let index = variable.index().map(|offset| Index { counter: self.counter, offset });
            return Piece::Variable(variable, index);
        }
        let name = term.name();
        let (first, before, between, after): (_, &[_], _, &[_]) = match term.shape() {
            Shape::List => {
                self.pending.push(Pending::Piece(ListClose));
                self.push_members(term);
                return ListOpen;
            }
            Shape::Call if term.args().is_empty() => return Function(name.trim_matches(' ')),
            Shape::Call => (Function(name), &[Open], Comma, &[Close]),
            Shape::Tuple => (Function(""), &[Open], Comma, &[Close]),
            Shape::ListType => (ListOpen, &[], Comma, &[ListClose]),
            Shape::Infix(..) => (Begin, &[], Piece::Infix(name), &[End]),
            Shape::Prefix(_) | Shape::Before => (Begin, &[Piece::Prefix(name)], Space, &[End]),
            Shape::After => (Begin, &[], Space, &[Piece::Postfix(name), End]),
        };
        self.pending.extend(after.iter().rev().copied().map(Pending::Piece));
        self.push_args(term, between);
        self.pending.extend(before.iter().rev().copied().map(Pending::Piece));
        first
    }

    fn push_args(&mut self, term: &'a Term, between: Piece<'a>) {
        let shape = term.shape();
        for (position, arg) in term.args().iter().enumerate().rev() {
            let is_grouped = shape.brackets(term.name(), position, arg.name(), arg.args().len());
            self.pending.push(if is_grouped { Pending::Group(arg) } else { Pending::Term(arg) });
            self.pending.extend((position > 0).then_some(Pending::Piece(between)));
        }
    }

    fn push_members(&mut self, list: &'a Term) {
        self.pending.extend(list.args().get(1).map(Pending::Tail));
        self.pending.extend(list.args().first().map(Pending::Term));
    }
}

impl<'a> Iterator for Pieces<'a> {
    type Item = Piece<'a>;

    fn next(&mut self) -> Option<Piece<'a>> {
        Some(match self.pending.pop()? {
            Pending::Piece(piece) => piece,
            Pending::Term(term) => self.begin(term),
            Pending::Group(term) => {
                self.pending.extend([Pending::Piece(Piece::GroupClose), Pending::Term(term)]);
                Piece::GroupOpen
            }
            Pending::Tail(tail) if tail.shape() != Shape::List => {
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
