//! What is said about a problem, and how each format writes that.

mod formats;
mod generate;
mod notations;
mod telling;
mod unified;

use schunif::Search;
use schunif_account::{Extent, Findings, Format, Room, Subject};

/// Enough for every problem here, and small enough for an undecided one to be quick.
const BUDGET: u64 = 400_000;

const LATE_CLASH: &str = include_str!("../../../examples/07-late-clash.su");
const LATE_CYCLE: &str = include_str!("../../../examples/08-late-cycle.su");
const OPEN: &str = include_str!("../../../examples/16-collatz-5n.su");

fn findings(text: &str) -> Findings {
    let problem = text.parse().unwrap();
    let mut search = Search::new(&problem);
    search.run(BUDGET);
    Findings::complete(problem, search)
}

fn solution(text: &str, format: Format) -> String {
    format.write(&findings(text).worked_solution(), Extent::Document)
}

fn told(findings: &Findings, subject: Subject) -> String {
    findings.chapter(subject, Room::FILE).unwrap().to_text()
}
