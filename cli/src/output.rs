//! Prints an answer as text or as JSON, and gives its exit status.

use std::io::{self, BufWriter, Write};
use std::path::Path;

use schunif::json::Solution;
use schunif::{BindingNotation, Certificate, Problem, Search, Verdict};
use schunif_account::Findings;
use serde::Serialize;
use serde_json::Serializer;

use crate::coq::{Export, Text};
use crate::human::{self, Human};
use crate::input::BadInput;
use crate::printable::{PrintableJson, printable};
use crate::progress;

/// The exit statuses. With several files, the last in this list wins.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Status {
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

/// Where the answer for one file goes.
pub(crate) struct Output<'a> {
    pub(crate) path: &'a Path,
    pub(crate) json: bool,
    pub(crate) notation: BindingNotation,
    pub(crate) labelled: bool,
}

#[derive(Serialize)]
struct Line<'a, T> {
    file: &'a str,
    #[serde(flatten)]
    answer: &'a T,
}

#[derive(Serialize)]
struct Document<'a> {
    format: &'a str,
    document: &'a str,
}

impl Output<'_> {
    /// What `search` has found, to be told in the notation that was asked for.
    pub(crate) fn findings(&self, problem: &Problem, search: Search) -> Findings {
        let mut findings = Findings::complete(problem.clone(), search);
        findings.set_notation(self.notation);
        findings
    }

    pub(crate) fn print(
        &self,
        problem: &Problem,
        answer: &(impl Serialize + Human),
        status: Status,
    ) -> Status {
        self.emit(status, |out| {
            if self.json {
                return self.write_json(&problem.annotate(answer), out);
            }
            self.write_label(out)?;
            answer.write(problem, out)
        })
    }

    /// Prints what `search` has found: its data as JSON, or else the account that the page gives.
    pub(crate) fn tell<T: Serialize>(
        &self,
        problem: &Problem,
        search: Search,
        data: fn(&Search) -> T,
        words: fn(&Findings, &mut dyn Write) -> io::Result<()>,
    ) -> Status {
        self.emit(search.verdict().into(), |out| {
            if self.json {
                return self.write_json(&problem.annotate(progress::show(|_| data(&search))), out);
            }
            self.write_label(out)?;
            let mut text = Vec::new();
            progress::show(|_| words(&self.findings(problem, search), &mut text))?;
            out.write_all(&text)
        })
    }

    /// A certificate is a file of its own, so nothing about the text joins it.
    pub(crate) fn certify(&self, certificate: &Certificate, status: Status) -> Status {
        self.emit(status, |out| {
            if self.json {
                self.write_json(certificate, out)
            } else {
                writeln!(out, "{}", certificate.to_json())
            }
        })
    }

    /// Prints the file for Coq. If there is none, this says why and leaves no text in its place.
    pub(crate) fn prove(&self, export: &Export) -> Status {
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

    /// Prints a `document` that is about many problems, and so has no one verdict or reading.
    pub(crate) fn document(&self, format: &str, document: &str, status: Status) -> Status {
        self.emit(status, |out| match self.json {
            true => self.write_json(&Document { format, document }, out),
            false => out.write_all(document.as_bytes()),
        })
    }

    /// Lets `write` print, and returns `status` unless that failed.
    pub(crate) fn emit(
        &self,
        status: Status,
        write: impl FnOnce(&mut dyn Write) -> io::Result<()>,
    ) -> Status {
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
    pub(crate) fn withhold(&self, problem: &Problem, undecided: Search) -> Status {
        if self.json {
            return self.tell(problem, undecided, Solution::of, human::solution);
        }
        let findings = self.findings(problem, undecided);
        let mut err = anstream::stderr().lock();
        // The status already says that the problem is undecided.
        let _ = human::solution(&findings, &mut err)
            .and_then(|()| writeln!(err, "There is no certificate."));
        Status::Undecided
    }

    pub(crate) fn refuse(&self, bad_input: &BadInput) -> Status {
        bad_input.report(self.path);
        if self.json {
            // The status already says that something went wrong.
            let _ = self.write_json(bad_input, &mut io::stdout().lock());
        }
        Status::BadInput
    }

    pub(crate) fn write_label(&self, out: &mut dyn Write) -> io::Result<()> {
        let label = printable(&self.path.to_string_lossy());
        if self.labelled { write!(out, "{label}: ") } else { Ok(()) }
    }

    pub(crate) fn write_json(
        &self,
        answer: &impl Serialize,
        out: &mut dyn Write,
    ) -> io::Result<()> {
        let line = Line { file: &self.path.to_string_lossy(), answer };
        line.serialize(&mut Serializer::with_formatter(&mut *out, PrintableJson))?;
        writeln!(out)
    }
}
