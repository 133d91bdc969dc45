//! Cuts a text into its problems, as they are written.

use alloc::{format, string::String, vec, vec::Vec};
use core::ops::Range;

use super::{comments, labelled};
use crate::diagnostics::reason::Fault;
use crate::problem::Problem;
use crate::syntax::grammar::seams::{self, Seam};
use crate::syntax::lex::lexer::tokens;
use crate::syntax::lex::token::Token;
use crate::syntax::lex::token::TokenKind::{Comment, LineBreak, Markup, Stop};

/// The most options, and `for` lines, that are copied to each problem. There are not so many names for either.
const MAX_SHARED: usize = 52;

/// A problem as it is written. All places are in the whole text.
#[derive(Default)]
pub(super) struct Part {
    pub(super) heading: Option<String>,
    /// A comment that an empty line sets off above its heading.
    above: Option<String>,
    pub(super) options: Vec<String>,
    /// Where the comments start that give those three.
    comments: Vec<usize>,
    /// Its `for` lines.
    pub(super) ranges: Vec<Range<usize>>,
    /// All else, from its first statement to its last.
    pub(super) code: Vec<Range<usize>>,
    pub(super) span: Range<usize>,
}

impl Part {
    /// All of `text`, just as it is.
    pub(super) fn whole(text: &str) -> Self {
        let span = 0..text.len();
        Self { code: vec![span.clone()], span, ..Self::default() }
    }

    /// Takes in the `comment` at `start`. The heading is the first of those just above the code.
    fn take_in(&mut self, comment: &str, start: usize, follows_empty_line: bool) {
        let options = comments::options(comment);
        let is_due = self.code.is_empty() && (self.heading.is_none() || follows_empty_line);
        let heading = comments::heading(comment).filter(|_| is_due);
        self.comments.extend((heading.is_some() || !options.is_empty()).then_some(start));
        self.options.extend(options);
        self.options.truncate(MAX_SHARED);
        if let Some(earlier) = heading.and_then(|it| self.heading.replace(it)) {
            self.above.get_or_insert(earlier);
        }
    }
}

/// The parts of a text.
#[derive(Default)]
pub(super) struct Parts {
    pub(super) title: Option<String>,
    pub(super) parts: Vec<Part>,
    pub(super) warnings: Vec<Fault>,
    /// Where the comments start that are headings or hold options.
    pub(super) headings: Vec<usize>,
}

/// The parts of `text`, if it is a list. One that can be read as a single problem is not.
pub(super) fn of(text: &str) -> Option<Parts> {
    let tokens: Vec<_> = tokens(text).collect();
    let seams = seams::find(text, &tokens);
    if !seams.is_empty() && text.parse::<Problem>().is_ok() {
        return None;
    }
    let dividers = seams.iter().filter(|it| matches!(it, Seam::Divider(_))).map(Seam::span);
    let starts = [0].into_iter().chain(dividers.clone().map(|divider| divider.end));
    let ends = dividers.map(|divider| divider.start).chain([text.len()]);
    let sections: Vec<_> = starts.zip(ends).map(|(start, end)| start..end).collect();

    let cutter = Cutter { text, tokens: &tokens, seams: &seams };
    let mut list = Parts::default();
    let mut for_all = Vec::new();
    for section in &sections {
        let mut part = cutter.part(section.clone());
        list.headings.append(&mut part.comments);
        list.title = list.title.or(part.above.take().filter(|_| section.start == 0));
        if !part.code.is_empty() || !part.ranges.is_empty() {
            cutter.add(part, sections.len() == 1, &mut list);
        } else if section.start == 0 {
            (list.title, for_all) = (list.title.or(part.heading), part.options);
        }
    }
    list.parts.iter_mut().for_each(|part| drop(part.options.splice(..0, for_all.clone())));
    (!seams.is_empty() || list.parts.len() > 1).then_some(list)
}

struct Cutter<'a> {
    text: &'a str,
    tokens: &'a [Token],
    seams: &'a [Seam],
}

/// Those of `items` that start within `span`. They are in the order of the text.
fn within<'a, T>(items: &'a [T], span: &Range<usize>, start: fn(&T) -> usize) -> &'a [T] {
    let before = |at| items.partition_point(|it| start(it) < at);
    &items[before(span.start)..before(span.end)]
}

impl Cutter<'_> {
    /// Adds `section` to `list`, as several parts if it has labels.
    fn add(&self, section: Part, is_only: bool, list: &mut Parts) {
        let start = section.code.first().map_or(0, |first| first.start);
        let end = section.code.last().map_or(0, |last| last.end);
        let Some(labelled) = labelled::split(&self.text[start..end]) else {
            return list.parts.push(section);
        };
        let placed = |span: &Range<usize>| start + span.start..start + span.end;
        let mut shared = self.part(section.span.start..start + labelled.shared.end);
        let words =
            shared.code.drain(..if labelled.is_heading { shared.code.len() } else { 0 }).next();
        let heading = section
            .heading
            .clone()
            .or_else(|| comments::heading(self.text[words?].trim_end_matches(':')));
        if shared.ranges.len() > MAX_SHARED {
            return list.parts.push(section);
        }
        let prefix = heading.as_ref().filter(|_| !is_only);
        let exercise = |it: &labelled::Exercise| {
            let own = self.part(placed(&it.body));
            Part {
                heading: match (prefix, it.label.clone().or(own.heading)) {
                    (Some(prefix), Some(label)) => Some(format!("{prefix} {label}")),
                    (_, label) => label,
                },
                options: [&shared.options[..], &own.options].concat(),
                ranges: [&shared.ranges[..], &own.ranges].concat(),
                code: [&own.code[..], &shared.code].concat(),
                span: placed(&(it.start..it.body.end)),
                ..Part::default()
            }
        };
        let exercises: Vec<_> = labelled.exercises.iter().map(exercise).collect();
        // One term after each label is a single exercise, even while it has an error.
        let stands_alone = |it: &Part| {
            let is_problem = |own: &Range<usize>| self.text[own.clone()].parse::<Problem>().is_ok();
            !it.ranges.is_empty() || !shared.code.is_empty() || it.code.iter().any(is_problem)
        };
        if !exercises.iter().any(stands_alone) {
            return list.parts.push(section);
        }
        list.title = list.title.take().or(heading.filter(|_| is_only));
        list.parts.extend(exercises);
        list.warnings.push(labelled.reading.moved_by(start));
    }

    /// What stands in `span`, which has no divider.
    fn part(&self, span: Range<usize>) -> Part {
        let mut seams = within(self.seams, &span, |it| it.span().start).iter().peekable();
        let mut part = Part::default();
        let (mut is_open, mut breaks) = (false, 0);
        for token in within(self.tokens, &span, |it| it.span.start) {
            let Token { kind, span: Range { start, end } } = *token;
            if let Some(line) = seams.next_if(|it| it.span().start <= start) {
                part.ranges.push(line.span().clone());
                is_open = false;
            }
            match kind {
                _ if part.ranges.last().is_some_and(|line| start < line.end) => {}
                Comment => part.take_in(&self.text[start..end], start, breaks > 1),
                LineBreak => {}
                Stop if !is_open => {}
                // LaTeX's layout is no statement, but a `$` says how the rest is read.
                Markup if !is_open && &self.text[start..end] != "$" => {}
                _ => {
                    let open = part.code.pop_if(|_| is_open);
                    part.code.push(open.map_or(start, |open| open.start)..end);
                    is_open = true;
                }
            }
            breaks = if kind == LineBreak { breaks + 1 } else { 0 };
        }
        Part { span, ..part }
    }
}
