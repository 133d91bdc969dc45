//! Which problem of a list is on show, and the way to those beside it.

use leptos::prelude::*;
use schunif_session::{Machine, Move};

use super::afresh::Words;
use super::controls::IconButton;
use crate::state::Session;

/// Icons, as paths in a square of side 16.
const LEFT: &str = "M10 3L5 8l5 5";
const RIGHT: &str = "M6 3l5 5-5 5";

#[component]
pub(crate) fn Pager() -> impl IntoView {
    let session = expect_context::<Session>();
    let neighbours = session.select(Machine::neighbours);
    let button = move |label: &'static str, icon, side: usize| {
        let go = move |_| _ = neighbours.get()[side].map(|to| session.go(Move::Problem(to)));
        view! { <IconButton label icon attr:aria-disabled=move || neighbours.get()[side].is_none().to_string() on:click=go /> }
    };
    let count = session.select(|it| it.survey().map_or(0, |it| it.count()));
    view! {
        <div class="pager">
            {button("Previous problem", LEFT, 0)}
            {button("Next problem", RIGHT, 1)}
            <h3><Words text=move || session.title.get().unwrap_or_default() /></h3>
            <span class="note"><Words text=move || format!("{} of {}", session.position.get() + 1, count.get()) /></span>
        </div>
    }
}
