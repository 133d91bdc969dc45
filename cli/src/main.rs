//! The `schunif` command: a thin shell over the `schunif` crate.

mod args;
mod certificate;
mod coq;
mod human;
mod input;
mod output;
mod printable;
mod progress;
mod traced;
mod unfolding;

use std::process::ExitCode;

use clap::Parser;
use schunif::json::{self, Solution, Unifier};
use schunif::{BindingNotation, Problem};
use schunif_account::{Explanation, Extent};

use self::args::{Args, Command};
use self::coq::Export;
use self::input::BadInput;
use self::output::{Output, Status};
use self::traced::Traced;
use self::unfolding::Unfolding;

fn main() -> ExitCode {
    let args = Args::parse();
    let statuses = args.command.files().iter().map(|path| {
        let labelled = args.command.files().len() > 1;
        let output = Output { path, json: args.json, notation: args.notation, labelled };
        let answered =
            input::read(path).and_then(|problem| answer(&args.command, &problem, &output));
        answered.unwrap_or_else(|bad_input| output.refuse(&bad_input))
    });
    ExitCode::from(match statuses.max() {
        Some(Status::Unifiable) => 0,
        Some(Status::NotUnifiable) => 1,
        Some(Status::BadInput) | None => 2,
        Some(Status::Undecided) => 3,
    })
}

fn answer(command: &Command, problem: &Problem, output: &Output) -> Result<Status, BadInput> {
    let search = |budget| progress::show(|bar| progress::search(problem, budget, bar));
    Ok(match *command {
        Command::Solve { budget, .. } => {
            output.tell(problem, search(budget), Solution::of, human::solution)
        }
        Command::Unifier { budget, .. } => {
            output.tell(problem, search(budget), Unifier::of, human::unifier)
        }
        Command::Explain { format, fragment, budget, .. } => {
            let (search, extent) =
                (search(budget), if fragment { Extent::Fragment } else { Extent::Document });
            let explanation = progress::show(|_| {
                Explanation::new(&output.findings(problem, search), format, extent)
            });
            output.print(problem, &explanation, explanation.verdict.into())
        }
        Command::Trace { through, rules, budget, .. } => {
            let traced = progress::show(|_| Traced::new(problem, through, budget, rules));
            output.print(problem, &traced, traced.trace.verdict.into())
        }
        Command::Unfold { instance, .. } => {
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
        Command::Primitive { .. } => output.print(
            problem,
            &json::primitive(problem).map_err(BadInput::plain)?,
            Status::Unifiable,
        ),
        Command::Certificate { budget, coq, .. } => {
            let search = search(budget);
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
            let verdict = progress::show(|_| certificate::check(problem, certificate, budget))?;
            output.print(problem, &verdict, verdict.into())
        }
    })
}
