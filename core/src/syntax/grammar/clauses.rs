//! Where one statement ends and the next begins.
//!
//! What stands between them is dropped: stops, commas, "and", labels, and sets with their names. A
//! line continues the clause before it when that is plainly unfinished.

use alloc::vec::Vec;
use core::ops::Range;

use super::lexeme::{Lexeme, cover, outermost};
use super::{brackets, labels};
use crate::data::words::CONNECTIVES;
use crate::diagnostics::reason::Fault;
use crate::syntax::lex::token::TokenKind::{
    And, Arrow, Comma, Index, Keyword, ListOpen, Name, Open, Operator, Other, Prompt, SetClose,
    SetOpen, Stop,
};

/// The lexemes of one statement.
#[derive(Clone, Debug)]
pub(crate) struct Clause {
    /// Their positions. There is at least one.
    pub(crate) range: Range<usize>,
    /// The bytes of the labels before it.
    pub(crate) label: Option<Range<usize>>,
}

/// The clauses of `lexemes`. A set that is never closed goes to `errors`.
pub(super) fn split(
    lexemes: &[Lexeme],
    arrows_make_rules: bool,
    errors: &mut Vec<Fault>,
) -> Vec<Clause> {
    let (clauses, state) = (Vec::new(), State::default());
    let mut splitter = Splitter { lexemes, arrows_make_rules, clauses, range: 0..0, state };
    let mut unclosed = None;
    while let Some(next) = lexemes.get(splitter.range.end) {
        splitter.step(next);
        if next.kind == SetOpen && next.is_unmatched && splitter.range.is_empty() {
            unclosed = Some(next);
        }
    }
    splitter.end(0);
    errors.extend(unclosed.map(|open| brackets::unclosed(&[open], cover(lexemes).end)));
    splitter.clauses
}

struct Splitter<'t, 'a> {
    lexemes: &'t [Lexeme<'a>],
    arrows_make_rules: bool,
    clauses: Vec<Clause>,
    /// The clause so far, which ends at the next lexeme.
    range: Range<usize>,
    state: State,
}

/// What the clause so far has.
#[derive(Default)]
struct State {
    label: Option<Range<usize>>,
    has_sign: bool,
    /// An arrow that makes it a rule, unless a sign follows.
    has_arrow: bool,
    /// A bracket of a term that is never closed. It reaches to the next sign.
    is_open: bool,
}

impl<'t, 'a> Splitter<'t, 'a> {
    fn taken(&self) -> &'t [Lexeme<'a>] {
        &self.lexemes[self.range.clone()]
    }

    fn rest(&self) -> &'t [Lexeme<'a>] {
        &self.lexemes[self.range.end..]
    }

    fn is_signed(&self) -> bool {
        self.state.has_sign || self.state.has_arrow
    }

    fn step(&mut self, next: &Lexeme) {
        if next.begins_line && !self.range.is_empty() && !self.is_continued_by(next) {
            return self.end(0);
        }
        if self.range.is_empty()
            && let Some(length) = labels::length(self.rest())
        {
            let label = cover(&self.rest()[..length]);
            self.state.label.get_or_insert(label.clone()).end = label.end;
            return self.end(length);
        }
        let is_declaring = self.taken().first().is_some_and(|first| first.kind == Keyword);
        let is_outside = !self.state.is_open && !is_declaring;
        let may_end = is_outside && (self.is_signed() || self.range.is_empty());
        let ends = match next.kind {
            Stop | Prompt => true,
            Comma | And => may_end,
            Name => may_end && self.is_connective(),
            SetOpen => is_outside && self.drop_name_of_set(),
            SetClose => !is_declaring && !next.is_unmatched,
            Other if next.text == "?" => {
                self.rest().get(1).is_none_or(|it| it.begins_line || it.kind == SetClose)
            }
            Other if next.is(r"∅ \emptyset \varnothing") => {
                may_end && self.range.end > 0 && self.drop_name_of_set()
            }
            _ => false,
        };
        if ends {
            return self.end(1);
        }
        self.range.end += next.size;
        self.state.has_sign |= next.kind.is_sign();
        self.state.has_arrow |= self.arrows_make_rules && next.is_arrow() && !self.state.is_open;
        self.state.is_open &= !next.kind.is_sign();
        self.state.is_open |= next.is_unmatched && matches!(next.kind, Open | ListOpen);
    }

    /// Ends the clause, and passes over `length` lexemes. A label waits for a clause.
    fn end(&mut self, length: usize) {
        let mut label = self.state.label.take();
        if !self.range.is_empty() {
            self.clauses.push(Clause { range: self.range.clone(), label: label.take() });
        }
        self.state = State { label, ..State::default() };
        self.range = self.range.end + length..self.range.end + length;
    }

    /// A statement has one sign, so a line with a second starts afresh.
    fn is_continued_by(&self, next: &Lexeme) -> bool {
        let (first, last) = (&self.taken()[0], &self.lexemes[self.range.end - 1]);
        if first.kind == Keyword {
            let mut line =
                self.rest().iter().enumerate().take_while(|(at, it)| *at == 0 || !it.begins_line);
            return last.kind == Comma
                && line.all(|(_, it)| matches!(it.kind, Name | Index | Comma | SetClose));
        }
        let is_call = (last.kind, next.kind) == (Name, Open) && self.arrows_make_rules;
        if (self.state.has_sign || (self.state.has_arrow && is_call)) && self.has_sign_ahead() {
            return false;
        }
        let is_infix = next.operator().is_some_and(|operator| !operator.is_prefix);
        let is_joined = last.kind == Comma || (self.range.len() > 1 && last.is(CONNECTIVES));
        self.state.is_open
            || is_call
            || last.kind.is_sign()
            || last.kind == Operator
            || (last.text == ":" && next.kind == SetOpen)
            || next.kind.is_sign()
            || ((is_infix || (is_joined && !self.is_signed()))
                && labels::length(self.rest()).is_none())
    }

    /// Whether the line has a sign before anything that could end the statement.
    fn has_sign_ahead(&self) -> bool {
        let goes_on = |&(at, it): &(usize, &Lexeme)| {
            let parts = matches!(it.kind, Comma | And | Stop | Prompt | SetOpen | SetClose)
                || (at > 0 && it.is(CONNECTIVES));
            (at == 0 || !it.begins_line) && (!parts || self.state.is_open)
        };
        outermost(self.rest()).take_while(goes_on).any(|(_, it)| it.kind.is_sign())
    }

    /// Whether the next lexeme is an "and" between two statements.
    fn is_connective(&self) -> bool {
        let [word, next, ..] = self.rest() else { return false };
        let follows_term = self.taken().last().map(|last| last.kind.ends_term());
        let begins_statement = || match next.kind {
            Open => !word.touches(next) && !self.is_function(word),
            Operator if next.operator().is_some_and(|it| it.is_prefix) => {
                next.begins_line || self.rest().get(2).is_some_and(|it| next.touches(it))
            }
            kind => matches!(kind, Name | SetOpen | ListOpen | Other | Stop),
        };
        word.is(CONNECTIVES) && follows_term.unwrap_or_else(begins_statement)
    }

    /// Whether the `word` of `and (p,q)` is a function. It is if the statement before begins alike,
    /// or if it begins an equation that has no operator and no tuple.
    fn is_function(&self, word: &Lexeme) -> bool {
        let ends = |&(at, it): &(usize, &Lexeme)| {
            at > 0 && (it.begins_line || matches!(it.kind, Stop | Comma))
        };
        let length = outermost(self.rest()).find(ends).map_or(self.rest().len(), |(at, _)| at);
        let mut pairs = self.rest()[..length].array_windows();
        let is_plain = |[before, it]: &[Lexeme; 2]| {
            it.kind != Operator && (it.kind != Open || before.kind.ends_term())
        };
        self.clauses.last().is_none_or(|last| self.lexemes[last.range.start].text == word.text)
            || (self.has_sign_ahead() && pairs.all(is_plain))
    }

    /// Drops the `U =` before a set. Returns false if the set stands where a term should.
    fn drop_name_of_set(&mut self) -> bool {
        let Some((sign, name)) = self.taken().split_last() else { return true };
        if !sign.is_any_sign() && sign.text != ":" {
            return true;
        }
        let is_named = !matches!(sign.kind, Arrow | Operator)
            && name
                .iter()
                .all(|it| matches!(it.kind, Name | Index | Other | Operator) || it.text == "~");
        if is_named {
            self.range.start = self.range.end;
        }
        is_named
    }
}
