//! `solve` on a text with many problems: one answer for each, in order.

use std::io::{Result, Write};
use std::path::PathBuf;

use schunif::json::Solution;
use schunif::{Entry, Problem, Search};
use schunif_account::{Csv, Findings, Standing, Survey};

use crate::input::{self, BadInput, Many};
use crate::output::{Output, Status};
use crate::printable::printable;
use crate::{human, progress};

/// Prints a line of text or of JSON for each problem of `many`.
pub(crate) fn solve(many: &Many, budget: u64, output: &Output) -> Status {
    let mut worst = Status::Unifiable;
    let written = output.emit(worst, |out| {
        for entry in many.entries(output.path) {
            let searched = entry.problem.as_ref().map(|it| (it, progress::search(it, budget)));
            worst =
                worst.max(searched.as_ref().map_or(Status::BadInput, |it| it.1.verdict().into()));
            match searched {
                Ok((problem, search)) => answer(&entry, problem, search, output, out)?,
                Err(errors) if output.json => {
                    output.write_json(
                        &entry.annotate(BadInput::in_text(String::new(), errors)),
                        out,
                    )?;
                }
                Err(errors) => {
                    write_title(&entry, output, out)?;
                    writeln!(
                        out,
                        "No answer. There is an error in line {}.",
                        errors.diagnostics()[0].line
                    )?;
                }
            }
            out.flush()?;
        }
        let has_range = !output.json && Survey::new(&many.list).has_parameters();
        if has_range { writeln!(out, "\n{}", Survey::LIMIT) } else { Ok(()) }
    });
    worst.max(written)
}

fn answer(
    entry: &Entry,
    problem: &Problem,
    search: Search,
    output: &Output,
    out: &mut dyn Write,
) -> Result<()> {
    if output.json {
        return output.write_json(&entry.annotate(problem.annotate(Solution::of(&search))), out);
    }
    // The paper's run is left out, since it may take far longer than the verdict.
    let mut findings = Findings::after(problem.clone(), search);
    findings.set_notation(output.notation);
    write_title(entry, output, out)?;
    human::reason(&findings, out)
}

fn write_title(entry: &Entry, output: &Output, out: &mut dyn Write) -> Result<()> {
    output.write_label(out)?;
    write!(out, "{}: ", printable(&entry.title()))
}

/// Prints one table for the problems of all `files`.
pub(crate) fn tabulate(files: &[PathBuf], budget: u64, output: &Output) -> Status {
    let read: Vec<_> = files.iter().map(|path| (path, input::many(path))).collect();
    let lists = read.iter().filter_map(|(_, many)| many.as_ref().ok());
    let groups = lists.flat_map(|many| many.list.groups());
    let mut worst = Status::Unifiable;
    let written = output.emit(worst, |out| {
        let mut csv = Csv::new(out, groups, files.len() > 1)?;
        for (path, many) in &read {
            let file = path.to_string_lossy();
            let many = match many {
                Ok(many) => many,
                Err(bad_input) => {
                    bad_input.report(path);
                    worst = Status::BadInput;
                    csv.bare_row(&file, &bad_input.standing())?;
                    continue;
                }
            };
            for Entry { group, position, problem, .. } in many.entries(path) {
                let (standing, status) = match problem {
                    Ok(problem) => {
                        let verdict = progress::search(&problem, budget).verdict();
                        (Standing::new(&problem, verdict), verdict.into())
                    }
                    Err(errors) => (Standing::unreadable(&errors), Status::BadInput),
                };
                worst = worst.max(status);
                csv.row(&file, group, position, Some(&standing))?;
            }
        }
        Ok(())
    });
    worst.max(written)
}
