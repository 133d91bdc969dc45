//! The form around a question that has one answer.

use leptos::ev::SubmitEvent;
use leptos::prelude::*;
use schunif_account::Grade;
use schunif_link::Attempted;
use schunif_protocol::Attempt;

use super::ending::{Answer, GiveUp};
use super::entry::Entry;
use crate::components::{Afresh, Caveats, Remark};
use crate::state::{Errand, Session};

#[component]
pub(super) fn Form(entry: Entry, children: Children) -> impl IntoView {
    let session = expect_context::<Session>();
    let marking = Errand::<Attempt>::new(session, move |grade| match grade {
        Grade::Right(_) => session.report(Attempted::Right),
        Grade::Wrong(_) => session.report(Attempted::Wrong),
        Grade::Unknown(_) | Grade::Unreadable(_) => {}
    });
    // What the entry lacked when it was last handed in.
    let lack = RwSignal::new(None);
    let filled = Memo::new(move |_| entry.get());
    // A grade is about one entry.
    Effect::watch(move || filled.get(), move |_, _, _| (marking.cancel(), lack.set(None)), false);
    let check = move |event: SubmitEvent| {
        event.prevent_default();
        match entry.get() {
            Ok(attempt) => marking.order(attempt),
            Err(missing) => lack.set(Some(Grade::Unknown(missing.into()))),
        }
    };
    let grade = Memo::new(move |_| lack.get().or_else(|| marking.answer.get().as_deref().cloned()));
    let is_solved = session.select(|it| it.progress().ended == Some(Attempted::Right));
    let answer = NodeRef::new();
    view! {
        <form on:submit=check>
            {children()}
            <div class="actions">
                <button type="submit" class="primary">"Check"</button>
                <GiveUp answer />
            </div>
            <div aria-live="polite">
                <Afresh some=move || grade.get() let:grade><Remark grade /></Afresh>
            </div>
            <Show when=move || is_solved.get() && grade.read().is_none()>
                <p class="grade right"><b>"Solved."</b></p>
            </Show>
            <Answer answer />
            <Show when=move || session.is_held_back.get()><Caveats /></Show>
        </form>
    }
}
