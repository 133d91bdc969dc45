//! One problem on someone else's page. It never touches the address or the storage.

use leptos::prelude::*;
use schunif_link::Permalink;

use crate::browser::Host;
use crate::components::{Editor, Verdict};
use crate::stage::{Stage, handle_key};
use crate::state::{self, Player};

#[component]
pub(crate) fn Embed(host: Host, permalink: Permalink, readonly: bool) -> impl IntoView {
    let session = state::provide(host);
    session.open(permalink);
    let player = expect_context::<Player>();
    let fragment = session.fragment();
    let url = move || fragment.read().as_deref().map(|fragment| session.url(fragment));
    view! {
        <div class="embed" on:keydown=move |event| untrack(|| handle_key(player, &event))>
            <div class="problem" inert=player.is_presenting>
                <div><Editor readonly /></div>
                <Verdict />
            </div>
            <h2 class="unseen">"Result"</h2>
            <Stage />
            <p class="note away"><a href=url target="_blank" rel="noopener">"Open in the schunif playground"</a></p>
        </div>
    }
}
