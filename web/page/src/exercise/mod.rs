//! An exercise: its question, the student's answer, and what is said of that.

mod entry;
mod mu;
mod unifier;
mod verdict;

use leptos::either::EitherOf3;
use leptos::ev::SubmitEvent;
use leptos::html::Button;
use leptos::prelude::*;
use schunif_link::Exercise;
use schunif_protocol::{Attempt, Grade};
use schunif_session::Event;

use self::entry::Entry;
use self::mu::MuQuestion;
use self::unifier::UnifierQuestion;
use self::verdict::VerdictQuestion;
use crate::components::{Afresh, Caveats, Prose, Verbatim};
use crate::state::{Errand, Session};

/// The exercise of the session, if it has one and the text is a problem.
#[component]
pub(crate) fn CurrentExercise() -> impl IntoView {
    let session = expect_context::<Session>();
    let exercise = move || session.exercise.get().filter(|_| session.snapshot.read().is_some());
    view! {
        <For each=exercise key=|&exercise| exercise let(exercise)>
            <div role="group" aria-label="Exercise"><Form exercise /></div>
        </For>
    }
}

#[component]
fn Form(exercise: Exercise) -> impl IntoView {
    let session = expect_context::<Session>();
    let entry: Entry = RwSignal::new(Err(""));
    let attempts = StoredValue::new(0);
    let announce =
        move |result| session.host().announce(exercise.name(), result, attempts.get_value());
    let reveal = move || session.send(Event::Revealed);
    let marking = Errand::<Attempt>::new(session, move |given| {
        if let Grade::Right | Grade::Wrong(_) = given {
            *attempts.write_value() += 1;
            announce(if *given == Grade::Right { "right" } else { "wrong" });
        }
        if *given == Grade::Right {
            reveal();
        }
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
    let grade = move || match session.has_errors() {
        true => {
            Some(Grade::Unknown("The problem's text has errors, so nothing can be marked.".into()))
        }
        false => lack.get().or_else(|| marking.answer.get().as_deref().cloned()),
    };
    let submit = NodeRef::<Button>::new();
    let give_up = move |_| {
        announce("gave-up");
        _ = submit.get().map(|submit| submit.focus());
        reveal();
    };
    let question = match exercise {
        Exercise::Verdict => EitherOf3::A(view! { <VerdictQuestion entry /> }),
        Exercise::Mu => EitherOf3::B(view! { <MuQuestion entry /> }),
        Exercise::Unifier => EitherOf3::C(view! { <UnifierQuestion entry /> }),
    };
    view! {
        <form class="exercise card" on:submit=check>
            {question}
            <Show when=move || session.is_held_back.get()><Caveats /></Show>
            <div class="actions">
                <button type="submit" class="primary" node_ref=submit>"Check"</button>
                <Show when=move || session.is_held_back.get()>
                    <button type="button" on:click=give_up>"Give up"</button>
                </Show>
            </div>
            <div aria-live="polite">
                <Afresh some=grade let:grade><Remark grade /></Afresh>
            </div>
        </form>
    }
}

#[component]
fn Remark(grade: Grade) -> impl IntoView {
    match grade {
        Grade::Right => view! { <p class="grade right"><b>"Right."</b></p> }.into_any(),
        Grade::Wrong(sentence) => {
            view! { <p class="grade wrong"><b>"Not yet. "</b><Prose sentence /></p> }.into_any()
        }
        Grade::Unknown(sentence) => view! { <p class="grade"><Prose sentence /></p> }.into_any(),
        Grade::Unreadable(text) => {
            view! { <p class="grade">"Your answer cannot be read, at " <Verbatim text /> "."</p> }
                .into_any()
        }
    }
}
