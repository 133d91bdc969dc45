//! The button that copies the view on show.

use leptos::prelude::*;
use leptos::task::spawn_local;
use schunif_protocol::{Export, Exported};
use schunif_session::Machine;
use wasm_bindgen_futures::JsFuture;

use super::afresh::Words;
use crate::state::{Errand, Session};

#[component]
pub(crate) fn CopyView() -> impl IntoView {
    let session = expect_context::<Session>();
    let subjects = session.select(Machine::subjects);
    let (ordered, outcome) = (RwSignal::new(Vec::new()), RwSignal::new(""));
    let errand = Errand::<Export>::new(session, move |exported| {
        if let Exported::File { text, .. } = exported.clone() {
            let host = session.host();
            spawn_local(async move {
                let copied = JsFuture::from(host.copy(&text)).await;
                if copied.is_ok_and(|copied| copied.is_truthy()) {
                    outcome.try_set("Copied.");
                } else {
                    host.save("view.tex", &text);
                    outcome.try_set("The browser would not copy it, so it is saved as view.tex.");
                }
            });
        }
    });
    let copy = move |_| {
        ordered.set(subjects.get());
        outcome.set("");
        errand.order(Export::View(subjects.get()));
    };
    let report = move || match errand.answer.read().is_some() {
        _ if errand.is_slow.get() => "Working…",
        true if ordered.get() == subjects.get() => outcome.get(),
        _ => "",
    };
    view! {
        <div class="copy-view note">
            <span aria-live="polite"><Words text=report /></span>
            <button type="button" class="link" disabled=move || session.is_stale() on:click=copy>"Copy as LaTeX"</button>
        </div>
    }
}
