//! Lists of formulas.

use leptos::prelude::*;

use super::{block, button, live, markup, nothing, say};
use crate::solver::MAX_ROWS;
use crate::text::html;

/// How many rows of a list show before the reader asks for more.
const FIRST_ROWS: usize = 25;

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
    foldable(move |open| {
        let count = if open { MAX_ROWS } else { FIRST_ROWS };
        let mut folded = list.len() > count;
        let mut out = String::from("<ul class=formulas>");
        for Row { text, class, tag, id } in list.iter().take(count) {
            let formula = html::formula(text, open, &|_| None);
            folded |= formula.is_folded;
            let id = id.map(|id| format!(" data-id={id}")).unwrap_or_default();
            let tag = if tag.is_empty() {
                String::new()
            } else {
                format!(" <small>{}</small>", html::sentence(tag))
            };
            out += &format!("<li class=\"{class}\"{id}>{}{tag}</li>", formula.html);
        }
        (out + "</ul>", folded)
    })
}

/// Markup that may be folded, with a button to open it if it is.
pub(crate) fn foldable(draw: impl Fn(bool) -> (String, bool) + Send + Sync + 'static) -> AnyView {
    let open = RwSignal::new(false);
    live(move || {
        let (html, folded) = draw(open.get());
        let label = if open.get() { "Show less" } else { "Show more" };
        let toggle = (folded || open.get())
            .then(|| button(label, move || open.update(|open| *open = !*open)));
        Some(block("foldable", [markup("", html), toggle.unwrap_or_else(nothing)]))
    })
}

pub(crate) fn formulas<'a>(
    list: impl IntoIterator<Item = &'a str>,
    empty: &'static str,
) -> AnyView {
    rows(list.into_iter().take(MAX_ROWS + 1).map(|text| Row::new(text, "", "")).collect(), empty)
}

pub(crate) fn bindings(list: &[String], empty: &'static str) -> AnyView {
    formulas(list.iter().map(String::as_str), empty)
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
