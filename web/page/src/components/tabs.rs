//! The choice of a section, and of a view within it.

use leptos::ev::KeyboardEvent;
use leptos::html::{Button, Div};
use leptos::prelude::*;
use schunif_protocol::Finding;

use super::controls::Toggle;
use crate::browser::focus;
use crate::state::{Menu, Section, Session, View};

/// The sections that apply. The arrow keys go from one to the next.
#[component]
pub(crate) fn Tabs() -> impl IntoView {
    let menu = expect_context::<Menu>();
    let list = NodeRef::<Div>::new();
    let key = move |event: KeyboardEvent| {
        if let (Some(list), key @ ("ArrowLeft" | "ArrowRight")) = (list.get(), event.key().as_str())
        {
            event.prevent_default();
            focus::move_among(&list, "[role=tab]", key == "ArrowRight").inspect(|tab| tab.click());
        }
    };
    view! {
        <div role="tablist" aria-label="Sections" node_ref=list on:keydown=key>
            <For each=move || menu.sections() key=|section| *section let(section)>
                <Tab section />
            </For>
        </div>
    }
}

#[component]
fn Tab(section: Section) -> impl IntoView {
    let menu = expect_context::<Menu>();
    let is_selected = move || menu.shown.get().section() == section;
    let tab = NodeRef::<Button>::new();
    let take_focus = move |_: &(), _: Option<&()>, _| {
        _ = tab.get_untracked().filter(|_| untrack(is_selected)).map(|tab| tab.focus());
    };
    Effect::watch(move || menu.revealed.track(), take_focus, false);
    view! {
        <button
            type="button"
            role="tab"
            id=section.id()
            aria-controls="view"
            aria-selected=move || is_selected().to_string()
            tabindex=move || if is_selected() { "0" } else { "-1" }
            node_ref=tab
            on:click=move |_| menu.open(section)
        >
            {section.label()}
        </button>
    }
}

/// The views of the section on show, if it has more than one.
#[component]
pub(crate) fn ViewChoice() -> impl IntoView {
    let (session, menu) = (expect_context::<Session>(), expect_context::<Menu>());
    let views = Memo::new(move |_| menu.views(menu.shown.get().section()));
    let label = move |view: View| match (view, session.finding()) {
        (View::Proof, Some(Finding::CheckedTo(_))) => "What was tried",
        (View::Mu, _) if session.paper_pair().is_none() => "Two stores",
        _ => view.label(),
    };
    view! {
        <Show when=move || { views.read().len() > 1 }>
            <div class="choice" role="group" aria-label="View">
                <For each=move || views.get() key=|view| *view let(view)>
                    <Toggle
                        is_pressed=Signal::derive(move || menu.shown.get() == view)
                        on:click=move |_| session.view.set(view)
                    >
                        {move || label(view)}
                    </Toggle>
                </For>
            </div>
        </Show>
    }
}
