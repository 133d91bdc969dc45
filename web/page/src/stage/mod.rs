//! The stage: the tabs, the timeline and the view on show. It can fill the screen.

mod keys;
mod present;

use leptos::ev::MouseEvent;
use leptos::html::Div;
use leptos::prelude::*;
use schunif_link::{Part, Parts};
use schunif_protocol::Export;
use schunif_session::Machine;

pub(crate) use self::keys::handle_key;
use self::present::{Reminder, follow_presenting};
use crate::browser::focus;
use crate::components::{CopyLatex, Dials, Pager, Tabs, Timeline, Transport, ViewChoice, Words};
use crate::state::{Player, Session, lasting};
use crate::views::ShownView;

/// The buttons that change all of the view.
const CHANGES_THE_VIEW: &str = ".bar button, .transport button";

/// Those of its `parts` that are asked for, which by default are all.
#[component]
pub(crate) fn Stage(
    #[prop(optional)] parts: Parts,
    #[prop(optional)] can_copy: bool,
) -> impl IntoView {
    let session = expect_context::<Session>();
    let player = expect_context::<Player>();
    let stage = NodeRef::<Div>::new();
    follow_presenting(session, player, stage);
    let show = move || {
        _ = stage.try_get_untracked().flatten().inspect(|stage| focus::bring_into_sight(stage));
    };
    Effect::watch(move || session.revealed.track(), move |_, _, _| show(), false);
    let is_trying = move || session.view.get().task().is_some();
    // A board comes after the click that asks for it, and only then is it known whether it is in sight.
    let (is_asked_for, is_waiting) =
        (StoredValue::new(false), session.select(Machine::is_view_pending));
    let show_board = move |&is_waiting: &bool, _: Option<&bool>, _| {
        if !is_waiting && std::mem::take(&mut *is_asked_for.write_value()) {
            request_animation_frame(show);
        }
    };
    Effect::watch(move || is_waiting.get(), show_board, false);
    let click = move |event: MouseEvent| {
        if focus::comes_from(&event, CHANGES_THE_VIEW) {
            is_asked_for.set_value(is_trying());
            show();
        }
    };
    let export = session.select(|machine| Export::View(machine.subjects()));
    // Without tabs, Play is the one way on from a view that it does not move.
    let has_controls = move || {
        parts.has(Part::Timeline)
            && !(is_trying() && parts.has(Part::View))
            && (session.view.get().follows_instance() || !parts.has(Part::Tabs))
    };
    let (is_busy, is_pending) = (session.select(Machine::is_busy), lasting(is_waiting));
    let section = move || session.view.get().section().id();
    let tab = parts.has(Part::Tabs).then_some(section);
    view! {
        <div
            class="stage"
            class:stale=move || session.is_stale()
            class:presenting=player.is_presenting
            data-section=section
            aria-busy=move || is_busy.get().to_string()
            tabindex="-1"
            node_ref=stage
            on:click=click
        >
            <Show when=move || session.is_list.get() && player.is_presenting.get()><Pager /></Show>
            <Show when=move || session.snapshot.read().is_some()>
                <Show when=move || parts.has(Part::Tabs)><Bar /></Show>
                <Show when=move || player.is_presenting.get()><Reminder /></Show>
                <Show when=has_controls>
                    <div class="controls">
                        <Transport />
                        <Dials />
                        <Show when=move || !session.is_plain.get()><Timeline /></Show>
                    </div>
                </Show>
                <Show when=move || parts.has(Part::View)>
                    <div id="view" class="view fits" class:pending=is_pending role=tab.map(|_| "tabpanel") aria-labelledby=move || tab.map(|id| id())>
                        <ShownView />
                    </div>
                </Show>
                <Show when=move || can_copy && !is_trying()><CopyLatex export /></Show>
            </Show>
        </div>
    }
}

#[component]
fn Bar() -> impl IntoView {
    let player = expect_context::<Player>();
    view! {
        <div class="bar">
            <Tabs />
            <ViewChoice />
            <button type="button" class="present" on:click=move |_| player.toggle_presenting()>
                <Words text=move || if player.is_presenting.get() { "Leave" } else { "Present" } />
            </button>
        </div>
    }
}
