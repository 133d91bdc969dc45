//! The text of a template to its [`Program`], with a list of jobs in the place of recursion.

use alloc::{format, vec, vec::Vec};
use core::ops::Range;

use super::definitions::{self, arguments};
use super::holes::{Hole, around, as_term};
use super::program::{Case, Passage, PassageId, Program, Step};
use super::slips;
use super::spelling::{Power, power, unbracketed};
use super::sum::{Sum, plain};
use crate::diagnostics::reason::{Fault, Reason};
use crate::list::group::Parameter;
use crate::syntax::grammar::brackets;
use crate::syntax::grammar::layout::Layout;
use crate::syntax::grammar::lexeme::{Lexeme, cover};
use crate::syntax::lex::chars::is_prime;
use crate::syntax::lex::token::TokenKind::{Binds, Equals, Index, Keyword, Name, Open, Operator};
use crate::syntax::limits::{MAX_CASES, MAX_WARNINGS};

/// A step, where it stands, and how many lexemes it takes.
type Found = (Step, Range<usize>, usize);

/// Lexemes whose steps are still to be added to a passage.
#[derive(Clone, Copy)]
struct Job<'t, 'a> {
    lexemes: &'t [Lexeme<'a>],
    passage: PassageId,
    /// Whether an index may have a counter of its own, as in a rule.
    may_count: bool,
}

struct Compiler<'t, 'a> {
    text: &'a str,
    parameters: &'t [Parameter],
    program: Program,
    jobs: Vec<Job<'t, 'a>>,
}

pub(super) fn program(text: &str, parameters: &[Parameter]) -> Result<Program, Vec<Fault>> {
    let layout = Layout::of_problem(text);
    let program = Program { passages: vec![Passage::default()], ..Program::default() };
    let mut compiler = Compiler { text, parameters, program, jobs: Vec::new() };

    let (mut errors, mut statements, mut cut) = (Vec::new(), Vec::new(), Vec::new());
    for clause in (0..layout.clauses.len()).map(|at| layout.clause(at)) {
        let sign = layout.sign(clause);
        if let Some(at) = sign.filter(|&at| clause[at].kind == Binds) {
            cut.push(cover(clause));
            errors.extend(compiler.define(clause, at).err());
        } else {
            let may_count = sign.map_or(clause[0].kind == Keyword, |at| clause[at].kind != Equals);
            statements.push(Job { lexemes: clause, passage: 0, may_count });
        }
    }
    if errors.is_empty() {
        let defined = &compiler.program.definitions;
        errors.extend(defined.iter().filter_map(definitions::gap));
        errors.extend(
            statements.iter().filter_map(|it| definitions::unsigned(&layout, it.lexemes, defined)),
        );
    }
    if errors.is_empty() {
        let clauses = Vec::from_iter(statements.iter().map(|it| it.lexemes));
        compiler.program.warnings = slips::find(&layout, &clauses, &compiler.program.definitions);
        errors = compiler.finish(statements, &cut);
    }
    compiler.program.warnings.truncate(MAX_WARNINGS);
    if errors.is_empty() { Ok(compiler.program) } else { Err(errors) }
}

impl<'t, 'a> Compiler<'t, 'a> {
    /// Takes in the case `clause`, which has its sign at `sign`.
    fn define(&mut self, clause: &'t [Lexeme<'a>], sign: usize) -> Result<(), Fault> {
        let (left, right) = (&clause[..sign], &clause[sign + 1..]);
        let fault = |span, reason| Err(Fault::new(span, reason));
        [left, right].into_iter().try_for_each(brackets::check)?;
        if let Some(second) = right.iter().find(|it| it.kind.is_sign()) {
            return fault(second.span.clone(), Reason::TwoSigns);
        }
        if right.is_empty() {
            return fault(clause[sign].span.clone(), Reason::MissingTerm(":=".into()));
        }
        let body = self.program.passages.len();
        if body > MAX_CASES {
            return fault(cover(left), Reason::TooManyCases);
        }
        let Some((name, case)) = definitions::head(self.text, left, body) else {
            return fault(cover(&clause[..=sign]), Reason::BadCase);
        };
        let case = definitions::add(&mut self.program.definitions, name, case)?;
        self.passage(right, Some(case), false);
        Ok(())
    }

    /// Compiles the `statements`, which are the text less what is `cut`, and all that they lead to.
    fn finish(&mut self, statements: Vec<Job<'t, 'a>>, cut: &[Range<usize>]) -> Vec<Fault> {
        let line = |span: &Range<usize>| {
            let after = &self.text[span.end..];
            let end = self.text.len() - after.trim_start_matches([' ', ';', '\r', '\n']).len();
            (None, span.start..end)
        };
        let (mut holes, mut errors) = (Vec::from_iter(cut.iter().map(line)), Vec::new());
        for statement in statements {
            let sides = statement.lexemes.split(|it| it.kind.is_sign());
            match sides
                .into_iter()
                .try_for_each(brackets::check)
                .and_then(|()| self.holes(statement))
            {
                Ok(found) => holes.extend(found),
                Err(fault) => errors.push(fault),
            }
        }
        holes.sort_by_key(|(_, span)| span.start);
        self.program.passages[0].steps = around(0..self.text.len(), holes);

        while let Some(job) = self.jobs.pop() {
            match self.holes(job) {
                Ok(holes) => self.program.passages[job.passage].steps = as_term(job.lexemes, holes),
                Err(fault) => errors.push(fault),
            }
        }
        errors
    }

    /// A new passage, which will hold the term `lexemes`.
    fn passage(
        &mut self,
        lexemes: &'t [Lexeme<'a>],
        case: Option<(usize, usize)>,
        may_count: bool,
    ) -> PassageId {
        let passage = self.program.passages.len();
        self.program.passages.push(Passage { steps: Vec::new(), case });
        self.jobs.push(Job { lexemes, passage, may_count });
        passage
    }

    /// What is not to be copied of `job`, in order.
    fn holes(&mut self, job: Job<'t, 'a>) -> Result<Vec<Hole>, Fault> {
        let (mut holes, mut rest) = (Vec::new(), job.lexemes);
        while let Some(first) = rest.first() {
            let job = Job { lexemes: rest, ..job };
            let hole = match first.kind {
                Name => self.name(job)?,
                Index => self.index(job)?,
                _ => None,
            };
            rest = &rest[hole.as_ref().map_or(1, |(.., length)| *length)..];
            holes.extend(hole.map(|(step, span, _)| (Some(step), span)));
        }
        Ok(holes)
    }

    /// The case that `job` stands in, if any.
    fn case(&self, job: Job) -> Option<&Case> {
        let (definition, case) = self.program.passages[job.passage].case?;
        Some(&self.program.definitions[definition].cases[case])
    }

    /// Whether `letter` stands for a number in `job`. An argument hides a parameter of its name.
    fn is_number(&self, letter: char, job: Job) -> bool {
        let case = self.case(job);
        let is_argument = case.is_some_and(|it| it.arguments.contains(&letter.into()));
        case.is_some_and(|it| it.counter == Some(letter))
            || (!is_argument && self.parameters.iter().any(|it| it.name == letter))
    }

    /// `sum`, which stands at `span`, if it was read and all its letters stand for numbers.
    fn known(&mut self, sum: Option<Sum>, span: &Range<usize>, job: Job) -> Result<Sum, Fault> {
        let sum = sum.ok_or_else(|| Fault::new(span.clone(), Reason::NotASum))?;
        if let Some(letter) = sum.letters().find(|&it| !self.is_number(it, job)) {
            return Err(Fault::new(span.clone(), Reason::UnknownParameter(letter)));
        }
        let counter = self.case(job).and_then(|it| it.counter);
        self.program.used.extend(sum.letters().filter(|&it| Some(it) != counter));
        Ok(sum)
    }

    /// The hole that begins with the name at the start of `job`, if one does.
    fn name(&mut self, job: Job<'t, 'a>) -> Result<Option<Found>, Fault> {
        let (lexeme, next) = (&job.lexemes[0], job.lexemes.get(1).map(|it| it.kind));
        let power = power(self.text, job.lexemes);
        let name = power.as_ref().map_or_else(|| lexeme.word(), |it| it.symbol.clone());
        let fault = |reason| Err(Fault::new(lexeme.span.clone(), reason));
        if let Some(at) =
            self.case(job).and_then(|it| it.arguments.iter().position(|it| *it == name))
        {
            return match next {
                _ if power.is_some() || next == Some(Open) => {
                    fault(Reason::MarkedFunction { name })
                }
                Some(Index) => fault(Reason::AloneAndCounted { name }),
                _ => Ok(Some((Step::Argument(at), lexeme.span.clone(), 1))),
            };
        }
        if let Some(definition) = self.program.definitions.iter().position(|it| it.name == name) {
            return self.call(definition, job).map(Some);
        }
        if let Some(power) = power {
            return self.power(power, job).map(Some);
        }
        let is_bare = !matches!(next, Some(Open | Index));
        let letter = name.parse().ok().filter(|&it| is_bare && self.is_number(it, job));
        let warning = |letter| Fault::new(lexeme.span.clone(), Reason::ParameterAsTerm(letter));
        self.program.warnings.extend(letter.map(warning));
        Ok(None)
    }

    fn call(&mut self, definition: usize, job: Job<'t, 'a>) -> Result<Found, Fault> {
        let all = arguments(&job.lexemes[1..]).unwrap_or_default();
        let called = &self.program.definitions[definition];
        let (here, before) = (all.len(), 1 + called.cases[0].arguments.len());
        if here != before {
            let reason = Reason::TwoArities { name: called.name.clone(), here, before };
            return Err(Fault::new(job.lexemes[0].span.clone(), reason));
        }
        if let Some(anonymous) = all.iter().copied().flatten().find(|it| it.text == "_") {
            return Err(Fault::new(anonymous.span.clone(), Reason::AnonymousArgument));
        }
        let count = self.known(Sum::read(&self.text[cover(all[0])]), &cover(all[0]), job)?;
        let case = self.program.passages[job.passage].case;
        let arguments = all[1..].iter().map(|it| self.passage(it, case, job.may_count)).collect();
        let length = 1 + job.lexemes[1].size;
        Ok((Step::Call { definition, count, arguments }, cover(&job.lexemes[..length]), length))
    }

    fn power(&mut self, power: Power, job: Job<'t, 'a>) -> Result<Found, Fault> {
        let Power { symbol, exponent, length } = power;
        let span = cover(&job.lexemes[..length]);
        let count = self.known(exponent, &span, job)?;
        let Some(&[argument]) = arguments(&job.lexemes[length..]).as_deref() else {
            return Err(Fault::new(span, Reason::BadPower));
        };
        let case = self.program.passages[job.passage].case;
        let argument = self.passage(argument, case, job.may_count);
        let length = length + job.lexemes[length].size;
        Ok((Step::Power { symbol, count, argument }, cover(&job.lexemes[..length]), length))
    }

    /// The hole for the index at the start of `job`, unless that is to be left to the reader.
    fn index(&mut self, job: Job) -> Result<Option<Found>, Fault> {
        let lexeme = &job.lexemes[0];
        let spelling = lexeme.text.trim_end_matches(is_prime);
        let span = lexeme.span.start..lexeme.span.start + spelling.len();
        let (inside, is_closed) = unbracketed(spelling.trim_start_matches('_'));
        let has_number = |text: &str| plain(text).chars().any(|it| self.is_number(it, job));
        if let [_, sign @ Lexeme { kind: Operator, .. }, next, ..] = job.lexemes
            && !is_closed
            && lexeme.touches(sign)
        {
            let sum = format!("{}{}{}", plain(inside), sign.text, next.text);
            if has_number(&sum) && Sum::read(&sum).is_some() {
                let (span, meant) = (span.start..next.span.end, format!("_{{{sum}}}"));
                let reason = Reason::LooseIndex { meant: meant.clone() };
                return Err(Fault::new(span.clone(), reason).or_write(span, meant));
            }
        }
        let is_head = job.may_count && job.lexemes.get(1).is_some_and(Lexeme::is_any_sign);
        if let Some(letter) =
            plain(inside).parse().ok().filter(|&it| is_head && self.is_number(it, job))
        {
            return Err(Fault::new(span, Reason::ParameterCounts(letter)));
        }
        let sum = Sum::read(inside);
        let free = sum.iter().flat_map(Sum::letters).find(|&it| !self.is_number(it, job));
        let is_unknown = free.is_some() && !job.may_count;
        if !has_number(inside) && !is_unknown {
            return Ok(None);
        }
        let counter = free.filter(|_| job.may_count);
        let rest = counter.and_then(|counter| sum.as_ref()?.without(counter));
        let sum = self.known(rest.or(sum), &span, job)?;
        Ok(Some((Step::Index { sum, counter, is_bracketed: spelling.starts_with('[') }, span, 1)))
    }
}
