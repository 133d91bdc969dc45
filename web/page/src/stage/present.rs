//! The stage on a full screen.

use leptos::ev;
use leptos::html::Div;
use leptos::prelude::*;

use crate::browser::focus;
use crate::components::{FormulaList, Omitted};
use crate::state::{Player, Session};

/// The most lines of the problem that are kept in sight, and the most symbols of each side.
const MAX_LINES: usize = 16;
const MAX_SIDE: usize = 40;

/// The problem and its rules, for an audience that cannot see the editor.
#[component]
pub(super) fn Reminder() -> impl IntoView {
    let session = expect_context::<Session>();
    let lines =
        session.select(|it| it.snapshot().map(|it| it.statement.lines.clone()).unwrap_or_default());
    let rows = Memo::new(move |_| {
        let lines = lines.read();
        lines
            .rows
            .iter()
            .take(MAX_LINES)
            .map(|row| (&row.abridged(MAX_SIDE)).into())
            .collect::<Vec<_>>()
    });
    let omitted = move || lines.with(|it| it.rows.len() + it.omitted) - rows.read().len();
    view! {
        <div class="reminder fits" role="group" aria-label="The problem">
            <FormulaList rows />
            <Omitted count=Signal::derive(omitted) />
        </div>
    }
}

/// Keeps the browser's full screen in step with the player. Where that is refused, the stage still
/// fills the window.
pub(super) fn follow_presenting(session: Session, player: Player, stage: NodeRef<Div>) {
    let is = move |state| {
        stage.try_get_untracked().flatten().is_some_and(|it| it.matches(state) == Ok(true))
    };
    Effect::new(move || match (player.is_presenting.get(), stage.get()) {
        (true, Some(stage)) => {
            _ = (stage.focus(), focus::fill_screen(&stage));
            let fitter = StoredValue::new_local(session.host().fitter(&stage));
            on_cleanup(move || fitter.read_value().stop());
        }
        (false, _) if is(":fullscreen") => document().exit_fullscreen(),
        _ => {}
    });
    let listener = window_event_listener(ev::fullscreenchange, move |_| {
        if !is(":fullscreen") && player.is_presenting.get_untracked() {
            player.is_presenting.set(false);
        }
    });
    on_cleanup(move || listener.remove());

    // A step may take away what has the focus, and an embed would then miss the next key.
    Effect::new(move |_| {
        let (stage, _) = (stage.get().filter(|_| player.is_presenting.get())?, session.place.get());
        request_animation_frame(move || _ = (!is(":focus-within")).then(|| stage.focus()));
        Some(())
    });
}
