//! One problem, compact, on someone else's page. It never touches the address, storage or focus.

use leptos::prelude::*;
use schunif_link::Permalink;

use crate::editor::editor;
use crate::host::Host;
use crate::model::Model;
use crate::result::result;
use crate::timeline::arrow_keys;

pub(crate) fn embed(host: Host, link: Permalink, readonly: bool) -> AnyView {
    let model = Model::new(host);
    model.open(link);
    let fragment = model.fragment();
    let url = move || fragment.read().as_deref().map(|fragment| model.url(fragment));
    view! {
        <div class="embed" on:keydown=move |event| arrow_keys(model, &event)>
            {editor(model, readonly, Callback::new(|_| ()))}
            {result(model, true)}
            <p class="note away">
                <a href=url target="_blank" rel="noopener">"Open in the schunif playground"</a>
            </p>
        </div>
    }
    .into_any()
}
