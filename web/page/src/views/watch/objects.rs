//! The paper's bookkeeping for the instance on show, on request.

use leptos::prelude::*;
use schunif_account::Subject;

use crate::state::Session;
use crate::views::chapters::Chapters;

#[component]
pub(super) fn Objects() -> impl IntoView {
    let session = expect_context::<Session>();
    let is_open = RwSignal::new(false);
    let subjects = Signal::derive(move || vec![Subject::Instance(session.instance.get())]);
    view! {
        <div class="bookkeeping">
            <button type="button" class="link" aria-expanded=move || is_open.get().to_string() on:click=move |_| is_open.set(!is_open.get())>
                "The paper's bookkeeping"
            </button>
            <Show when=move || is_open.get()><Chapters subjects /></Show>
        </div>
    }
}
