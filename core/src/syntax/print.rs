//! Terms to `.su` text. Every other notation is made from that text.

use alloc::{borrow::Cow, format, string::String, vec, vec::Vec};
use core::fmt::Write;

use crate::schema::Schema;
use crate::term::{CONS, Equation, NIL, Symbol, Term, TermId, Terms, Var};

/// Where terms may be elided, so may a name of more characters than this.
const LONG_NAME: usize = 200;

/// How a printed index follows from the index in the term.
#[derive(Clone, Copy, Debug)]
pub(crate) enum Indices {
    /// The index plus this much.
    Shifted(u64),
    /// `stride·letter + shift + index`, as in `2k+1`.
    Linear { letter: char, stride: u64, shift: u64 },
}

/// What is still to be printed of a term.
#[derive(Clone, Copy)]
enum Part {
    Term(TermId),
    /// The rest of a list whose first members are printed.
    Tail(TermId),
    Mark(char),
}

/// Prints terms, with `…` for the deepest parts of those that have more than `limit` symbols.
#[derive(Clone, Copy)]
pub(crate) struct Printer<'a> {
    terms: &'a Terms,
    schema: &'a Schema,
    limit: usize,
}

impl<'a> Printer<'a> {
    /// Never elides, so it is only for terms of the input.
    pub(crate) fn whole(terms: &'a Terms, schema: &'a Schema) -> Self {
        Self { terms, schema, limit: usize::MAX }
    }

    /// For a term inside a sentence.
    pub(crate) fn brief(terms: &'a Terms, schema: &'a Schema) -> Self {
        Self { terms, schema, limit: 16 }
    }

    /// For a list of `count` terms, which together stay within a few megabytes.
    pub(crate) fn for_list(terms: &'a Terms, schema: &'a Schema, count: usize) -> Self {
        Self { terms, schema, limit: (1_000_000 / count.max(1)).clamp(40, 10_000) }
    }

    pub(crate) fn name(&self, symbol: Symbol) -> Cow<'a, str> {
        let name = self.terms.name(symbol);
        let is_long = name.len() > LONG_NAME && self.limit < usize::MAX;
        match is_long.then(|| name.char_indices().nth(LONG_NAME)).flatten() {
            Some((end, _)) => format!("{}…", &name[..end]).into(),
            None => name.into(),
        }
    }

    pub(crate) fn equation(&self, (left, right): Equation) -> String {
        format!("{} =?= {}", self.term(left), self.term(right))
    }

    pub(crate) fn var(&self, var: Var) -> String {
        self.var_with(var, Indices::Shifted(0))
    }

    pub(crate) fn var_with(&self, var: Var, indices: Indices) -> String {
        let mut text = String::new();
        self.write_var(&mut text, var, indices);
        text
    }

    pub(crate) fn term(&self, term: TermId) -> String {
        self.term_with(term, Indices::Shifted(0))
    }

    pub(crate) fn term_with(&self, term: TermId, indices: Indices) -> String {
        let fits = self.depth_that_fits(term);
        let mut text = String::new();
        let mut pending = vec![(Part::Term(term), 0)];
        while let Some((part, depth)) = pending.pop() {
            let (id, is_tail) = match part {
                Part::Mark(mark) => {
                    text.push(mark);
                    continue;
                }
                Part::Term(id) => (id, false),
                Part::Tail(id) => (id, true),
            };
            let name = self.terms.name(self.terms.head(id));
            match (self.terms.get(id), self.terms.args(id)) {
                (_, &[member, tail]) if name == CONS => {
                    text.push(if is_tail { ',' } else { '[' });
                    pending.extend((!is_tail).then_some((Part::Mark(']'), depth)));
                    if depth < fits {
                        pending.extend(
                            [Part::Tail(tail), Part::Term(member)].map(|it| (it, depth + 1)),
                        );
                    } else {
                        text.push('…');
                    }
                }
                _ if is_tail && name == NIL => {}
                _ if is_tail => {
                    pending.extend([Part::Term(id), Part::Mark('|')].map(|it| (it, depth)))
                }
                (Term::Var(var), _) => self.write_var(&mut text, *var, indices),
                (Term::App(head, _), args) => {
                    text.push_str(&self.name(*head));
                    if !args.is_empty() && depth >= fits {
                        text.push_str("(…)");
                    } else if !args.is_empty() {
                        pending.push((Part::Mark(')'), depth));
                        for (position, &arg) in args.iter().enumerate().rev() {
                            let before = Part::Mark(if position == 0 { '(' } else { ',' });
                            pending.extend([Part::Term(arg), before].map(|it| (it, depth + 1)));
                        }
                    }
                }
            }
        }
        text
    }

    /// How many brackets may be open at once without passing the limit.
    fn depth_that_fits(&self, term: TermId) -> usize {
        let (mut level, mut symbols, mut depth) = (vec![term], 1, 0);
        let mut below = Vec::new();
        while !level.is_empty() {
            symbols += level.iter().map(|&id| self.terms.args(id).len() as u64).sum::<u64>();
            if symbols > self.limit as u64 {
                break;
            }
            below.extend(level.drain(..).flat_map(|id| self.terms.args(id)));
            core::mem::swap(&mut level, &mut below);
            depth += 1;
        }
        depth
    }

    fn write_var(&self, text: &mut String, var: Var, indices: Indices) {
        let (open, close) = match (self.schema.is_recursive(var.symbol), indices) {
            (false, _) => ("[", "]"),
            (true, Indices::Shifted(_)) => ("_", ""),
            (true, Indices::Linear { .. }) => ("_{", "}"),
        };
        text.push_str(&self.name(var.symbol));
        if self.terms.is_unindexed(var.symbol) {
            return;
        }
        text.push_str(open);
        // Writing to a string cannot fail.
        let _ = match indices {
            Indices::Shifted(by) => write!(text, "{}", var.index + by),
            Indices::Linear { letter, stride, shift } => match (stride, var.index + shift) {
                (1, 0) => write!(text, "{letter}"),
                (1, index) => write!(text, "{letter}+{index}"),
                (_, 0) => write!(text, "{stride}{letter}"),
                (_, index) => write!(text, "{stride}{letter}+{index}"),
            },
        };
        text.push_str(close);
    }
}
