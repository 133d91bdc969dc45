//! Terms without a sign, and the labels of a sheet: whether they make one exercise.
//!
//! One row of terms does, and so does one term on each line. Anything more could be several
//! exercises, which must not be solved as one.

use alloc::{string::String, vec::Vec};
use core::ops::Range;

use super::layout::Layout;
use super::tree::{Form, Statement};
use crate::data::words::{is_base, is_constructor};
use crate::diagnostics::reason::{Action, Fault, Reason, Remedy};
use crate::syntax::lex::chars::is_line_break;
use crate::syntax::lex::token::TokenKind::{Binds, Equals, Name};

/// The positions of the rows that are no part of an exercise. There is a statement for each clause.
pub(crate) fn strays(layout: &Layout, statements: &[Statement]) -> Vec<usize> {
    let rows: Vec<_> = rows(statements).collect();
    let lexemes = |at: usize| layout.clause(at);
    let has_equation = (0..statements.len()).any(|at| match statements[at].form {
        Form::Broken(_) => lexemes(at).iter().any(|it| matches!(it.kind, Equals | Binds)),
        ref form => matches!(form, Form::Equation { .. } | Form::Call),
    });
    let is_broken = statements.iter().any(|it| matches!(it.form, Form::Broken(_)));
    let is_alone = matches!(rows[..], [(_, 0 | 1)]) && !is_broken;
    // A heading, or the number of a page.
    let is_words = |at| {
        let is_word = |word: String| {
            let is_number = word.starts_with(char::is_numeric);
            (word.chars().count() > 2 || is_number) && !is_base(&word) && !is_constructor(&word)
        };
        (lexemes(at).len() > 1 || rows.len() > 2)
            && lexemes(at).iter().all(|it| it.kind == Name && is_word(it.word()))
    };
    let is_stray = |&&(at, count): &&_| has_equation || is_alone || (count == 1 && is_words(at));
    rows.iter().filter(is_stray).map(|&(at, _)| at).collect()
}

/// The position of each row, and how many terms it has.
fn rows(statements: &[Statement]) -> impl Iterator<Item = (usize, usize)> {
    statements.iter().enumerate().filter_map(|(at, statement)| match statement.form {
        Form::Terms(count) => Some((at, count)),
        _ => None,
    })
}

/// Makes one statement of all the rows. There is a statement for each clause, and none is broken.
pub(crate) fn join(layout: &Layout, statements: &mut Vec<Statement>) -> Result<(), Fault> {
    let rows: Vec<_> = rows(statements).collect();
    let labels: Vec<_> = layout.clauses.iter().filter_map(|it| it.label.clone()).collect();
    let Some(&[(first, _), (second, _)]) = rows.first_chunk() else {
        return if labels.len() > 1 { Err(several(layout.text, &labels)) } else { Ok(()) };
    };
    // What sets a row off: a label, or an empty line before it.
    let is_labelled = |at: usize| layout.clauses[at].label.is_some();
    let is_spaced = |at: usize| {
        let gap = layout.text[statements[at - 1].span.end..statements[at].span.start]
            .replace("\r\n", "\n");
        gap.split(is_line_break).skip(1).filter(|line| line.trim().is_empty()).count() > 1
    };
    let differs = |&&(at, count): &&(usize, usize)| {
        let is_labelled_alike =
            is_labelled(at) == is_labelled(second) && (is_labelled(first) || !is_labelled(at));
        count > 1 || rows[0].1 > 1 || !is_labelled_alike || is_spaced(at) != is_spaced(second)
    };
    if let Some(&(at, _)) = rows[1..].iter().find(differs) {
        return Err(Fault::new(statements[at].span.clone(), Reason::SeveralExercises));
    }
    let span = statements[first].span.start..statements[rows[rows.len() - 1].0].span.end;
    let joined = statements.extract_if(.., |it| matches!(it.form, Form::Terms(_)));
    let nodes = joined.flat_map(|row| row.nodes).collect();
    statements.insert(first, Statement { form: Form::Terms(rows.len()), nodes, span });
    Ok(())
}

/// The error for equations that each have one of `labels`.
fn several(text: &str, labels: &[Range<usize>]) -> Fault {
    Fault::new(labels[1].clone(), Reason::SeveralExercises).or([together(text, labels)])
}

/// The edit that removes `labels`. Where one stood within a line, it ends that line.
pub(crate) fn together(text: &str, labels: &[Range<usize>]) -> Remedy {
    let between = labels.array_windows().map(|[label, next]| {
        let exercise = text[label.end..next.start].trim_start_matches(' ');
        match exercise.contains(is_line_break) {
            true => exercise.into(),
            false => String::from(exercise.trim_end()) + "\n",
        }
    });
    let last = labels[labels.len() - 1].end;
    let span = labels[0].start..text.len() - text[last..].trim_start_matches(' ').len();
    Remedy { span, replacement: between.collect(), action: Action::SolveTogether }
}
