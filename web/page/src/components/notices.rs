//! The errors or the warnings of the text, each with its place and its fixes.

use leptos::prelude::*;
use schunif_protocol::{Fix, Notice};
use schunif_session::Freshness;

use super::formulas::Omitted;
use super::prose::Verbatim;
use crate::browser::CodeMirror;
use crate::state::Session;

#[component]
pub(super) fn Notices(readonly: bool) -> impl IntoView {
    let session = expect_context::<Session>();
    let notices = move || session.parsed.get().map(|it| it.notices.clone()).unwrap_or_default();
    view! {
        <div class="notices" aria-live="polite">
            <For each=move || notices().into_iter().enumerate() key=Clone::clone let((_, notice))>
                <Entry notice readonly />
            </For>
            <Omitted count=Signal::derive(move || session.parsed.get().map_or(0, |it| it.omitted)) />
        </div>
    }
}

#[component]
fn Entry(notice: Notice, readonly: bool) -> impl IntoView {
    let session = expect_context::<Session>();
    let Notice { from, to, line, column, fault, advice, fixes } = notice;
    // The places are those in the text that was read, so they mean nothing in a newer one.
    let editor = move || -> Option<CodeMirror> {
        session.editor.get().filter(|_| session.freshness.get() != Freshness::Behind)
    };
    let fix = |Fix { from, to, insert, label }| {
        let apply = move |_| _ = editor().map(|editor| editor.replace(from, to, &insert));
        view! { <button type="button" class="fix" on:click=apply><Verbatim text=label /></button> }
    };
    view! {
        <div class=move || if session.has_errors() { "error" } else { "warning" }>
            <p>
                <button type="button" class="link" on:click=move |_| _ = editor().map(|it| it.select(from, to))>
                    {format!("Line {line}, column {column}")}
                </button>
                " "
                <Verbatim text=format!("{fault}; {advice}.") />
            </p>
            {fixes.into_iter().filter(|_| !readonly).map(fix).collect_view()}
        </div>
    }
}
