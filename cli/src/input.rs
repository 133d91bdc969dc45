//! Reads a problem or a list from a file, and reports what is wrong with it on standard error.

use std::collections::HashSet;
use std::fs::File;
use std::io::{self, Read, Write};
use std::num::NonZeroUsize;
use std::path::Path;

use annotate_snippets::{AnnotationKind, Group, Level, Origin, Renderer, Snippet};
use schunif::{Diagnostic, Entry, Errors, MAX_FILE_BYTES, Problem, ProblemList};
use schunif_account::Standing;
use serde::Serialize;

use crate::printable::printable;

/// How many characters of a line are shown on each side of an error.
const CONTEXT: usize = 60;
/// How many errors or warnings are shown with their lines. The rest are counted.
const SCREENFUL: usize = 8;

/// Why a file gets no answer.
#[derive(Debug, Serialize)]
pub(crate) struct BadInput {
    error: String,
    diagnostics: Vec<Diagnostic>,
    /// How many more errors there are.
    #[serde(skip_serializing_if = "Option::is_none")]
    omitted: Option<NonZeroUsize>,
    #[serde(skip)]
    text: String,
}

impl BadInput {
    pub(crate) fn plain(error: impl ToString) -> Self {
        Self {
            error: error.to_string(),
            diagnostics: Vec::new(),
            omitted: None,
            text: String::new(),
        }
    }

    pub(crate) fn in_text(text: String, errors: &Errors) -> Self {
        let diagnostics = errors.diagnostics().to_vec();
        let omitted = NonZeroUsize::new(errors.omitted());
        Self { error: diagnostics[0].to_string(), diagnostics, omitted, text }
    }

    /// What a table says of it.
    pub(crate) fn standing(&self) -> Standing {
        Standing::error(self.error.clone())
    }

    pub(crate) fn report(&self, path: &Path) {
        if self.diagnostics.is_empty() {
            say(path, Level::ERROR, &self.error);
        }
        let omitted = self.omitted.map_or(0, NonZeroUsize::get);
        show_screenful(path, &self.text, Level::ERROR, &self.diagnostics, omitted);
    }
}

/// A text, and the problems that it stands for.
pub(crate) struct Many {
    text: String,
    pub(crate) list: ProblemList,
}

impl Many {
    fn new(text: String) -> Result<Self, BadInput> {
        match text.parse() {
            Ok(list) => Ok(Self { text, list }),
            Err(errors) => Err(BadInput::in_text(text, &errors)),
        }
    }

    /// The problems. Their errors and warnings are reported as they come, and once for each place.
    pub(crate) fn entries(&self, path: &Path) -> impl Iterator<Item = Entry<'_>> {
        show_screenful(path, &self.text, Level::WARNING, self.list.warnings(), 0);
        let mut reported = HashSet::new();
        self.list.entries().inspect(move |entry| {
            let (level, all, omitted) = match &entry.problem {
                Ok(problem) => (Level::WARNING, problem.warnings(), 0),
                Err(errors) => (Level::ERROR, errors.diagnostics(), errors.omitted()),
            };
            let is_new =
                |it: &&Diagnostic| reported.insert((it.span.clone(), entry.problem.is_ok()));
            let new: Vec<_> = all.iter().filter(is_new).cloned().collect();
            if !new.is_empty() {
                show_screenful(path, &self.text, level, &new, omitted);
            }
        })
    }
}

/// What a file holds.
pub(crate) enum Input {
    One(Problem),
    Many(Many),
}

/// The text of the file at `path`, or of standard input for `-`.
fn text(path: &Path) -> Result<String, BadInput> {
    let bytes = bytes(path, MAX_FILE_BYTES)
        .map_err(|error| BadInput::plain(format!("cannot read it: {error}")))?;
    schunif::decode(&bytes).map_err(|errors| BadInput::in_text(String::new(), &errors))
}

/// Reads the `text` of the file at `path` as one problem, and reports any warnings.
fn problem(path: &Path, text: &str) -> Result<Problem, BadInput> {
    let problem: Problem =
        text.parse().map_err(|errors| BadInput::in_text(text.into(), &errors))?;
    show_screenful(path, text, Level::WARNING, problem.warnings(), 0);
    Ok(problem)
}

/// Reads the file at `path` as one problem.
pub(crate) fn one(path: &Path) -> Result<Problem, BadInput> {
    problem(path, &text(path)?)
}

/// Reads it as a list, which may have just one.
pub(crate) fn many(path: &Path) -> Result<Many, BadInput> {
    Many::new(text(path)?)
}

/// Reads it as it is written.
pub(crate) fn one_or_many(path: &Path) -> Result<Input, BadInput> {
    let text = text(path)?;
    problem(path, &text).map(Input::One).or_else(|bad_input| match Many::new(text)? {
        many if many.list.is_single() => Err(bad_input),
        many => Ok(Input::Many(many)),
    })
}

/// Reads just enough to tell that a file is longer than `limit`.
pub(crate) fn bytes(path: &Path, limit: usize) -> io::Result<Vec<u8>> {
    let source: Box<dyn Read> =
        if path == "-" { Box::new(io::stdin()) } else { Box::new(File::open(path)?) };
    let mut bytes = Vec::new();
    source.take(limit as u64 + 1).read_to_end(&mut bytes)?;
    Ok(bytes)
}

/// Points at the first few of `diagnostics`, and counts the rest with those that were `omitted`.
fn show_screenful(
    path: &Path,
    text: &str,
    level: Level,
    diagnostics: &[Diagnostic],
    omitted: usize,
) {
    for diagnostic in diagnostics.iter().take(SCREENFUL) {
        point_at(path, text, level.clone(), diagnostic);
    }
    let count = diagnostics.len() + omitted;
    if count > SCREENFUL {
        say(path, level, &format!("only {SCREENFUL} of {count} are shown"));
    }
}

fn say(path: &Path, level: Level, words: &str) {
    let title = printable(&format!("{}: {words}", path.display()));
    render(Group::with_title(level.primary_title(title)));
}

fn point_at(path: &Path, text: &str, level: Level, diagnostic: &Diagnostic) {
    let Diagnostic { message, fix, line, column, span, .. } = diagnostic;
    let path = printable(&path.to_string_lossy());
    let in_line = |c: &char| !matches!(c, '\n' | '\r');
    let width = |chars: &mut dyn Iterator<Item = char>| -> usize {
        chars.take(CONTEXT).take_while(in_line).map(char::len_utf8).sum()
    };
    let mut group = Group::with_title(level.primary_title(printable(message)));
    // A snippet counts its own column, which is right only if it starts with its line.
    let is_whole = !span.is_empty() && *column <= CONTEXT;
    if !is_whole {
        group = group.element(Origin::path(&*path).line(*line).char_column(*column));
    }
    if !span.is_empty() {
        let before = width(&mut text[..span.start].chars().rev());
        let after = width(&mut text[span.start..].chars());
        let up_to = |end: usize| printable(&text[span.start - before..end]);
        let (start, end) = (span.start, span.end.min(span.start + after));
        let source = Snippet::source(up_to(span.start + after));
        let mark = AnnotationKind::Primary.span(up_to(start).len()..up_to(end).len());
        group = group
            .element(source.line_start(*line).path(is_whole.then_some(&*path)).annotation(mark));
    }
    render(group.element(Level::HELP.message(printable(fix))));
}

fn render(group: Group) {
    // If standard error is closed, there is nowhere left to complain.
    let _ = writeln!(anstream::stderr(), "{}", Renderer::styled().render(&[group]));
}
