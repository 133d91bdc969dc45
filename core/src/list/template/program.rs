//! A template, as the steps that write it out.

use alloc::{string::String, vec::Vec};
use core::ops::Range;

use super::sum::Sum;
use crate::arena::term::IndexSet;
use crate::diagnostics::reason::Fault;

/// The position of a passage in [`Program::passages`].
pub(super) type PassageId = usize;

#[derive(Clone, Debug, Default)]
pub(super) struct Program {
    /// The first is the problem. The others are arguments, and the right sides of cases.
    pub(super) passages: Vec<Passage>,
    pub(super) definitions: Vec<Definition>,
    pub(super) warnings: Vec<Fault>,
    /// The parameters that make a difference.
    pub(super) used: IndexSet<char>,
}

/// A stretch of the text, with holes.
#[derive(Clone, Debug, Default)]
pub(super) struct Passage {
    /// Each with its place in the text.
    pub(super) steps: Vec<(Step, Range<usize>)>,
    /// The definition and the case on whose right side it stands, if it does.
    pub(super) case: Option<(usize, usize)>,
}

#[derive(Clone, Debug)]
pub(super) enum Step {
    /// The text as it is.
    Copy,
    /// A bracket that keeps a term together, wherever it is put.
    Bracket(&'static str),
    /// An index, which in a rule may be added to the `counter`.
    Index { sum: Sum, counter: Option<char>, is_bracketed: bool },
    /// The further argument at this position, of the case that it stands in.
    Argument(usize),
    /// `F(count, arguments…)`
    Call { definition: usize, count: Sum, arguments: Vec<PassageId> },
    /// `symbol^count(argument)`
    Power { symbol: String, count: Sum, argument: PassageId },
}

/// A term that is defined by recursion on its first argument. Each count has a case.
#[derive(Clone, Debug)]
pub(super) struct Definition {
    pub(super) name: String,
    pub(super) cases: Vec<Case>,
}

/// `F(offset, …) := body`, or `F(counter + offset, …) := body`.
#[derive(Clone, Debug)]
pub(super) struct Case {
    pub(super) counter: Option<char>,
    pub(super) offset: i64,
    /// The names of its further arguments.
    pub(super) arguments: Vec<String>,
    pub(super) body: PassageId,
    /// The place of its left side.
    pub(super) span: Range<usize>,
}

impl Definition {
    /// The case for `count`. One for that very number goes before the one with a counter.
    pub(super) fn case(&self, count: i64) -> Option<&Case> {
        let own = self.cases.iter().find(|it| it.counter.is_none() && it.offset == count);
        own.or_else(|| self.cases.iter().find(|it| it.counter.is_some() && it.offset <= count))
    }

    /// The least count that `case` is used for.
    pub(super) fn first_count(&self, case: &Case) -> i64 {
        let is_used = |&count: &i64| self.case(count).is_some_and(|it| it.body == case.body);
        (case.offset..).find(is_used).expect("no two cases have the same left side")
    }
}
