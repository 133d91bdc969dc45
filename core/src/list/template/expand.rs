//! Writes a template out, with a stack in the place of recursion.
//!
//! An argument is written out where it is used, so no term is ever held but the result.

use alloc::{format, vec, vec::Vec};
use core::ops::Range;

use super::program::{PassageId, Program, Step};
use super::sum::Sum;
use crate::diagnostics::reason::{Fault, Reason};
use crate::list::group::spelt;
use crate::syntax::lex::index::Index;
use crate::syntax::limits::{MAX_NESTING, MAX_TEXT_BYTES};

/// One use of a case. The first frame is that of the problem itself.
#[derive(Clone, Copy, Default)]
struct Frame<'a> {
    counter: Option<(char, i64)>,
    arguments: &'a [PassageId],
    /// The frame in which those stand.
    caller: usize,
}

enum Task<'a> {
    /// These steps, in the frame at that position.
    Steps(&'a [(Step, Range<usize>)], usize),
    /// So many closing brackets, of the power at that place.
    Close(usize, &'a Range<usize>),
}

/// Hands `emit` the problem for `values` piece by piece, each with the place in `text` that it stands
/// for, and with whether it is a copy of that. It stops short of the limits, and adds the bytes that it has
/// come to to `spent`.
pub(super) fn walk(
    program: &Program,
    text: &str,
    values: &[(char, u64)],
    spent: &mut usize,
    emit: impl FnMut(&str, Range<usize>, bool),
) -> Result<(), Fault> {
    let mut walker = Walker {
        program,
        text,
        values,
        emit,
        frames: vec![Frame::default()],
        tasks: vec![Task::Steps(&program.passages[0].steps, 0)],
        room: MAX_TEXT_BYTES,
        depth: 0,
        outermost: 0..0,
    };
    let walked = walker.run();
    *spent += MAX_TEXT_BYTES - walker.room;
    walked
}

struct Walker<'a, E> {
    program: &'a Program,
    text: &'a str,
    values: &'a [(char, u64)],
    emit: E,
    frames: Vec<Frame<'a>>,
    tasks: Vec<Task<'a>>,
    /// The bytes that are left. A call and an argument each take one, so that the work is bounded.
    room: usize,
    /// How many round brackets are open.
    depth: usize,
    /// The last call or power of the problem itself, which gets the blame for its size.
    outermost: Range<usize>,
}

impl<'a, E: FnMut(&str, Range<usize>, bool)> Walker<'a, E> {
    fn run(&mut self) -> Result<(), Fault> {
        while let Some(task) = self.tasks.pop() {
            match task {
                Task::Steps([], _) => {}
                Task::Steps([(step, span), rest @ ..], frame) => {
                    self.tasks.extend((!rest.is_empty()).then_some(Task::Steps(rest, frame)));
                    self.step(step, span, frame)?;
                }
                Task::Close(count, span) => self.write(")", count, span, false)?,
            }
        }
        Ok(())
    }

    fn step(&mut self, step: &'a Step, span: &'a Range<usize>, frame: usize) -> Result<(), Fault> {
        if frame == 0 && matches!(step, Step::Call { .. } | Step::Power { .. }) {
            self.outermost = span.clone();
        }
        match step {
            Step::Copy => self.write(&self.text[span.clone()], 1, span, true),
            Step::Bracket(bracket) => self.write(bracket, 1, span, false),
            Step::Index { sum, counter, is_bracketed } => {
                let offset = self.value(sum, span, frame)?.unsigned_abs();
                let index = Index { counter: *counter, offset }.after("", *is_bracketed);
                self.write(&index, 1, span, false)
            }
            Step::Argument(at) => {
                let Frame { arguments, caller, .. } = self.frames[frame];
                self.enter(arguments[*at], caller)
            }
            Step::Call { definition, count, arguments } => {
                let count = self.value(count, span, frame)?;
                let case = self.program.definitions[*definition].case(count);
                let case = case.expect("each count has a case");
                let counter = case.counter.map(|letter| (letter, count - case.offset));
                self.frames.push(Frame { counter, arguments, caller: frame });
                self.enter(case.body, self.frames.len() - 1)
            }
            Step::Power { symbol, count, argument } => {
                let count = self.value(count, span, frame)?.try_into().unwrap_or(usize::MAX);
                self.write(&format!("{symbol}("), count, span, false)?;
                self.tasks.push(Task::Close(count, span));
                self.enter(*argument, frame)
            }
        }
    }

    fn enter(&mut self, passage: PassageId, frame: usize) -> Result<(), Fault> {
        self.tasks.push(Task::Steps(&self.program.passages[passage].steps, frame));
        self.spend(1)
    }

    /// Writes `piece` so many `times`.
    fn write(
        &mut self,
        piece: &str,
        times: usize,
        origin: &Range<usize>,
        is_copy: bool,
    ) -> Result<(), Fault> {
        self.spend(piece.len().saturating_mul(times))?;
        let count = |bracket| piece.bytes().filter(|&it| it == bracket).count() * times;
        self.depth = (self.depth + count(b'(')).saturating_sub(count(b')'));
        if self.depth > MAX_NESTING {
            return Err(self.too_large());
        }
        (0..times).for_each(|_| (self.emit)(piece, origin.clone(), is_copy));
        Ok(())
    }

    fn spend(&mut self, bytes: usize) -> Result<(), Fault> {
        self.room = self.room.checked_sub(bytes).ok_or_else(|| self.too_large())?;
        Ok(())
    }

    fn too_large(&self) -> Fault {
        Fault::new(self.outermost.clone(), Reason::ExpansionTooLarge { values: spelt(self.values) })
    }

    /// The value of `sum`, which is not negative. The counter of a case hides a parameter of its name.
    fn value(&self, sum: &Sum, span: &Range<usize>, frame: usize) -> Result<i64, Fault> {
        let parameters = self.values.iter().map(|&(name, value)| (name, value as i64));
        let known = self.frames[frame].counter.into_iter().chain(parameters);
        let reason = match sum.value(|letter| Some(known.clone().find(|it| it.0 == letter)?.1)) {
            Some(value @ 0..) => return Ok(value),
            Some(_) => Reason::BelowZero,
            None => Reason::IndexTooLarge,
        };
        Err(Fault::new(span.clone(), reason))
    }
}
