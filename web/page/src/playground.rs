//! The whole page: the problem and its verdict on the left, and the stage on the right.

use leptos::ev;
use leptos::html::Header;
use leptos::prelude::*;
use schunif_account::Statement;
use schunif_history::Event;

use crate::browser::{Host, focus};
use crate::components::{Afresh, AsRead, Editor, Prose, Verdict};
use crate::dialogs::{Dialog, DialogButton, Dialogs, OpenDialog};
use crate::example::{ExampleNote, Shortcuts};
use crate::exercise::CurrentExercise;
use crate::gallery;
use crate::list::Problems;
use crate::notation::{self, NotationChoice};
use crate::stage::{Stage, handle_key};
use crate::state::{self, Address, Player};
use crate::toolbar::Toolbar;

#[component]
pub(crate) fn Playground(host: Host) -> impl IntoView {
    let session = state::provide(host);
    notation::recall(session);
    let address = Address::new(session, gallery::opening());
    provide_context(address);
    provide_context(Dialogs::new(session));
    let player = expect_context::<Player>();
    window_event_listener(ev::keydown, move |event| {
        untrack(|| handle_key(session, player, &event));
    });
    let header = NodeRef::<Header>::new();
    let show_problem = move || header.get_untracked().inspect(|it| focus::bring_into_sight(it));
    Effect::watch(move || address.opened.track(), move |_, _, _| _ = show_problem(), false);
    let question = move || Some(Statement::question(session.is_plain.get()));
    view! {
        <div class="playground">
            <header inert=player.is_presenting node_ref=header>
                <Toolbar />
                <OpenDialog />
            </header>
            <main>
                <div class="problem" inert=player.is_presenting>
                    <Afresh some=question let:sentence><h2 class="question"><Prose sentence /></h2></Afresh>
                    <Afresh some=move || address.trouble.get() let:trouble>
                        <p class="trouble" role="alert">{trouble}</p>
                    </Afresh>
                    <ExampleNote />
                    <div class="text"><Editor on_type=move |text| address.send(Event::Typed(text)) /></div>
                    <Afresh some=move || address.shortage.get() let:shortage>
                        <p class="trouble" role="alert">{shortage.to_string()}</p>
                    </Afresh>
                    <Show when=move || !session.is_held_back.get()><Verdict /></Show>
                    <Shortcuts />
                    <AsRead />
                    <NotationChoice />
                </div>
                <div class="result">
                    <h2 class="unseen">"Result"</h2>
                    <div class="whole-list" inert=player.is_presenting><Problems /></div>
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
