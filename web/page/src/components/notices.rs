//! The errors or the warnings of the text, each with its place and its fixes.

use leptos::prelude::*;
use schunif_protocol::{Fix, Notice};

use super::formulas::Omitted;
use super::prose::Verbatim;
use crate::state::Session;

#[component]
pub(super) fn Notices(is_locked: Signal<bool>) -> impl IntoView {
    let session = expect_context::<Session>();
    let notices = move || session.parsed.get().map(|it| it.notices.clone()).unwrap_or_default();
    view! {
        <div class="notices" aria-live="polite">
            <For each=move || notices().into_iter().enumerate() key=Clone::clone let((_, notice))>
                <Entry notice is_locked />
            </For>
            <Omitted count=Signal::derive(move || session.parsed.get().map_or(0, |it| it.omitted)) />
        </div>
    }
}

#[component]
fn Entry(notice: Notice, is_locked: Signal<bool>) -> impl IntoView {
    let session = expect_context::<Session>();
    let Notice { from, to, line, column, fault, advice, fixes } = notice;
    let fix = move |fix: Fix| {
        let label = fix.label.clone();
        view! { <button type="button" class="fix" on:click=move |_| session.apply(&fix)><Verbatim text=label /></button> }
    };
    view! {
        <div class=move || if session.has_errors() { "error" } else { "warning" }>
            <p>
                <button type="button" class="link" on:click=move |_| _ = session.editor_as_read().map(|it| it.select(from, to))>
                    {format!("Line {line}, column {column}")}
                </button>
                " "
                <Verbatim text=format!("{fault}; {advice}.") />
            </p>
            <Show when=move || !is_locked.get()>{fixes.iter().cloned().map(fix).collect_view()}</Show>
        </div>
    }
}
