//! Giving up, and the answer that follows.

use leptos::html::Div;
use leptos::prelude::*;
use schunif_link::{Attempted, Exercise};
use schunif_protocol::Key;
use schunif_session::Machine;

use super::mu::posed_pair;
use crate::components::{Afresh, Telling};
use crate::state::Session;

/// The button goes once it is pressed, and hands the focus to the `answer`.
#[component]
pub(super) fn GiveUp(answer: NodeRef<Div>) -> impl IntoView {
    let session = expect_context::<Session>();
    let give_up = move |_| {
        _ = answer.get().map(|answer| answer.focus());
        session.report(Attempted::GaveUp);
    };
    view! {
        <Show when=move || session.is_held_back.get()>
            <button type="button" on:click=give_up>"Give up"</button>
        </Show>
    }
}

/// The answer, once the student has given up. It stands here whatever else an embed shows.
#[component]
pub(super) fn Answer(answer: NodeRef<Div>) -> impl IntoView {
    let session = expect_context::<Session>();
    let key = session.select(key);
    let told = session.follow(move || key.get());
    view! {
        <div class="answer" tabindex="-1" aria-live="polite" node_ref=answer>
            <Afresh some=move || key.get().and(told.get()).as_deref().cloned() let:told>
                <Telling class="told" opening="The answer." told />
            </Afresh>
        </div>
    }
}

/// There is none while the search may yet change it.
fn key(machine: &Machine) -> Option<Key> {
    let is_due = machine.progress().ended == Some(Attempted::GaveUp) && !machine.is_searching();
    let instance = machine.posed().instance;
    Some(match machine.exercise().filter(|_| is_due)? {
        Exercise::Verdict => Key::Verdict,
        Exercise::Mu => posed_pair(machine).map_or(Key::Verdict, Key::Mu),
        Exercise::Unifier => Key::Unifier(instance),
        Exercise::ByHand(task) => Key::ByHand(task, instance),
    })
}
