//! The choice of a section, and of a view within it.

use leptos::ev::KeyboardEvent;
use leptos::html::{Button, Div};
use leptos::prelude::*;
use schunif_session::{Move, Section};

use super::controls::Toggle;
use crate::browser::focus;
use crate::state::{Player, Session};

/// The sections that apply. The arrow keys go from one to the next.
#[component]
pub(crate) fn Tabs() -> impl IntoView {
    let (session, player) = (expect_context::<Session>(), expect_context::<Player>());
    let list = NodeRef::<Div>::new();
    let key = move |event: KeyboardEvent| {
        if let (Some(list), key @ ("ArrowLeft" | "ArrowRight")) = (list.get(), event.key().as_str())
            && !player.is_presenting.get()
        {
            event.prevent_default();
            focus::move_among(&list, "[role=tab]", key == "ArrowRight").inspect(|tab| tab.click());
        }
    };
    view! {
        <div role="tablist" aria-label="Sections" node_ref=list on:keydown=key>
            <For each=move || session.menu.read().sections() key=|section| *section let(section)>
                <Tab section />
            </For>
        </div>
    }
}

#[component]
fn Tab(section: Section) -> impl IntoView {
    let session = expect_context::<Session>();
    let is_selected = move || session.view.get().section() == section;
    let tab = NodeRef::<Button>::new();
    let take_focus = move |_: &(), _: Option<&()>, _| {
        _ = tab.get_untracked().filter(|_| untrack(is_selected)).map(|tab| tab.focus());
    };
    Effect::watch(move || session.revealed.track(), take_focus, false);
    view! {
        <button
            type="button"
            role="tab"
            id=section.id()
            aria-controls="view"
            aria-selected=move || is_selected().to_string()
            tabindex=move || if is_selected() { "0" } else { "-1" }
            node_ref=tab
            on:click=move |_| session.open(section)
        >
            {section.label()}
        </button>
    }
}

/// The views of the section on show, if it has more than one.
#[component]
pub(crate) fn ViewChoice() -> impl IntoView {
    let session = expect_context::<Session>();
    let views =
        Memo::new(move |_| Vec::from_iter(session.menu.read().views(session.view.get().section())));
    view! {
        <Show when=move || { views.read().len() > 1 }>
            <div class="choice" role="group" aria-label="View">
                <For each=move || views.get() key=|entry| *entry let((view, label))>
                    <Toggle
                        is_pressed=Signal::derive(move || session.view.get() == view)
                        on:click=move |_| session.go(Move::View(view))
                    >
                        {label}
                    </Toggle>
                </For>
            </div>
        </Show>
    }
}
