//! Downloads of the problem and its run.

use leptos::prelude::*;
use schunif_protocol as protocol;

use super::coq::CoqDownload;
use crate::state::{Errand, Session};

#[component]
pub(super) fn Export() -> impl IntoView {
    let session = expect_context::<Session>();
    let obstacle = move || match session.snapshot.read().is_some() && !session.has_errors() {
        true => session.is_held_back.get().then_some("you have done the exercise, or given up"),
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
    let errand = Errand::new(session, move |file: &String| session.host().save(name, file));
    let save = move |_| errand.order(content(session.instance.get()));
    view! { <button type="button" on:click=save>{label}</button> }
}
