//! Verdicts as CSV, with one row for each problem.

use std::io::{Result, Write};

use schunif::Group;

use crate::summary::Finding;
use crate::survey::{Standing, Survey};

/// A spreadsheet takes a field that begins with one of these for a formula.
const FORMULA_SIGNS: [char; 4] = ['=', '+', '-', '@'];

/// Writes the rows, one at a time.
pub struct Csv<W: Write> {
    writer: csv::Writer<W>,
    /// Each has a column.
    parameters: Vec<char>,
    has_files: bool,
}

impl<W: Write> Csv<W> {
    /// Writes the headings, for the problems of `groups`. Only if it `has_files` do those get a column.
    ///
    /// # Errors
    ///
    /// If `out` fails.
    pub fn new<'a>(
        out: W,
        groups: impl IntoIterator<Item = &'a Group>,
        has_files: bool,
    ) -> Result<Self> {
        let mut parameters = Vec::new();
        for parameter in groups.into_iter().flat_map(|it| &it.parameters) {
            if !parameters.contains(&parameter.name) {
                parameters.push(parameter.name);
            }
        }
        let mut csv = Self { writer: csv::Writer::from_writer(out), parameters, has_files };
        let names = csv.parameters.iter().map(char::to_string).collect();
        let last = ["verdict", "instance", "checked_to", "note"];
        csv.record("file", ["number", "label"].map(String::from), names, last.map(String::from))?;
        Ok(csv)
    }

    /// Writes the row of the problem at `position`, which has not been tried if it has no `standing`.
    ///
    /// # Errors
    ///
    /// If the output fails.
    pub fn row(
        &mut self,
        file: &str,
        group: &Group,
        position: usize,
        standing: Option<&Standing>,
    ) -> Result<()> {
        let values = group.values(position);
        let value = |name: &char| Some(values.iter().find(|it| it.0 == *name)?.1.to_string());
        let values = self.parameters.iter().map(|name| value(name).unwrap_or_default()).collect();
        let first = [(position + 1).to_string(), as_text(&group.label)];
        self.record(file, first, values, verdict(standing))
    }

    /// Writes the row of a `file` that has no problem to name, but only this `standing`.
    ///
    /// # Errors
    ///
    /// If the output fails.
    pub fn bare_row(&mut self, file: &str, standing: &Standing) -> Result<()> {
        let values = vec![String::new(); self.parameters.len()];
        self.record(file, Default::default(), values, verdict(Some(standing)))
    }

    fn record(
        &mut self,
        file: &str,
        first: [String; 2],
        values: Vec<String>,
        last: [String; 4],
    ) -> Result<()> {
        let file = self.has_files.then(|| as_text(file));
        self.writer.write_record(file.into_iter().chain(first).chain(values).chain(last))?;
        self.writer.flush()
    }
}

impl Survey {
    /// What `schunif solve --csv` prints, as far as the problems have been tried.
    pub fn to_csv(&self) -> String {
        let mut bytes = Vec::new();
        let written = Csv::new(&mut bytes, self.groups.iter(), false).and_then(|mut csv| {
            let mut rows =
                self.groups.iter().flat_map(|it| it.positions.clone().map(move |at| (it, at)));
            rows.try_for_each(|(group, at)| csv.row("", group, at, self.standings.get(at)))
        });
        written.expect("a vector takes any bytes");
        String::from_utf8(bytes).expect("only text was written")
    }
}

/// The fields `verdict`, `instance`, `checked_to` and `note`.
fn verdict(standing: Option<&Standing>) -> [String; 4] {
    let (word, instance, checked_to) = match standing.map(|it| &it.finding) {
        Some(Ok(Finding::Unifiable)) => ("unifiable", None, None),
        Some(Ok(Finding::FailsAt(instance))) => ("not-unifiable", Some(instance), None),
        Some(Ok(Finding::CheckedTo(instance))) => ("undecided", None, Some(instance)),
        Some(Err(_)) => ("error", None, None),
        None => ("not-tried", None, None),
    };
    let note =
        standing.map(|it| it.finding.clone().err().unwrap_or_else(|| it.warnings.join("; ")));
    let number = |it: Option<&u64>| it.map(u64::to_string).unwrap_or_default();
    [word.into(), number(instance), number(checked_to), as_text(&note.unwrap_or_default())]
}

/// `field` as text that no spreadsheet calculates and no terminal obeys.
///
/// Where a spreadsheet parts fields at semicolons, what follows one begins a field too.
fn as_text(field: &str) -> String {
    let guard = |part: &str| {
        let is_formula = part.trim_start_matches([' ', '"']).starts_with(FORMULA_SIGNS);
        format!("{}{part}", if is_formula { "'" } else { "" })
    };
    field.replace(char::is_control, "\u{fffd}").split_inclusive(';').map(guard).collect()
}
