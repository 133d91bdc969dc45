//! The download of a verdict as a Coq theorem.

use std::collections::HashMap;

use leptos::prelude::*;
use leptos::task::spawn_local;
use schunif::Sentence;
use schunif_protocol::ProveInCoq;
use wasm_bindgen_futures::JsFuture;

use crate::components::Prose;
use crate::state::Session;

#[component]
pub(super) fn CoqDownload() -> impl IntoView {
    let session = expect_context::<Session>();
    let trouble = RwSignal::new(None);
    // A refusal is about one verdict on one problem.
    Effect::new(move || {
        _ = (session.as_read(), session.finding());
        trouble.set(None);
    });
    let save = move |_| {
        trouble.set(None);
        spawn_local(async move {
            match file(session).await {
                Ok(file) => session.host().save("Proof.v", &file),
                Err(why) => _ = trouble.try_set(Some(why)),
            }
        });
    };
    view! {
        <div class="actions">
            <button type="button" disabled=move || session.is_searching() on:click=save>"Coq proof"</button>
            <span class="note">"The verdict as a theorem. " <a href="manual/coq.html" target="_blank">"How to check it"</a></span>
        </div>
        <ShowLet some=trouble let:sentence>
            <p class="trouble" role="alert"><Prose sentence /></p>
        </ShowLet>
    }
}

/// Few readers want the Coq library, so it is fetched only now.
async fn file(session: Session) -> Result<String, Sentence> {
    let proof =
        session.ask(ProveInCoq).await.ok_or("The solver stopped on an internal error.")??;
    let fetched = JsFuture::from(session.host().fetch_json("coq.json")).await.ok();
    let library: Option<HashMap<String, String>> =
        fetched.and_then(|json| serde_wasm_bindgen::from_value(json).ok());
    let file =
        library.and_then(|library| proof.to_file(|name| library.get(name).map(String::as_str)));
    Ok(file.ok_or(
        "The site's file coq.json could not be fetched. Check the connection, and try again.",
    )?)
}
