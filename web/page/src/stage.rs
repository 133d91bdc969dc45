//! The stage: the tabs, the timeline and the view on show. It can fill the screen.

use leptos::ev::{self, KeyboardEvent};
use leptos::html::Div;
use leptos::prelude::*;
use schunif_link::{Part, Parts};
use schunif_session::{Machine, View};

use crate::browser::focus;
use crate::components::{CopyView, Tabs, Timeline, Transport, ViewChoice, Words};
use crate::state::{Player, Session, lasting};
use crate::views::ShownView;

/// What has its own use for the arrow keys.
const WANTS_ARROWS: &str = ".editor, input, textarea, select, dialog, [role=tablist], .scrolls";

/// Those of its `parts` that are asked for, which by default are all.
#[component]
pub(crate) fn Stage(
    #[prop(optional)] parts: Parts,
    #[prop(optional)] can_copy: bool,
) -> impl IntoView {
    let session = expect_context::<Session>();
    let player = expect_context::<Player>();
    let stage = NodeRef::<Div>::new();
    let controls = NodeRef::<Div>::new();
    follow_presenting(player, stage);
    let show = move |element: NodeRef<Div>| {
        element.get_untracked().inspect(|it| focus::bring_into_sight(it))
    };
    Effect::watch(move || session.revealed.track(), move |_, _, _| _ = show(stage), false);
    Effect::new(move |_| player.is_playing.get().then(|| show(controls)));
    let has_controls = move || {
        parts.has(Part::Timeline) && (!session.is_plain.get() || session.view.get() == View::Run)
    };
    let (is_busy, is_pending) =
        (session.select(Machine::is_busy), lasting(session.select(Machine::is_view_pending)));
    let tab = parts.has(Part::Tabs).then_some(move || session.view.get().section().id());
    view! {
        <div
            class="stage"
            class:stale=move || session.is_stale()
            class:presenting=player.is_presenting
            aria-busy=move || is_busy.get().to_string()
            tabindex="-1"
            node_ref=stage
        >
            <Show when=move || session.snapshot.read().is_some()>
                <Show when=move || parts.has(Part::Tabs)><Bar /></Show>
                <Show when=has_controls>
                    <div class="controls" node_ref=controls>
                        <Transport />
                        <Show when=move || !session.is_plain.get()><Timeline /></Show>
                    </div>
                </Show>
                <Show when=move || parts.has(Part::View)>
                    <div id="view" class="view" class:pending=is_pending role=tab.map(|_| "tabpanel") aria-labelledby=move || tab.map(|id| id())>
                        <ShownView />
                    </div>
                </Show>
                <Show when=move || can_copy><CopyView /></Show>
            </Show>
        </div>
    }
}

#[component]
fn Bar() -> impl IntoView {
    let is_presenting = expect_context::<Player>().is_presenting;
    view! {
        <div class="bar">
            <Tabs />
            <ViewChoice />
            <button type="button" class="present" on:click=move |_| is_presenting.set(!is_presenting.get())>
                <Words text=move || if is_presenting.get() { "Leave" } else { "Present" } />
            </button>
        </div>
    }
}

/// Keeps the browser's full screen in step with the player. Where that is refused, the stage still
/// fills the window.
fn follow_presenting(player: Player, stage: NodeRef<Div>) {
    let is_full =
        move || stage.get_untracked().is_some_and(|it| it.matches(":fullscreen").unwrap_or(false));
    Effect::new(move || match (player.is_presenting.get(), stage.get()) {
        (true, Some(stage)) => _ = (stage.focus(), focus::fill_screen(&stage)),
        (false, _) if is_full() => document().exit_fullscreen(),
        _ => {}
    });
    let listener = window_event_listener(ev::fullscreenchange, move |_| {
        if !is_full() && player.is_presenting.get_untracked() {
            player.is_presenting.set(false);
        }
    });
    on_cleanup(move || listener.remove());
}

/// Steps with the left and right keys, and by whole instances with Shift. In a presentation, the
/// keys that a clicker sends step too.
pub(crate) fn handle_key(session: Session, player: Player, event: &KeyboardEvent) {
    let is_presenting = player.is_presenting.get_untracked();
    let key = event.key();
    if is_presenting && key == "Escape" {
        return player.is_presenting.set(false);
    }
    let is_taken = match key.as_str() {
        "PageDown" | "PageUp" => false,
        " " => focus::comes_from(event, "button, summary, select"),
        _ => focus::comes_from(event, WANTS_ARROWS),
    };
    let is_chord = event.alt_key() || event.ctrl_key() || event.meta_key();
    if is_taken || is_chord || session.is_held_back.get() {
        return;
    }
    match (key.as_str(), event.shift_key(), is_presenting) {
        ("ArrowLeft", true, _) => player.step_instance(-1),
        ("ArrowRight", true, _) => player.step_instance(1),
        ("ArrowLeft", ..) | ("ArrowUp" | "PageUp", _, true) | (" ", true, true) => {
            player.step_back();
        }
        ("ArrowRight", ..) | ("ArrowDown" | "PageDown" | " ", _, true) => player.step_forward(),
        _ => return,
    }
    event.prevent_default();
}
