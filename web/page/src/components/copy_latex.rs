//! The button that copies a part of the account as LaTeX.

use leptos::prelude::*;
use leptos::task::spawn_local;
use schunif_protocol::{Export, Exported};

use super::afresh::Words;
use crate::state::{Errand, Session};

#[component]
pub(crate) fn CopyLatex(#[prop(into)] export: Signal<Export>) -> impl IntoView {
    let session = expect_context::<Session>();
    let (ordered, outcome) = (RwSignal::new(None), RwSignal::new(""));
    let errand = Errand::<Export>::new(session, move |exported| {
        if let Exported::File { text, .. } = exported.clone() {
            let host = session.host();
            spawn_local(async move {
                if host.copies(&text).await {
                    outcome.try_set("Copied.");
                } else {
                    host.save("view.tex", &text);
                    outcome.try_set("The browser would not copy it, so it is saved as view.tex.");
                }
            });
        }
    });
    let copy = move |_| {
        ordered.set(Some(export.get()));
        outcome.set("");
        errand.order(export.get());
    };
    let report = move || match errand.answer.read().is_some() {
        _ if errand.is_slow.get() => "Working…",
        true if ordered.get() == Some(export.get()) => outcome.get(),
        _ => "",
    };
    view! {
        <div class="copy-view note">
            <span aria-live="polite"><Words text=report /></span>
            <button type="button" class="link" disabled=move || session.is_stale() on:click=copy>"Copy as LaTeX"</button>
        </div>
    }
}
