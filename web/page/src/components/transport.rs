//! The buttons that play and step.

use leptos::prelude::*;
use schunif_session::Move;

use super::afresh::Words;
use super::controls::NumberField;
use crate::state::{Player, Session};

const SPEEDS: [(&str, f64); 5] =
    [("½×", 0.5), ("1×", 1.0), ("2×", 2.0), ("4×", 4.0), ("16×", 16.0)];

/// Icons, as paths in a square of side 16.
const TO_START: &str = "M4 3v10M12 3L7 8l5 5";
const BACK: &str = "M10.5 3l-5 5l5 5";
const FORWARD: &str = "M5.5 3l5 5l-5 5";
const TO_END: &str = "M12 3v10M4 3l5 5l-5 5";

#[component]
pub(crate) fn Transport() -> impl IntoView {
    let (session, player) = (expect_context::<Session>(), expect_context::<Player>());
    let has_instances = move || !session.is_plain.get();
    let jump = move |instance| session.go(Move::Jump(instance));
    let speed = |(label, speed): (&'static str, f64)| {
        view! { <option value=speed prop:selected=move || player.speed.get() == speed>{label}</option> }
    };
    view! {
        <div class="transport">
            <div class="buttons">
                <Show when=has_instances>
                    <Step label="Previous instance" icon=TO_START on:click=move |_| player.step_instance(-1) />
                </Show>
                <Step label="Previous step" icon=BACK on:click=move |_| player.step_back() />
                <button type="button" class="primary play" on:click=move |_| player.toggle()>
                    <Words text=move || if player.is_playing.get() { "Pause" } else { "Play" } />
                </button>
                <Step label="Next step" icon=FORWARD on:click=move |_| player.step_forward() />
                <Show when=has_instances>
                    <Step label="Next instance" icon=TO_END on:click=move |_| player.step_instance(1) />
                </Show>
            </div>
            <Show when=has_instances>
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

#[component]
fn Step(label: &'static str, icon: &'static str) -> impl IntoView {
    view! {
        <button type="button" class="icon" aria-label=label title=label>
            <svg viewBox="0 0 16 16" aria-hidden="true"><path d=icon /></svg>
        </button>
    }
}
