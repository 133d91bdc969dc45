//! The whole page: the problem and its verdict on the left, and the stage on the right.

use leptos::ev;
use leptos::prelude::*;
use schunif_account::Statement;
use schunif_history::Event;

use crate::browser::Host;
use crate::components::{Afresh, AsRead, Editor, Prose, Verdict};
use crate::dialogs::{Dialog, DialogButton, Dialogs, OpenDialog};
use crate::exercise::CurrentExercise;
use crate::gallery::{EXAMPLES, OPENING};
use crate::notation::{self, NotationChoice};
use crate::stage::{Stage, handle_key};
use crate::state::{self, Address, Player, Session};
use crate::toolbar::Toolbar;

#[component]
pub(crate) fn Playground(host: Host) -> impl IntoView {
    let session = state::provide(host);
    notation::recall(session);
    let address = Address::new(session, OPENING.text);
    provide_context(address);
    provide_context(Dialogs::new(session));
    let player = expect_context::<Player>();
    window_event_listener(ev::keydown, move |event| {
        untrack(|| handle_key(session, player, &event));
    });
    let question = move || Some(Statement::question(session.is_plain.get()));
    view! {
        <div class="playground">
            <header inert=player.is_presenting>
                <Toolbar />
                <OpenDialog />
            </header>
            <main>
                <div class="problem" inert=player.is_presenting>
                    <Afresh some=question let:sentence><h2 class="question"><Prose sentence /></h2></Afresh>
                    <Afresh some=move || address.trouble.get() let:trouble>
                        <p class="trouble" role="alert">{trouble}</p>
                    </Afresh>
                    <div>
                        <Editor on_type=move |text| address.send(Event::Typed(text)) />
                        <Shortcuts />
                    </div>
                    <Afresh some=move || address.shortage.get() let:shortage>
                        <p class="trouble" role="alert">{shortage.to_string()}</p>
                    </Afresh>
                    <Show when=move || !session.is_held_back.get()><Verdict /></Show>
                    <AsRead />
                </div>
                <div class="result">
                    <h2 class="unseen">"Result"</h2>
                    <CurrentExercise />
                    <Show when=move || !session.is_held_back.get()><Stage can_copy=true /></Show>
                </div>
            </main>
            <footer inert=player.is_presenting>
                <span>"schunif " {env!("CARGO_PKG_VERSION")} ". Everything runs in your browser."</span>
                <span>"After David M. Cerna, " <a href="https://arxiv.org/abs/2306.09152">"Schematic Unification"</a> "."</span>
                <DialogButton dialog=Dialog::Cite />
                <a href="notes.html">"See it in course notes"</a>
            </footer>
        </div>
    }
}

/// Under the editor: the way on to the next example, the way back to a draft, and the notation.
#[component]
fn Shortcuts() -> impl IntoView {
    let (session, address) = (expect_context::<Session>(), expect_context::<Address>());
    let position = Memo::new(move |_| {
        let text = session.text.read();
        EXAMPLES.iter().position(|example| *example.text == **text)
    });
    let place =
        move || position.get().map(|at| format!("Example {} of {}", at + 1, EXAMPLES.len()));
    let open_next = move |_| {
        let next = position.get().map_or(0, |at| (at + 1) % EXAMPLES.len());
        address.send(Event::Opened(EXAMPLES[next].text.into()));
    };
    let bring_back = move |_| {
        address.send(Event::DraftWanted);
        session.editor.get().inspect(|editor| editor.focus());
    };
    view! {
        <div class="shortcuts">
            <Show when=move || position.read().is_some()>
                <span class="note" prop:textContent=place></span>
                <button type="button" class="link" on:click=open_next>"Another example"</button>
            </Show>
            <Show when=move || address.drafts.get() != 0>
                <button type="button" class="link" on:click=bring_back>"Bring back my draft"</button>
            </Show>
            <Show when=move || { address.drafts.get() > 1 }>
                <span class="note" prop:textContent=move || format!("{} drafts are kept: press again for the next.", address.drafts.get())></span>
            </Show>
            <NotationChoice />
        </div>
    }
}
