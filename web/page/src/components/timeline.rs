//! The chart of the run, which is also the slider that chooses an instance.

use leptos::html::Div;
use leptos::prelude::*;
use schunif_render::figure::Chart;

use super::controls::Slider;
use super::drawing::{Parts, SaveFigure};
use crate::browser::size_of;
use crate::state::Session;

#[component]
pub(crate) fn Timeline() -> impl IntoView {
    let session = expect_context::<Session>();
    let track = NodeRef::<Div>::new();
    let (size, horizon) = (size_of(track), horizon(session));
    let chart = Memo::new(move |_| {
        let overview = session.overview.get();
        Chart {
            width: size.get().map_or(600, |(width, height)| width * Chart::HEIGHT / height),
            horizon: horizon.get(),
            instance: session.instance.get(),
            sizes: overview.as_ref().map(|run| run.sizes.clone()).unwrap_or_default(),
            block: overview.map_or(1, |run| run.block),
            last: session.last(),
            arc: session.paper_pair().map(|(later, earlier)| (earlier, later)),
            failure: session.failing_instance(),
        }
    });
    let figure = Memo::new(move |_| chart.read().figure());
    let place = move |instance: u64| chart.with(|it| format!("{:.2}%", 100.0 * it.share(instance)));
    view! {
        <div class="timeline">
            <div
                class="track"
                title="Each bar counts the bindings in the store of one instance."
                style=("--first", move || place(0))
                style=("--last", move || place(horizon.get()))
                style=("--here", move || place(session.instance.get()))
                node_ref=track
            >
                <svg class="drawing" aria-hidden="true" viewBox=move || format!("0 0 {} {}", chart.read().width, Chart::HEIGHT)>
                    <Parts figure />
                </svg>
                <Slider label="Timeline" value=session.instance max=horizon />
            </div>
            <SaveFigure name="timeline" figure />
        </div>
    }
}

/// The last instance on the axis. It grows to the furthest store that was visited, and so never
/// shrinks under the slider. A new problem, or an instance that is typed in, starts it afresh.
fn horizon(session: Session) -> Memo<u64> {
    let furthest = RwSignal::new(0);
    Effect::new(move || {
        session.as_read();
        session.jumped.track();
        furthest.set(session.instance.get_untracked());
    });
    Effect::new(move || furthest.set(session.instance.get().max(furthest.get_untracked())));
    Memo::new(move |_| {
        let visited = furthest.get().min(session.reached().saturating_sub(1));
        visited.max(session.first_horizon())
    })
}
