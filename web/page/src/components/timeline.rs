//! The chart of the run, which is also the slider that chooses an instance.

use leptos::html::Div;
use leptos::prelude::*;
use schunif_render::figure::Chart;
use schunif_session::{Machine, Move};

use super::controls::Slider;
use super::drawing::{Parts, SaveFigure};
use crate::browser::size_of;
use crate::state::Session;

#[component]
pub(crate) fn Timeline() -> impl IntoView {
    let session = expect_context::<Session>();
    let track = NodeRef::<Div>::new();
    let (size, horizon) = (size_of(track), session.select(Machine::horizon));
    let chart = Memo::new(move |_| {
        let snapshot = session.snapshot.get();
        let run = snapshot.as_ref().and_then(|snapshot| snapshot.run.as_ref());
        Chart {
            width: size.get().map_or(600, |(width, height)| width * Chart::HEIGHT / height),
            horizon: horizon.get(),
            instance: session.instance.get(),
            bars: run.map(|run| run.bars.clone()).unwrap_or_default(),
            last: run.and_then(|run| run.last),
            arc: run.and_then(|run| run.pair).map(|(later, earlier)| (earlier, later)),
            failure: snapshot.as_ref().and_then(|it| it.summary.finding.failing_instance()),
        }
    });
    let figure = Memo::new(move |_| chart.read().figure());
    let place = move |instance: u64| chart.with(|it| format!("{:.2}%", 100.0 * it.share(instance)));
    view! {
        <div class="timeline">
            <div
                class="track"
                translate="no"
                title="Each bar counts the bindings in the store of one instance."
                style=("--first", move || place(0))
                style=("--last", move || place(horizon.get()))
                style=("--here", move || place(session.instance.get()))
                node_ref=track
            >
                <svg class="drawing" aria-hidden="true" viewBox=move || format!("0 0 {} {}", chart.read().width, Chart::HEIGHT)>
                    <Parts figure />
                </svg>
                <Slider label="Timeline" value=session.instance max=horizon on_input=move |instance| session.go(Move::Instance(instance)) />
            </div>
            <SaveFigure name="timeline" figure />
        </div>
    }
}
