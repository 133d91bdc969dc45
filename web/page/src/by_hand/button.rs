//! The buttons of the board.

use leptos::prelude::*;
use schunif_account::Action;

use super::desk::Desk;

/// A button that keeps the focus while the desk is busy, or while it `is_idle`.
#[component]
pub(super) fn DeskButton(
    #[prop(optional, into)] is_idle: Signal<bool>,
    children: Children,
) -> impl IntoView {
    let desk = expect_context::<Desk>();
    view! {
        <button type="button" class:idle=is_idle aria-disabled=move || (is_idle.get() || desk.is_busy.get()).to_string()>
            {children()}
        </button>
    }
}

/// Has the routine moves made, for as long as there are any.
#[component]
pub(super) fn Routine(words: &'static str) -> impl IntoView {
    let desk = expect_context::<Desk>();
    view! {
        <Show when=move || desk.part(|it| it.has_routine)>
            <DeskButton attr:class="routine" on:click=move |_| desk.act(Action::Routine)>{words}</DeskButton>
        </Show>
    }
}
