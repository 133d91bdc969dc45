//! Downloads of the problem and its run.

use leptos::prelude::*;
use leptos::task::spawn_local;
use schunif_protocol as protocol;

use super::coq::CoqDownload;
use crate::state::Session;

#[component]
pub(super) fn Export() -> impl IntoView {
    let session = expect_context::<Session>();
    let obstacle = move || match session.as_read().is_some() && !session.is_stale() {
        true => session.is_held_back().then_some("you have done the exercise, or given up"),
        false => Some("the text can be read"),
    };
    view! {
        <Show
            when=move || obstacle().is_none()
            fallback=move || view! { <p class="note">"There is nothing to export until " {obstacle} "."</p> }
        >
            <div class="actions">
                <Download label="Problem as LaTeX" name="problem.tex" content=|_| protocol::Export::Problem />
                <Download label="This instance as LaTeX" name="instance.tex" content=protocol::Export::Instance />
                <Download label="Whole run as LaTeX" name="run.tex" content=protocol::Export::Run />
                <Download label="Whole run as JSON" name="run.json" content=protocol::Export::Json />
            </div>
            <p class="note">"The LaTeX compiles as it is, with no package. Each figure has its own buttons for SVG and PNG."</p>
            <CoqDownload />
        </Show>
    }
}

/// A button that saves, under `name`, the `content` for the instance on show.
#[component]
fn Download(
    label: &'static str,
    name: &'static str,
    content: fn(u64) -> protocol::Export,
) -> impl IntoView {
    let session = expect_context::<Session>();
    let save = move |_| {
        let (text, export) = (session.text.get(), content(session.instance.get()));
        spawn_local(async move {
            if let Some(file) = session.asker.ask(text, export).await {
                session.host().save(name, &file);
            }
        });
    };
    view! { <button type="button" on:click=save>{label}</button> }
}
