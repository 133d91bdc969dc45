//! The download of a verdict as a Coq theorem.

use std::collections::HashMap;

use leptos::prelude::*;
use leptos::task::spawn_local;
use schunif::CoqProof;
use schunif_protocol::ProveInCoq;
use wasm_bindgen_futures::JsFuture;

use crate::browser::Host;
use crate::components::{Afresh, Prose};
use crate::state::{Errand, Session};

const NO_LIBRARY: &str =
    "The site's file coq.json could not be fetched. Check the connection, and try again.";

#[component]
pub(super) fn CoqDownload() -> impl IntoView {
    let session = expect_context::<Session>();
    let lacks_library = RwSignal::new(false);
    let errand = Errand::<ProveInCoq>::new(session, move |proof| {
        if let Ok(proof) = proof.clone() {
            let host = session.host();
            spawn_local(async move {
                let file = file(&host, &proof).await.inspect(|file| host.save("Proof.v", file));
                lacks_library.try_set(file.is_none());
            });
        }
    });
    let trouble = move || match &*errand.answer.get()? {
        Ok(_) => lacks_library.get().then(|| NO_LIBRARY.into()),
        Err(refusal) => Some(refusal.clone()),
    };
    let order = move |_| {
        lacks_library.set(false);
        errand.order(ProveInCoq);
    };
    view! {
        <div class="actions">
            <button type="button" on:click=order>"Coq proof"</button>
            <span class="note">"The verdict as a theorem. " <a href="manual/coq.html" target="_blank">"How to check it"</a></span>
        </div>
        <Show when=move || errand.is_slow.get()><p class="note">"Making the proof…"</p></Show>
        <Afresh some=trouble let:sentence>
            <p class="trouble" role="alert"><Prose sentence /></p>
        </Afresh>
    }
}

/// Few readers want the Coq library, so it is fetched only now.
async fn file(host: &Host, proof: &CoqProof) -> Option<String> {
    let fetched = JsFuture::from(host.fetch_json("coq.json")).await.ok()?;
    let library: HashMap<String, String> = serde_wasm_bindgen::from_value(fetched).ok()?;
    proof.to_file(|name| library.get(name).map(String::as_str))
}
