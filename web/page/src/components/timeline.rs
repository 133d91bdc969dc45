//! The chart of the run, which is also the slider that chooses an instance.

use leptos::html::Div;
use leptos::prelude::*;
use schunif_render::figure::Chart;
use schunif_session::{Machine, Move, View};

use super::controls::Slider;
use super::drawing::Key;
use super::parts::Parts;
use super::save::SaveFigure;
use crate::browser::size_of;
use crate::state::{Player, Session};

#[component]
pub(crate) fn Timeline() -> impl IntoView {
    let (session, player) = (expect_context::<Session>(), expect_context::<Player>());
    let track = NodeRef::<Div>::new();
    let (size, horizon) = (size_of(track), session.select(Machine::horizon));
    let chart = Memo::new(move |_| {
        let snapshot = session.snapshot.get();
        let run = snapshot.as_ref().and_then(|snapshot| snapshot.run.as_ref());
        let shows_the_end = player.shows_the_end.get();
        // These views have a pair of their own.
        let has_pair = session.view.get() == View::Proof
            || session.view.get() == View::Mu && session.place.read().compare.is_some();
        let pair = run.and_then(|run| run.pair).filter(|_| shows_the_end && !has_pair);
        let failure = snapshot.as_ref().and_then(|it| it.summary.finding.failing_instance());
        let mut bars = run.map(|run| run.bars.clone()).unwrap_or_default();
        if !shows_the_end {
            bars.heights.truncate((session.instance.get() / bars.block.max(1)) as usize + 1);
        }
        Chart {
            width: size.get().map_or(600, |(width, height)| width * Chart::HEIGHT / height),
            horizon: horizon.get(),
            instance: session.instance.get(),
            bars,
            last: run.and_then(|run| run.last).filter(|_| shows_the_end),
            arc: pair.map(|(later, earlier)| (earlier, later)),
            failure: failure.filter(|_| shows_the_end),
        }
    });
    let figure = Memo::new(move |_| chart.read().figure());
    let place = move |instance: u64| chart.with(|it| format!("{:.2}%", 100.0 * it.share(instance)));
    view! {
        <div class="timeline">
            <div
                class="track"
                translate="no"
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
            <Key figure />
            <SaveFigure name="timeline" figure />
        </div>
    }
}
