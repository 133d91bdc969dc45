//! The exercises of a pasted sheet, `(a) … (b) …`.

use alloc::{string::String, vec::Vec};
use core::ops::Range;

use crate::diagnostics::reason::{Fault, Reason};
use crate::problem::Problem;
use crate::syntax::grammar::layout::Layout;
use crate::syntax::grammar::lexeme::{Lexeme, cover, outermost};
use crate::syntax::grammar::{labels, rows};
use crate::syntax::lex::chars::is_line_break;
use crate::syntax::lex::token::TokenKind::{Comma, Equals, Name, Stop};

/// A text that is cut at its labels.
pub(super) struct Labelled {
    /// What stands before the first label. Each exercise has it.
    pub(super) shared: Range<usize>,
    /// Whether that is only words, such as "Unify the following:", and so a heading.
    pub(super) is_heading: bool,
    pub(super) exercises: Vec<Exercise>,
    /// The warning that says so.
    pub(super) reading: Fault,
}

pub(super) struct Exercise {
    /// Its label, unless that is a bullet or a word.
    pub(super) label: Option<String>,
    /// Where that starts.
    pub(super) start: usize,
    pub(super) body: Range<usize>,
}

/// The exercises of `text`, if it has several, and cannot be read as one problem.
pub(super) fn split(text: &str) -> Option<Labelled> {
    let layout = Layout::of_problem(text);
    let mut labels = all_labels(&layout);
    // Before the first number, "Unify" begins the words that introduce the sheet.
    let first = labels.iter().position(|it| numbering(&text[it.clone()]).is_some());
    labels.drain(..first.unwrap_or(0));
    if labels.len() < 2 || text.parse::<Problem>().is_ok() {
        return None;
    }
    let ends = labels[1..].iter().map(|next| next.start).chain([text.len()]);
    let exercise = |(label, end): (&Range<usize>, usize)| Exercise {
        label: numbering(&text[label.clone()]),
        start: label.start,
        body: label.end..end,
    };
    let mut exercises: Vec<_> = labels.iter().zip(ends).map(exercise).collect();
    let mut shared = 0..labels[0].start;
    // An equation there is an exercise that has lost its label.
    if layout.lexemes.iter().any(|it| it.kind == Equals && shared.contains(&it.span.start)) {
        let body = core::mem::take(&mut shared);
        exercises.insert(0, Exercise { label: None, start: 0, body });
    }
    let together = Some(rows::together(text, &labels)).filter(|it| {
        let joined = [&text[..it.span.start], &it.replacement, &text[it.span.end..]].concat();
        joined.parse::<Problem>().is_ok()
    });
    let reading = Fault::new(labels[0].clone(), Reason::ReadAsList { count: exercises.len() });
    let is_heading = are_words(&layout, &shared);
    Some(Labelled { shared, is_heading, exercises, reading: reading.or(together) })
}

/// Whether `span` has words, and nothing that could be a statement or say what a name is.
fn are_words(layout: &Layout, span: &Range<usize>) -> bool {
    let is_word = |it: &Lexeme| {
        let word = it.text.to_lowercase();
        (matches!(it.kind, Name | Comma | Stop) || it.text == ":")
            && !["var", "const", "konst"].iter().any(|stem| word.starts_with(stem))
    };
    let mut lexemes = layout.lexemes.iter().take_while(|it| it.span.start < span.end).peekable();
    lexemes.peek().is_some() && lexemes.all(is_word)
}

/// The labels before clauses, and those further along a line that has begun with one like them.
fn all_labels(layout: &Layout) -> Vec<Range<usize>> {
    let mut before_clauses = layout.clauses.iter().filter_map(|it| it.label.clone()).peekable();
    let (mut found, mut length_on_line) = (Vec::<Range<usize>>::new(), None);
    for (at, lexeme) in outermost(&layout.lexemes) {
        let (before, rest) = layout.lexemes.split_at(at);
        length_on_line = length_on_line.filter(|_| !lexeme.begins_line);
        let is_apart = |last: &Lexeme| last.kind.ends_term() && !last.touches(lexeme);
        let is_past = found.last().is_none_or(|last| last.end < lexeme.span.start);
        if let Some(label) = before_clauses.next_if(|it| it.start <= lexeme.span.start) {
            length_on_line = labels::length(rest).filter(|&length| length > 1);
            let last_line =
                layout.text[label.clone()].rsplit(is_line_break).next().unwrap_or_default();
            found.extend(is_past.then_some(label.end - last_line.trim_start().len()..label.end));
        } else if let Some(length) = length_on_line
            && is_past
            && before.last().is_some_and(is_apart)
            && labels::length(rest) == Some(length)
        {
            found.push(cover(&rest[..length]));
        }
    }
    found
}

/// The `(b)` of `(b) Unify`, or of LaTeX's `[(b)]`.
fn numbering(label: &str) -> Option<String> {
    let first = label.split_whitespace().next()?.trim_matches(['[', ']']);
    let is_word = first.len() > 2 && first.trim_end_matches(':').chars().all(char::is_alphabetic);
    (first.contains(char::is_alphanumeric) && !is_word).then(|| first.into())
}
