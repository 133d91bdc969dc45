//! What the playground says of the example on show, and the ways on from it.

use leptos::prelude::*;
use schunif_history::Event;

use crate::components::Afresh;
use crate::gallery::{EXAMPLES, Example, PAPERS_EXAMPLE, WAY_TO_LEARN};
use crate::state::{Address, Session};

/// The position of the example that was opened, even if it has been edited since.
fn opened(address: Address) -> Memo<Option<usize>> {
    Memo::new(move |_| {
        let text = address.opened.read();
        EXAMPLES.iter().position(|example| *example.problem() == **text)
    })
}

/// The title and the note of an example. They may give the answer away, so an exercise has none.
#[component]
pub(crate) fn ExampleNote() -> impl IntoView {
    let (session, address) = (expect_context::<Session>(), expect_context::<Address>());
    let position = opened(address);
    // The note may not hold of an edited text. It keeps its room, so that the editor does not move.
    let is_edited = move || *session.text.read() != *address.opened.read();
    view! {
        <Afresh some=move || position.get().filter(|_| !session.is_held_back.get()) let:at>
            <div class="example" class:edited=is_edited>
                <p>
                    <b>{EXAMPLES[at].title()} "."</b> " " {EXAMPLES[at].notice()}
                    {(at == 0).then(|| view! { " " <a href="manual/tutorial.html">{WAY_TO_LEARN}</a> })}
                </p>
                <p><b>"Your own problem."</b> " The verdict follows as you type."</p>
            </div>
        </Afresh>
    }
}

/// The way on to the next example and to the paper's, and the way back to a draft.
#[component]
pub(crate) fn Shortcuts() -> impl IntoView {
    let (session, address) = (expect_context::<Session>(), expect_context::<Address>());
    let position = opened(address);
    let open = move |example: Example| address.send(Event::Opened(example.problem().into()));
    let next = move || EXAMPLES[position.get().map_or(0, |at| (at + 1) % EXAMPLES.len())];
    let bring_back = move |_| {
        address.send(Event::DraftWanted);
        session.editor.get().inspect(|editor| editor.focus());
    };
    view! {
        <div class="shortcuts">
            <Show when=move || position.read().is_some()>
                <button type="button" class="link" on:click=move |_| open(next())>"Another example"</button>
            </Show>
            <Show when=move || position.get() == Some(0)>
                <button type="button" class="link" on:click=move |_| open(PAPERS_EXAMPLE)>"The paper's example"</button>
            </Show>
            <Show when=move || address.drafts.get() != 0>
                <button type="button" class="link" on:click=bring_back>"Bring back my draft"</button>
            </Show>
            <Show when=move || { address.drafts.get() > 1 }>
                <span class="note" prop:textContent=move || format!("{} drafts are kept: press again for the next.", address.drafts.get())></span>
            </Show>
        </div>
    }
}
