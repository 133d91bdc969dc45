//! Fields and buttons that show a value, and tell of a new one.

use leptos::prelude::*;
use schunif_session::MAX_NUMBER;

/// A field for an instance. What is not one is ignored, and replaced when the field is left.
#[component]
pub(crate) fn NumberField(
    label: &'static str,
    #[prop(into)] value: Signal<u64>,
    #[prop(into)] on_input: Callback<u64>,
) -> impl IntoView {
    let left = Trigger::new();
    let input = move |event| {
        if let Ok(number) = event_target_value(&event).parse::<u64>() {
            on_input.run(number.min(MAX_NUMBER));
        }
    };
    let shown = move || {
        left.track();
        value.get().to_string()
    };
    let digits = move || value.get().to_string().len().to_string();
    view! {
        <label class="number" style=("--digits", digits)>
            <span>{label}</span>
            <input type="number" min="0" max=MAX_NUMBER prop:value=shown on:input=input on:change=move |_| left.notify() />
        </label>
    }
}

/// A slider from 0 to `max`.
#[component]
pub(crate) fn Slider(
    label: &'static str,
    #[prop(into)] value: Signal<u64>,
    #[prop(into)] max: Signal<u64>,
    #[prop(into)] on_input: Callback<u64>,
) -> impl IntoView {
    // A browser clamps the value to the old `max`, so the two are set together and in this order.
    let input = NodeRef::<leptos::html::Input>::new();
    Effect::new(move || {
        if let Some(input) = input.get() {
            input.set_max(&max.get().to_string());
            input.set_value(&value.get().to_string());
        }
    });
    let slide = move |event| on_input.run(event_target_value(&event).parse().unwrap_or(0));
    view! { <input type="range" aria-label=label node_ref=input on:input=slide /> }
}

/// One of several buttons, of which one is pressed.
#[component]
pub(crate) fn Toggle(#[prop(into)] is_pressed: Signal<bool>, children: Children) -> impl IntoView {
    view! { <button type="button" aria-pressed=move || is_pressed.get().to_string()>{children()}</button> }
}

/// A button that shows only an `icon`, which is a path in a square of side 16.
#[component]
pub(crate) fn IconButton(
    #[prop(into)] label: MaybeProp<String>,
    icon: &'static str,
) -> impl IntoView {
    view! {
        <button type="button" class="icon" aria-label=move || label.get() title=move || label.get()>
            <svg viewBox="0 0 16 16" aria-hidden="true"><path d=icon /></svg>
        </button>
    }
}
