//! The buttons that play and step.

use leptos::prelude::*;
use schunif_session::{Move, View};

use super::afresh::Words;
use super::controls::{IconButton, NumberField};
use crate::state::{Player, Session};

const SPEEDS: [(&str, f64); 5] =
    [("½×", 0.5), ("1×", 1.0), ("2×", 2.0), ("4×", 4.0), ("16×", 16.0)];

/// Icons, as paths in a square of side 16.
const TO_START: &str = "M4 3v10M12 3L7 8l5 5";
const BACK: &str = "M10.5 3l-5 5l5 5";
const FORWARD: &str = "M5.5 3l5 5l-5 5";
const TO_END: &str = "M12 3v10M4 3l5 5l-5 5";

/// Play, between the buttons that step through the view on show.
#[component]
pub(crate) fn Transport() -> impl IntoView {
    let (session, player) = (expect_context::<Session>(), expect_context::<Player>());
    let has_instances = move || !session.is_plain.get();
    let step = move |direction| match session.view.get() {
        View::Run => Some(format!("{direction} step")),
        View::Rules => Some(format!("{direction} rule")),
        _ => None,
    };
    let (previous, next) =
        (Signal::derive(move || step("Previous")), Signal::derive(move || step("Next")));
    view! {
        <div class="transport">
            <Show when=has_instances>
                <IconButton label="Previous instance" icon=TO_START on:click=move |_| player.step_instance(-1) />
            </Show>
            <Show when=move || previous.read().is_some()>
                <IconButton label=previous icon=BACK on:click=move |_| player.step_back() />
            </Show>
            <button type="button" class="primary play" on:click=move |_| player.toggle()>
                <Words text=move || if player.is_playing.get() { "Pause" } else { "Play" } />
            </button>
            <Show when=move || next.read().is_some()>
                <IconButton label=next icon=FORWARD on:click=move |_| player.step_forward() />
            </Show>
            <Show when=has_instances>
                <IconButton label="Next instance" icon=TO_END on:click=move |_| player.step_instance(1) />
            </Show>
        </div>
    }
}

/// The number of the instance, and the speed of Play.
#[component]
pub(crate) fn Dials() -> impl IntoView {
    let (session, player) = (expect_context::<Session>(), expect_context::<Player>());
    let jump = move |instance| session.go(Move::Jump(instance));
    let speed = |(label, speed): (&'static str, f64)| {
        view! { <option value=speed prop:selected=move || player.speed.get() == speed>{label}</option> }
    };
    view! {
        <div class="dials">
            <Show when=move || !session.is_plain.get()>
                <NumberField label="Instance" value=session.instance on_input=jump />
            </Show>
            <select
                aria-label="Speed"
                on:change=move |event| player.speed.set(event_target_value(&event).parse().unwrap_or(1.0))
            >
                {SPEEDS.map(speed)}
            </select>
        </div>
    }
}
