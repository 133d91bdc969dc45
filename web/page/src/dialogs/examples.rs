//! The gallery.

use leptos::prelude::*;
use schunif_history::Event;

use crate::gallery::{EXAMPLES, Example};
use crate::state::Address;

#[component]
pub(super) fn Examples(#[prop(into)] on_open: Callback<()>) -> impl IntoView {
    let address = expect_context::<Address>();
    let item = |example: Example| {
        let open = move |_| {
            address.send(Event::Opened(example.problem().into()));
            on_open.run(());
        };
        view! { <li><button type="button" on:click=open>{example.title()}</button> <p>{example.notice()}</p></li> }
    };
    view! { <ol class="gallery">{EXAMPLES.into_iter().map(item).collect_view()}</ol> }
}
