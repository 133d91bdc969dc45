//! Buttons and fields.

use leptos::prelude::*;
use wasm_bindgen::JsCast;
use web_sys::{
    Element, FocusEvent, HtmlElement, HtmlInputElement, ScrollIntoViewOptions,
    ScrollLogicalPosition,
};

use crate::model::LAST_INSTANCE;

pub(crate) fn focus(element: Option<Element>) {
    element.and_then(|element| element.unchecked_into::<HtmlElement>().focus().ok());
}

/// Scrolls no further than it takes to see `element`.
pub(crate) fn scroll_to(element: Option<Element>) {
    let nearest = ScrollIntoViewOptions::new();
    nearest.set_block(ScrollLogicalPosition::Nearest);
    element.inspect(|element| element.scroll_into_view_with_scroll_into_view_options(&nearest));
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

/// A slider from 0 to `max` for a plain signal.
pub(crate) fn slider(name: &'static str, value: RwSignal<u64>, max: Signal<u64>) -> AnyView {
    slider_with(name, value.into(), max, Callback::new(move |to| value.set(to)))
}

/// A slider from 0 to `max` that leaves it to `set` to change the value.
pub(crate) fn slider_with(
    name: &'static str,
    value: Signal<u64>,
    max: Signal<u64>,
    set: Callback<u64>,
) -> AnyView {
    // The value is set again when the maximum changes, since the browser may have clamped it.
    let shown = move || value.get().min(max.get()).to_string();
    let moved = move |event| set.run(event_target_value(&event).parse().unwrap_or(0));
    view! {
        <input type="range" aria-label=name min="0" max=move || max.get().to_string() prop:value=shown on:input=moved />
    }
    .into_any()
}
