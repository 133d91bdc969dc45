//! Equations that are solved together, though something between them looks meant to part them.

use alloc::{string::String, vec::Vec};
use core::ops::Range;

use crate::data::words::lists_any_case;
use crate::diagnostics::reason::{Action, Fault, Reason, Remedy};
use crate::syntax::grammar::layout::Layout;
use crate::syntax::grammar::tree::Statement;
use crate::syntax::lex::chars::is_line_break;
use crate::syntax::lex::token::Token;
use crate::syntax::lex::token::TokenKind::{Comment, LineBreak};

/// With a number after it, a comment of such a word is a heading.
const HEADINGS: &str = "problem exercise question task aufgabe exercice ejercicio";

pub(crate) fn find(
    Layout { text, tokens, .. }: &Layout,
    statements: &[Statement],
) -> Option<Fault> {
    let mut ends = statements.iter().filter(|it| it.equates()).map(|it| it.span.end);
    let between = ends.next()?..ends.next_back()?;
    let lines = tokens.split(|it| it.kind == LineBreak).filter_map(|line| mark(text, line));
    let items = tokens.iter().map(|it| it.span.clone()).filter(|it| &text[it.clone()] == r"\item");
    let mut marks: Vec<_> = lines.chain(items).filter(|it| between.contains(&it.start)).collect();
    marks.sort_by_key(|it| it.start);

    let (first, last) = (marks.first()?, marks.last()?);
    let (mut replacement, mut done) = (String::new(), first.start);
    for mark in &marks {
        let begins_line = text[..mark.start].trim_end_matches([' ', '\t']).ends_with(is_line_break);
        replacement
            .extend([&text[done..mark.start], if begins_line { "---\n" } else { "\n---\n" }]);
        done = if is_dashes(&text[mark.clone()]) { mark.end } else { mark.start };
    }
    replacement += &text[done..last.end];
    let remedy = Remedy { span: first.start..last.end, replacement, action: Action::MakeList };
    Some(Fault::new(first.clone(), Reason::SolvedAsOne).or([remedy]))
}

/// The place of `line`, if it is a numbered heading or dashes.
fn mark(text: &str, line: &[Token]) -> Option<Range<usize>> {
    let span = line.first()?.span.start..line.last()?.span.end;
    let said = text[span.clone()].trim_start_matches(['#', '%', '/', ' ']);
    let is_heading = said.split_once(' ').is_some_and(|(word, rest)| {
        line[0].kind == Comment
            && lists_any_case(HEADINGS, word)
            && rest.starts_with(char::is_numeric)
    });
    (is_heading || is_dashes(said)).then_some(span)
}

/// Whether `line` has only dashes, perhaps as a comment. A lone hyphen may be a minus.
fn is_dashes(line: &str) -> bool {
    let line = line.trim_start_matches(['#', '%', '/', ' ']);
    line.len() >= 3 && line.chars().all(|c| "-–— ".contains(c))
}
