//! The store, or one binding of it, as trees or as a shared graph.

use leptos::prelude::*;

use super::{drawing, no_store};
use crate::model::Model;
use crate::solver::{Picture, Query};
use crate::widgets::{all, block, choice, live, say};

pub(super) fn picture(model: Model) -> AnyView {
    let (shape, part) = (RwSignal::new(0), RwSignal::new(None::<usize>));
    let picture = model.follow::<Picture>(move || {
        let instance = Some(model.instance.get()).filter(|&i| i < model.stores())?;
        Some(Query::Picture { instance, binding: part.get(), shared: shape.get() == 1 })
    });
    let size = Memo::new(move |_| picture.get().map_or(0, |picture| picture.bindings));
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
            let picture = picture.get()?;
            if picture.bindings == 0 {
                return Some(say("empty", "The store is empty."));
            }
            let note = "A square box is a bound variable, and the dashed line leads to its term. A large store is drawn in part.";
            Some(all([drawing(model, picture.svg.clone()), say("note", note)]))
        }),
    ])
}
