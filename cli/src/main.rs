//! The `schunif` command: a thin shell over the `schunif` crate.

mod args;
mod certificate;
mod coq;
mod human;
mod input;
mod list;
mod output;
mod printable;
mod progress;
mod sheet;
mod traced;
mod unfolding;

use std::process::ExitCode;

use clap::Parser;
use schunif::BindingNotation;
use schunif::json::{self, Solution, Unifier};
use schunif_account::{Explanation, Extent, Recipe};

use self::args::{Args, Command};
use self::coq::Export;
use self::input::{BadInput, Input};
use self::output::{Output, Status};
use self::progress::search;
use self::traced::Traced;
use self::unfolding::Unfolding;

fn main() -> ExitCode {
    let Args { command, json, notation } = &Args::parse();
    let labelled = command.files().len() > 1;
    let output = |path| Output { path, json: *json, notation: *notation, labelled };
    let run = |output: Output| answer(command, &output).unwrap_or_else(|it| output.refuse(&it));
    let status = match command {
        // These print one thing, however many files they have.
        Command::Generate { .. } | Command::Solve { csv: true, .. } => {
            Some(run(output("-".as_ref())))
        }
        _ => command.files().iter().map(|path| run(output(path))).max(),
    };
    ExitCode::from(match status {
        Some(Status::Unifiable) => 0,
        Some(Status::NotUnifiable) => 1,
        Some(Status::BadInput) | None => 2,
        Some(Status::Undecided) => 3,
    })
}

fn answer(command: &Command, output: &Output) -> Result<Status, BadInput> {
    let read = || input::one(output.path);
    Ok(match *command {
        Command::Solve { ref files, csv: true, budget } => list::tabulate(files, budget, output),
        Command::Solve { budget, .. } => match input::one_or_many(output.path)? {
            Input::One(problem) => {
                output.tell(&problem, search(&problem, budget), Solution::of, human::solution)
            }
            Input::Many(many) => list::solve(&many, budget, output),
        },
        Command::Generate { kind, level, count, seed } => {
            let text = progress::show(|_| Recipe { kind, level, count, seed }.generate());
            output.document("su", &text.map_err(BadInput::plain)?, Status::Unifiable)
        }
        Command::Sheet { format, solutions, budget, .. } => {
            sheet::print(&input::many(output.path)?, format, solutions.then_some(budget), output)?
        }
        Command::Unifier { budget, .. } => {
            let problem = &read()?;
            output.tell(problem, search(problem, budget), Unifier::of, human::unifier)
        }
        Command::Explain { format, fragment, budget, .. } => {
            let problem = &read()?;
            let (search, extent) = (
                search(problem, budget),
                if fragment { Extent::Fragment } else { Extent::Document },
            );
            let explanation = progress::show(|_| {
                Explanation::new(&output.findings(problem, search), format, extent)
            });
            output.print(problem, &explanation, explanation.verdict.into())
        }
        Command::Trace { through, rules, budget, .. } => {
            let problem = &read()?;
            let traced = progress::show(|_| Traced::new(problem, through, budget, rules));
            output.print(problem, &traced, traced.trace.verdict.into())
        }
        Command::Unfold { instance, .. } => {
            let problem = &read()?;
            let notation = if output.json { BindingNotation::default() } else { output.notation };
            let unfolded = progress::show(|_| json::unfold_in(problem, instance, notation))
                .map_err(BadInput::plain)?;
            let unifies = unfolded.unifier.is_some();
            output.print(
                problem,
                &Unfolding { unfolded, notation },
                if unifies { Status::Unifiable } else { Status::NotUnifiable },
            )
        }
        Command::Primitive { .. } => {
            let problem = &read()?;
            output.print(
                problem,
                &json::primitive(problem).map_err(BadInput::plain)?,
                Status::Unifiable,
            )
        }
        Command::Certificate { budget, coq, .. } => {
            let problem = &read()?;
            let search = search(problem, budget);
            match search.certificate() {
                Some(_) if coq => output.prove(&progress::show(|_| Export::new(&search, budget))),
                Some(certificate) => output.certify(certificate, search.verdict().into()),
                None => output.withhold(problem, search),
            }
        }
        Command::Check { ref file, ref certificate, .. } if file == "-" && certificate == "-" => {
            return Err(BadInput::plain("the problem and its certificate cannot both be -"));
        }
        Command::Check { ref certificate, budget, .. } => {
            let problem = &read()?;
            let verdict = progress::show(|_| certificate::check(problem, certificate, budget))?;
            output.print(problem, &verdict, verdict.into())
        }
    })
}
