//! The timeline of instances and its controls.

use std::time::Duration;

use leptos::prelude::*;
use wasm_bindgen::JsCast;
use web_sys::{Element, KeyboardEvent};

use crate::model::{LAST_INSTANCE, LOOK_AHEAD, Model, SHORTEST_TIMELINE};
use crate::text::chart::Chart;
use crate::views::{self, Tab};
use crate::widgets::{block, live, markup, number, slider};

/// How long an instance stays on show at the usual speed.
pub(crate) const BEAT: Duration = Duration::from_millis(2_400);
const SPEEDS: [(&str, f64); 5] =
    [("½×", 0.5), ("1×", 1.0), ("2×", 2.0), ("4×", 4.0), ("16×", 16.0)];

/// Steps through the instances with the left and right arrow keys, unless a field wants them.
pub(crate) fn arrow_keys(model: Model, event: &KeyboardEvent) {
    let target = event.target().and_then(|target| target.dyn_into::<Element>().ok());
    let wanted = "input, textarea, select, dialog, .scrolls";
    let in_field = target.is_some_and(|target| matches!(target.closest(wanted), Ok(Some(_))));
    if in_field || event.alt_key() || event.ctrl_key() || event.meta_key() || event.shift_key() {
        return;
    }
    match event.key().as_str() {
        "ArrowLeft" => step(model, -1),
        "ArrowRight" => step(model, 1),
        _ => return,
    }
    event.prevent_default();
}

fn step(model: Model, by: i64) {
    model
        .instance
        .update(|instance| *instance = instance.saturating_add_signed(by).min(LAST_INSTANCE));
}

/// The last instance at which something happens.
fn end(model: Model) -> u64 {
    let run = model.outcome().map_or(0, |outcome| outcome.instance);
    run.max(model.failing_instance().unwrap_or(0))
        .max(views::mu::arc(model).map_or(0, |(_, later)| later))
}

pub(crate) fn timeline(model: Model) -> AnyView {
    // The timeline grows to the furthest instance visited, until the problem changes or a number is
    // typed. If it shrank at other times, it would do so under the slider.
    let furthest = RwSignal::new(0);
    Effect::new(move || {
        model.source.track();
        furthest.set(model.instance.get_untracked());
    });
    Effect::new(move || furthest.set(model.instance.get().max(furthest.get_untracked())));
    let horizon = Memo::new(move |_| {
        (end(model) + LOOK_AHEAD)
            .max(SHORTEST_TIMELINE)
            .max(furthest.get())
            .max(model.instance.get())
    });
    let typed = Callback::new(move |instance| {
        model.instance.set(instance);
        furthest.set(instance);
    });
    let chart = move || {
        let overview = model.overview.get();
        let chart = Chart {
            horizon: horizon.get(),
            sizes: overview.as_ref().map_or(&[], |overview| &overview.sizes),
            block: overview.as_ref().map_or(1, |overview| overview.block),
            end: model.outcome().map(|outcome| outcome.instance),
            arc: views::mu::arc(model),
            failure: model.failing_instance(),
        };
        Some(markup("chart", chart.html()))
    };
    let speed = move |event| {
        model.speed.set(event_target_value(&event).parse::<usize>().map_or(1.0, |at| SPEEDS[at].1));
    };
    let speeds = SPEEDS.iter().zip(0..).map(|(&(label, _), at)| view! { <option value=at.to_string() selected=at == 1>{label}</option> });
    let transport = view! {
        <button type="button" aria-label="Previous instance" aria-disabled=move || (model.instance.get() == 0).to_string() on:click=move |_| step(model, -1)>"←"</button>
        {player(model)}
        <button type="button" aria-label="Next instance" on:click=move |_| step(model, 1)>"→"</button>
        {number("Instance", model.instance.into(), typed)}
        <select aria-label="Speed" on:change=speed>{speeds.collect::<Vec<_>>()}</select>
    };
    let track = view! {
        <div aria-hidden="true">{live(chart)}</div>
        {slider("Timeline", model.instance, horizon.into())}
        <p class="legend">"Bars: bindings in the store at each instance"</p>
    };
    block(
        "timeline",
        [block("transport", [transport.into_any()]), block("track", [track.into_any()])],
    )
}

/// Play and pause. Playing halts at the end of the run; pressed again there, it goes on.
fn player(model: Model) -> AnyView {
    let playing = RwSignal::new(false);
    let advance = move || {
        step(model, 1);
        let has_failed = || {
            model.overview.get().is_some_and(|run| run.failed && model.instance.get() >= run.stores)
        };
        if untrack(|| model.instance.get() == end(model) || has_failed()) {
            playing.set(false);
        }
    };
    Effect::new(move || {
        model.source.track();
        playing.set(false);
    });
    Effect::new(move || {
        if playing.get()
            && let Ok(timer) = set_interval_with_handle(advance, BEAT.div_f64(model.speed.get()))
        {
            on_cleanup(move || timer.clear());
        }
    });
    let toggle = move |_| {
        playing.update(|playing| *playing = !*playing);
        if playing.get_untracked() {
            if !model.tab.get_untracked().follows_timeline() {
                model.tab.set(Tab::Run);
            }
            advance();
        }
    };
    view! { <button type="button" class="play" on:click=toggle>{move || if playing.get() { "Pause" } else { "Play" }}</button> }
        .into_any()
}
