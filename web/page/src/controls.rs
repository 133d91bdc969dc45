//! The small pieces of which every view is made.

use leptos::prelude::*;
use wasm_bindgen::JsCast;
use web_sys::{Element, FocusEvent, HtmlElement, HtmlInputElement};

use crate::model::LAST_INSTANCE;
use crate::solver::MAX_ROWS;
use crate::text::html;

/// How many rows of a list show before the reader asks for more.
const FIRST_ROWS: usize = 25;

/// A part of the page that is drawn again whenever a signal that it reads changes.
pub(crate) fn live(draw: impl Fn() -> Option<AnyView> + Send + Sync + 'static) -> AnyView {
    let draw: Box<dyn Fn() -> Option<AnyView> + Send + Sync> = Box::new(draw);
    draw.into_any()
}

/// Several parts, one after another.
pub(crate) fn all(parts: impl IntoIterator<Item = AnyView>) -> AnyView {
    Vec::from_iter(parts).into_any()
}

pub(crate) fn nothing() -> AnyView {
    ().into_any()
}

pub(crate) fn block(class: &'static str, parts: impl IntoIterator<Item = AnyView>) -> AnyView {
    fn inner(class: &'static str, parts: AnyView) -> AnyView {
        view! { <div class=class>{parts}</div> }.into_any()
    }
    inner(class, all(parts))
}

/// A paragraph, in which what stands between backticks is typeset.
pub(crate) fn say(class: &'static str, sentence: &str) -> AnyView {
    view! { <p class=class inner_html=html::sentence(sentence)></p> }.into_any()
}

/// Markup that [`html`] or a drawing has made, and so holds no user's text unescaped.
pub(crate) fn markup(class: &'static str, markup: String) -> AnyView {
    view! { <div class=class inner_html=markup></div> }.into_any()
}

pub(crate) fn focus(element: Option<Element>) {
    element.and_then(|element| element.unchecked_into::<HtmlElement>().focus().ok());
}

pub(crate) fn button(label: impl Into<String>, click: impl Fn() + 'static) -> AnyView {
    fn inner(label: String, click: Box<dyn Fn()>) -> AnyView {
        view! { <button type="button" on:click=move |_| click()>{label}</button> }.into_any()
    }
    inner(label.into(), Box::new(click))
}

/// A row of buttons, of which the one at position `chosen` is pressed.
pub(crate) fn choice(
    name: &'static str,
    labels: &[&'static str],
    chosen: Signal<usize>,
    choose: Callback<usize>,
) -> AnyView {
    let option = |(at, &label): (usize, &&'static str)| {
        let pressed = move || (chosen.get() == at).to_string();
        view! { <button type="button" aria-pressed=pressed on:click=move |_| choose.run(at)>{label}</button> }
    };
    let options: Vec<_> = labels.iter().enumerate().map(option).collect();
    view! { <div class="choice" role="group" aria-label=name>{options}</div> }.into_any()
}

/// A labelled field for the number of an instance.
pub(crate) fn number(label: &'static str, value: Signal<u64>, set: Callback<u64>) -> AnyView {
    let typed = move |event| {
        if let Ok(number) = event_target_value(&event).parse::<u64>() {
            set.run(number.min(LAST_INSTANCE));
        }
    };
    // What was typed may not have been a whole number.
    let left = move |event: FocusEvent| {
        value.try_get_untracked().inspect(|value| {
            event_target::<HtmlInputElement>(&event).set_value(&value.to_string());
        });
    };
    view! {
        <label class="number">
            {label} <input type="number" min="0" prop:value=move || value.get().to_string() on:input=typed on:blur=left />
        </label>
    }
    .into_any()
}

/// A slider from 0 to `max`.
pub(crate) fn slider(name: &'static str, value: RwSignal<u64>, max: Signal<u64>) -> AnyView {
    // The value is set again when the maximum changes, since the browser may have clamped it.
    let shown = move || value.get().min(max.get()).to_string();
    let moved = move |event| value.set(event_target_value(&event).parse().unwrap_or(0));
    view! {
        <input type="range" aria-label=name min="0" max=move || max.get().to_string() prop:value=shown on:input=moved />
    }
    .into_any()
}

/// A titled part of a view, with a short explanation on demand.
pub(crate) fn topic(title: &str, explanation: &str, body: AnyView) -> AnyView {
    view! {
        <section class="topic">
            <details>
                <summary><h3 inner_html=html::sentence(title)></h3></summary>
                {say("explanation", explanation)}
            </details>
            {body}
        </section>
    }
    .into_any()
}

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
