//! The paper's bookkeeping for the instance on show, on request.

use leptos::html::Div;
use leptos::prelude::*;
use schunif_account::Subject;

use crate::browser::{focus, size_of};
use crate::state::Session;
use crate::views::chapters::Chapters;

/// While it has only its button, it is no higher than this many pixels.
const ONE_LINE: i32 = 100;

#[component]
pub(super) fn Objects() -> impl IntoView {
    let session = expect_context::<Session>();
    let is_open = RwSignal::new(false);
    let subjects = Signal::derive(move || vec![Subject::Instance(session.instance.get())]);
    let block = NodeRef::<Div>::new();
    // Its lists come from the worker, so it is followed as it grows.
    let is_filled = Memo::new({
        let size = size_of(block);
        move |_| size.get().is_some_and(|(_, height)| height > ONE_LINE)
    });
    Effect::new(move |_| {
        block.get().filter(|_| is_filled.get()).inspect(|it| focus::bring_into_sight(it)).is_some()
    });
    view! {
        <div class="bookkeeping" node_ref=block>
            <button type="button" class="link" aria-expanded=move || is_open.get().to_string() on:click=move |_| is_open.set(!is_open.get())>
                "The paper's bookkeeping"
            </button>
            <Show when=move || is_open.get()><Chapters subjects /></Show>
        </div>
    }
}
