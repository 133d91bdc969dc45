//! Chapters of the account, as the page shows them. What they say is decided in `schunif_account`.

mod chain;
mod lists;

use leptos::prelude::*;
use schunif::Sentence;
use schunif_account::{Block, Subject};
use schunif_protocol::Tell;

use self::chain::Failure;
use self::lists::{Lists, Rounds};
use crate::components::{Afresh, Aside, Prose, SideBySide};
use crate::state::Session;

/// The chapters on `subjects`, without their headings.
#[component]
pub(super) fn Chapters(#[prop(into)] subjects: Signal<Vec<Subject>>) -> impl IntoView {
    let account = expect_context::<Session>().follow(move || Some(Tell(subjects.get())));
    let blocks = Memo::new(move |_| {
        let chapters = account.get().map(|it| it.chapters.clone()).unwrap_or_default();
        chapters.into_iter().flat_map(|chapter| chapter.blocks).collect::<Vec<_>>()
    });
    view! {
        <For each=move || 0..blocks.read().len() key=|at| *at let(at)>
            <Part block=Memo::new(move |_| blocks.read().get(at).cloned()) />
        </For>
    }
}

/// Lists keep their elements as they change, so that what the reader has opened stays open.
#[component]
fn Part(block: Memo<Option<Block>>) -> impl IntoView {
    let lists = Memo::new(move |_| match block.get() {
        Some(Block::Lists(lists)) => lists,
        _ => Vec::new(),
    });
    view! {
        <Show when=move || lists.read().is_empty() fallback=move || view! { <Lists lists /> }>
            <Afresh some=move || block.get() children=show />
        </Show>
    }
}

fn show(block: Block) -> AnyView {
    match block {
        Block::Lead(sentence) => view! { <p class="lead"><Prose sentence /></p> }.into_any(),
        Block::Note(sentence) => view! { <p class="note"><Prose sentence /></p> }.into_any(),
        Block::Aside(sentence, listing) => view! { <Aside sentence listing /> }.into_any(),
        Block::Points(sentences) => view! { <Points sentences /> }.into_any(),
        Block::Series(series) => view! { <Rounds series /> }.into_any(),
        Block::Matching(matching) => view! { <SideBySide matching /> }.into_any(),
        Block::Chain(chain) => view! { <Failure chain /> }.into_any(),
        // The verdict and its caveats stand beside the editor, and the stage plays the tables.
        Block::Lists(_) | Block::Caveats(_) | Block::Verdict(_) | Block::Table(_) => ().into_any(),
    }
}

#[component]
fn Points(sentences: Vec<Sentence>) -> impl IntoView {
    let item = |sentence: Sentence| view! { <li><Prose sentence /></li> };
    view! { <ul class="sentences">{sentences.into_iter().map(item).collect_view()}</ul> }
}
