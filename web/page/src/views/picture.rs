//! The store, or one binding of it, as trees or as a shared graph.

use leptos::prelude::*;
use schunif_protocol::Draw;
use schunif_render::figure::MAX_BINDINGS;

use super::run_notes::{HiddenFailure, NoStore, Preparation};
use crate::components::{Drawing, Toggle};
use crate::state::Session;

#[component]
pub(super) fn Picture() -> impl IntoView {
    let session = expect_context::<Session>();
    let shares = Memo::new(move |_| session.place.read().detail.is_graph);
    let binding = Memo::new(move |_| session.place.read().detail.binding.map(|at| at as usize));
    let drawn = session.follow(move || {
        Some(Draw {
            instance: session.instance.get(),
            shares: shares.get(),
            binding: binding.get(),
        })
    });
    let shape = move |is_graph| session.adjust(|detail| detail.is_graph = is_graph);
    let choose = move |event| {
        session.adjust(|detail| detail.binding = event_target_value(&event).parse().ok());
    };
    let bindings = Memo::new(move |_| drawn.get().map_or(0, |drawn| drawn.bindings));
    let figure =
        Memo::new(move |_| drawn.get().map(|drawn| drawn.figure.clone()).unwrap_or_default());
    view! {
        <Show when=move || drawn.read().is_some() fallback=move || view! { <NoStore instance=session.instance /> }>
            <div class="actions">
                <div class="choice" role="group" aria-label="Shape">
                    <Toggle is_pressed=Signal::derive(move || !shares.get()) on:click=move |_| shape(false)>"Tree"</Toggle>
                    <Toggle is_pressed=shares on:click=move |_| shape(true)>"Shared graph"</Toggle>
                </div>
                <select aria-label="What to draw" on:change=choose>
                    <option value="all">"Whole store"</option>
                    <For each=move || 0..bindings.get().min(MAX_BINDINGS) key=|at| *at let(at)>
                        <option value=at prop:selected=move || binding.get() == Some(at)>{format!("Binding {}", at + 1)}</option>
                    </For>
                </select>
            </div>
            <Show when=move || bindings.get() != 0 fallback=|| view! { <p class="empty">"The store is empty."</p> }>
                <div class="card"><Drawing name="store" figure /></div>
                <p class="note" prop:textContent=move || figure.read().notes().join(" ")></p>
            </Show>
            <HiddenFailure />
        </Show>
        <Preparation />
    }
}
