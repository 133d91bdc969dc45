//! Lists of formulas. However long one is, no more of it shows than can be drawn at once.

use leptos::prelude::*;

use super::{all, block, button, live, markup, nothing, say, slider};
use crate::solver::MAX_ROWS;
use crate::text::html::{self, Formula};

/// How many rows of a list show before the reader asks for more.
const FIRST_ROWS: usize = 25;
const FIRST_LINES: usize = 9;
/// The weight at which a list breaks off, when it is folded and when it is open.
const FOLDED_WEIGHT: usize = 700;
const OPEN_WEIGHT: usize = 1_200;

/// One line of a list of formulas.
#[derive(Clone, Debug, Default)]
pub(crate) struct Row {
    pub(crate) text: String,
    pub(crate) class: &'static str,
    /// A word or two in the margin.
    pub(crate) tag: String,
    /// Rows with the same identity glide into one another.
    pub(crate) id: Option<u64>,
}

impl Row {
    pub(crate) fn new(text: &str, class: &'static str, tag: impl Into<String>) -> Self {
        Self { text: text.into(), class, tag: tag.into(), id: None }
    }
}

/// A list of formulas. Long lists and large terms are folded until the reader opens them.
pub(crate) fn rows(list: Vec<Row>, empty: &'static str) -> AnyView {
    if list.is_empty() {
        return say("empty", empty);
    }
    listing(list, FIRST_ROWS)
}

/// The lines of a problem, of which only a few show at first.
pub(crate) fn lines(text: &str) -> AnyView {
    listing(
        text.lines().take(MAX_ROWS + 1).map(|line| Row::new(line, "", "")).collect(),
        FIRST_LINES,
    )
}

fn listing(list: Vec<Row>, first_rows: usize) -> AnyView {
    let count = list.len();
    let frame = |rows| format!("<ul class=formulas>{rows}</ul>");
    let row = move |at: usize, open| {
        let Row { text, class, tag, id } = &list[at];
        let formula = html::formula(text, open, &|_| None);
        let id = id.map(|id| format!(" data-id={id}")).unwrap_or_default();
        let tag = if tag.is_empty() {
            String::new()
        } else {
            format!(" <small>{}</small>", html::sentence(tag))
        };
        let html = format!("<li class=\"{class}\"{id}>{}{tag}</li>", formula.html);
        Formula { html, weight: formula.weight + tag.len() / 16, ..formula }
    };
    let shown = foldable(count.min(MAX_ROWS), first_rows, Box::new(frame), Box::new(row));
    all([shown, clipping(count > MAX_ROWS)])
}

/// The markup around some rows.
type Frame = Box<dyn Fn(String) -> String + Send + Sync>;
/// The markup of the row at a position, with its terms open or folded.
type DrawRow = Box<dyn Fn(usize, bool) -> Formula + Send + Sync>;

/// At most `first_rows` of `count` rows, and a button that opens them if anything is left out.
/// If they do not all fit even then, a slider chooses where to start.
pub(crate) fn foldable(count: usize, first_rows: usize, frame: Frame, row: DrawRow) -> AnyView {
    let (open, start) = (RwSignal::new(false), RwSignal::new(0));
    let toggle = move || {
        open.update(|open| *open = !*open);
        start.set(0);
    };
    live(move || {
        let (open, first) = (open.get(), start.get() as usize);
        let (last, most) =
            if open { (count, OPEN_WEIGHT) } else { (count.min(first_rows), FOLDED_WEIGHT) };
        let (mut rows, mut end, mut weight, mut is_folded) = (String::new(), first, 0, false);
        while end < last && weight < most {
            let row = row(end, open);
            rows += &row.html;
            (end, weight) = (end + 1, weight + row.weight);
            is_folded |= row.is_folded;
        }
        let is_partial = end - first < count;
        let label = if open { "Show less" } else { "Show more" };
        let toggle = (open || is_folded || is_partial).then(|| button(label, toggle));
        let paging = (open && is_partial).then(|| {
            let place = say("note", &format!("{} to {end} of {count}", first + 1));
            all([slider("First row", start, Signal::stored(count as u64 - 1)), place])
        });
        // The controls come first once they page, so that the rows do not move them about.
        let controls = toggle.map_or_else(nothing, |toggle| {
            let class = if paging.is_some() { "actions stepper paging" } else { "" };
            block(class, [toggle, paging.unwrap_or_else(nothing)])
        });
        Some(block("foldable", [markup("", frame(rows)), controls]))
    })
}

pub(crate) fn bindings(list: &[String], empty: &'static str) -> AnyView {
    rows(list.iter().map(|text| Row::new(text, "", "")).collect(), empty)
}

pub(crate) fn mappings(pairs: &[(String, String)], empty: &'static str) -> AnyView {
    rows(
        pairs.iter().map(|(from, to)| Row::new(&format!("{from} ↦ {to}"), "", "")).collect(),
        empty,
    )
}

pub(crate) fn clipping(clipped: bool) -> AnyView {
    let note = "Very long lists are cut short here. The command line prints them whole.";
    if clipped { say("note", note) } else { nothing() }
}
