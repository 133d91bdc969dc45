//! The `schunif` command: a thin shell over the `schunif` crate.

mod args;
mod certificate;
mod coq;
mod human;
mod input;
mod progress;
mod traced;

use std::io::{self, BufWriter, Write};
use std::path::Path;
use std::process::ExitCode;

use clap::Parser;
use schunif::json::Solution;
use schunif::{Certificate, Problem, Verdict};
use serde::Serialize;

use self::args::{Args, Command};
use self::coq::{Export, Text};
use self::human::Human;
use self::input::BadInput;
use self::traced::Traced;

/// The exit statuses. With several files, the last in this list wins.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
enum Status {
    Unifiable,
    NotUnifiable,
    Undecided,
    BadInput,
}

impl From<Verdict> for Status {
    fn from(verdict: Verdict) -> Self {
        match verdict {
            Verdict::Unifiable => Self::Unifiable,
            Verdict::NotUnifiable { .. } => Self::NotUnifiable,
            _ => Self::Undecided,
        }
    }
}

fn main() -> ExitCode {
    let args = Args::parse();
    let statuses = args.command.files().iter().map(|path| {
        let output = Output { path, json: args.json, labelled: args.command.files().len() > 1 };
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
    Ok(match *command {
        Command::Solve { budget, .. } => {
            let solution = progress::show(|bar| progress::search(problem, budget, bar).solution());
            output.print(problem, &solution, solution.verdict.into())
        }
        Command::Unifier { budget, .. } => {
            let unifier = progress::show(|bar| progress::search(problem, budget, bar).unifier());
            output.print(problem, &unifier, unifier.verdict.into())
        }
        Command::Trace { through, rules, budget, .. } => {
            let traced = progress::show(|_| Traced::new(problem, through, budget, rules));
            output.print(problem, &traced, traced.trace.verdict.into())
        }
        Command::Unfold { instance, .. } => {
            let unfolded = progress::show(|_| schunif::json::unfold(problem, instance))
                .map_err(BadInput::plain)?;
            let unifies = unfolded.unifier.is_some();
            output.print(
                problem,
                &unfolded,
                if unifies { Status::Unifiable } else { Status::NotUnifiable },
            )
        }
        Command::Primitive { .. } => output.print(
            problem,
            &schunif::json::primitive(problem).map_err(BadInput::plain)?,
            Status::Unifiable,
        ),
        Command::Certificate { budget, coq, .. } => {
            let search = progress::show(|bar| progress::search(problem, budget, bar));
            match search.certificate() {
                Some(_) if coq => output.prove(&progress::show(|_| Export::new(&search, budget))),
                Some(certificate) => output.certify(certificate, search.verdict().into()),
                None => output.withhold(problem, &search.solution()),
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

/// Where the answer for one file goes.
struct Output<'a> {
    path: &'a Path,
    json: bool,
    labelled: bool,
}

#[derive(Serialize)]
struct Line<'a, T> {
    file: &'a str,
    #[serde(flatten)]
    answer: &'a T,
}

impl Output<'_> {
    fn print(
        &self,
        problem: &Problem,
        answer: &(impl Serialize + Human),
        status: Status,
    ) -> Status {
        self.emit(status, |out| {
            if self.json {
                return self.write_json(&problem.annotate(answer), out);
            }
            if self.labelled {
                write!(out, "{}: ", self.path.display())?;
            }
            answer.write(problem, out)
        })
    }

    /// A certificate is a file of its own, so nothing about the text joins it.
    fn certify(&self, certificate: &Certificate, status: Status) -> Status {
        self.emit(status, |out| {
            if self.json {
                self.write_json(certificate, out)
            } else {
                writeln!(out, "{}", certificate.to_json())
            }
        })
    }

    /// Prints the file for Coq. If there is none, this says why and leaves no text in its place.
    fn prove(&self, export: &Export) -> Status {
        let status = match export.text {
            Text::Coq(_) => export.verdict.into(),
            Text::Summary(_) => Status::Undecided,
        };
        self.emit(status, |out| match &export.text {
            _ if self.json => self.write_json(export, out),
            Text::Coq(file) => out.write_all(file.as_bytes()),
            Text::Summary(why) => writeln!(anstream::stderr(), "{why}"),
        })
    }

    /// Lets `write` print, and returns `status` unless that failed.
    fn emit(&self, status: Status, write: impl FnOnce(&mut dyn Write) -> io::Result<()>) -> Status {
        let mut out = BufWriter::new(anstream::stdout().lock());
        match write(&mut out).and_then(|()| out.flush()) {
            // Whoever closed the pipe has read enough.
            Err(error) if error.kind() != io::ErrorKind::BrokenPipe => {
                BadInput::plain(format!("cannot write the answer: {error}")).report(self.path);
                Status::BadInput
            }
            _ => status,
        }
    }

    /// Says why there is no certificate, and leaves no text where one would have been.
    fn withhold(&self, problem: &Problem, undecided: &Solution) -> Status {
        if self.json {
            return self.print(problem, undecided, Status::Undecided);
        }
        let mut err = anstream::stderr().lock();
        // The status already says that the problem is undecided.
        let _ = undecided
            .write(problem, &mut err)
            .and_then(|()| writeln!(err, "There is no certificate."));
        Status::Undecided
    }

    fn refuse(&self, bad_input: &BadInput) -> Status {
        bad_input.report(self.path);
        if self.json {
            // The status already says that something went wrong.
            let _ = self.write_json(bad_input, &mut io::stdout().lock());
        }
        Status::BadInput
    }

    fn write_json(&self, answer: &impl Serialize, out: &mut dyn Write) -> io::Result<()> {
        serde_json::to_writer(&mut *out, &Line { file: &self.path.to_string_lossy(), answer })?;
        writeln!(out)
    }
}
