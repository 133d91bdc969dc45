//! The store, or one binding of it, as trees or as a shared graph.

use leptos::prelude::*;

use super::{drawing, frame, no_store};
use crate::model::Model;
use crate::text::picture::{self, MAX_BINDINGS};
use crate::widgets::{all, block, choice, live, say};

pub(super) fn picture(model: Model) -> AnyView {
    let frame = frame(model);
    let (shape, part) = (RwSignal::new(0), RwSignal::new(None::<usize>));
    let size = Memo::new(move |_| {
        frame.get().map_or(0, |frame| frame.instance.store.len().min(MAX_BINDINGS))
    });
    let chosen = move || part.get().filter(|&at| at < size.get());
    let option = move |at: usize| view! { <option value=at.to_string() prop:selected=move || chosen() == Some(at)>{format!("Binding {}", at + 1)}</option> };
    let parts = view! {
        <select aria-label="What to draw" on:change=move |event| part.set(event_target_value(&event).parse().ok())>
            <option value="all">"Whole store"</option>
            {move || (0..size.get()).map(option).collect::<Vec<_>>()}
        </select>
    };
    let shapes = choice(
        "Shape",
        &["Tree", "Shared graph"],
        shape.into(),
        Callback::new(move |at| shape.set(at)),
    );
    all([
        block("actions", [shapes, parts.into_any()]),
        live(move || no_store(model, model.instance.get())),
        live(move || {
            let frame = frame.get()?;
            let store = &frame.instance.store[..];
            if store.is_empty() {
                return Some(say("empty", "The store is empty."));
            }
            let bindings = chosen().map_or(store, |at| &store[at..=at]);
            let note = "A square box is a bound variable, and the dashed line leads to its term. A large store is drawn in part.";
            Some(all([
                drawing(model, picture::picture(bindings, shape.get() == 1)),
                say("note", note),
            ]))
        }),
    ])
}
