//! What the beat on the stage shows, and its place among the beats of its instance.

use leptos::prelude::*;

use crate::components::{Afresh, Prose};
use crate::state::Player;

#[component]
pub(super) fn Caption() -> impl IntoView {
    let player = expect_context::<Player>();
    let words = move || {
        let moment = player.moment.get()?;
        Some((moment.beat().title.clone(), moment.beat().caption.clone()))
    };
    let titles = move || {
        let moment = player.moment.get();
        let beats = moment.iter().flat_map(|moment| &moment.script.beats);
        beats.map(|beat| beat.title.clone()).enumerate().collect::<Vec<_>>()
    };
    view! {
        <div class="caption">
            <p aria-live=move || if player.is_playing.get() { "off" } else { "polite" }>
                <Afresh some=words let((title, sentence))>
                    <span><b class="title">{title}</b> " " <Prose sentence /></span>
                </Afresh>
            </p>
            <div class="beats" role="group" aria-label="Steps">
                <For each=titles key=Clone::clone let((position, title))>
                    <Marker position title />
                </For>
            </div>
        </div>
    }
}

/// Stands for one beat, and goes there. The keyboard has the buttons that step instead.
#[component]
fn Marker(position: usize, title: String) -> impl IntoView {
    let player = expect_context::<Player>();
    let shown = move || player.moment.read().as_ref().map_or(0, |moment| moment.position);
    view! {
        <button
            type="button"
            tabindex="-1"
            aria-label=format!("Step {}: {title}", position + 1)
            title=title
            class:past=move || { position < shown() }
            aria-current=move || (position == shown()).then_some("step")
            on:click=move |_| player.go_to_beat(position)
        ></button>
    }
}
