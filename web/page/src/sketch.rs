//! A problem as plain HTML, which the build writes into a page to stand there until the wasm has come.

use schunif::{Problem, ProblemList, Search};
use schunif_account::{Block, Chapter, Findings, Room, Statement, Subject, escape_html};
use schunif_link::{Part, Permalink};
use schunif_protocol::{Message, decode, encode};
use schunif_session::{Event, Machine};
use schunif_worker::Worker;
use wasm_bindgen::prelude::*;

use crate::gallery::{OPENING, WAY_TO_LEARN};

/// The question, the opening problem and its verdict.
///
/// # Errors
///
/// If that is no problem.
#[wasm_bindgen(js_name = sketchOpening)]
pub fn sketch_opening() -> Result<String, JsError> {
    let findings = solve(OPENING.problem())?;
    let [question, title, notice] =
        [Statement::question(findings.is_plain()), OPENING.title(), OPENING.notice()]
            .map(escape_html);
    Ok(format!(
        "<h2 class=\"question\">{question}</h2>\n<div class=\"example\"><p><b>{title}.</b> {notice} \
         <a href=\"manual/tutorial.html\">{WAY_TO_LEARN}</a></p></div>\n{}{}",
        text(OPENING.problem()),
        verdict(&findings),
    ))
}

/// What an embed of the link with this `fragment` shows. An exercise or a list has only its text.
///
/// # Errors
///
/// If the link cannot be read, or its text is no problem.
#[wasm_bindgen(js_name = sketchProblem)]
pub fn sketch_problem(fragment: &str) -> Result<String, JsError> {
    let permalink = Permalink::decode(fragment)?;
    if permalink.exercise.is_some() || !permalink.text.parse::<ProblemList>()?.is_single() {
        return Ok(text(&permalink.text));
    }
    let (findings, parts) = (solve(&permalink.text)?, permalink.show);
    let sketches = [
        parts.has(Part::Editor).then(|| text(&permalink.text)),
        parts.has(Part::Verdict).then(|| verdict(&findings)),
        parts.has(Part::View).then(|| view(&findings, &subjects(permalink))),
    ];
    Ok(sketches.into_iter().flatten().collect())
}

fn solve(text: &str) -> Result<Findings, JsError> {
    let problem: Problem = text.parse()?;
    let mut search = Search::new(&problem);
    search.run(Search::DEFAULT_BUDGET);
    Ok(Findings::complete(problem, search))
}

/// What the view of `permalink` is about, once the work on it has ended.
fn subjects(permalink: Permalink) -> Vec<Subject> {
    let (mut machine, mut worker) = (Machine::default(), Worker::default());
    machine.handle(Event::Opened(permalink));
    while let Some(turn) = machine.next_turn() {
        machine.handle(Event::Replied(decode(&worker.respond(&encode(&Message::Turn(turn))))));
    }
    machine.subjects()
}

fn text(text: &str) -> String {
    format!("<pre class=\"early-text\" translate=\"no\">{}</pre>\n", escape_html(text))
}

/// As on the page, it has beside it how the text was read.
fn verdict(findings: &Findings) -> String {
    let blocks = vec![Block::Verdict(findings.summary()), Block::Caveats(findings.caveats())];
    let html = Chapter { title: String::new(), blocks }.to_html();
    format!("<div class=\"early-verdict\">\n{html}</div>\n")
}

fn view(findings: &Findings, subjects: &[Subject]) -> String {
    let chapters = findings.account(subjects, Room::SCREEN).chapters;
    let html: String = chapters.iter().map(Chapter::to_html).collect();
    format!("<div class=\"early-view\">\n{html}</div>\n")
}
