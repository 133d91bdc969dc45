//! An exercise: its question, the student's answer, and what is said of that.

mod ending;
mod entry;
mod form;
mod mu;
mod unifier;
mod verdict;

use leptos::prelude::*;
use schunif_account::Task;
use schunif_link::Exercise;

use self::ending::{Answer, GiveUp};
use self::form::Form;
use self::mu::MuQuestion;
pub(crate) use self::mu::posed_pair;
use self::unifier::UnifierQuestion;
use self::verdict::VerdictQuestion;
use crate::by_hand::ByHand;
use crate::components::Caveats;
use crate::state::Session;

/// The exercise of the session, if it has one and its text has been read.
#[component]
pub(crate) fn CurrentExercise() -> impl IntoView {
    let session = expect_context::<Session>();
    let exercise =
        session.select(|it| it.parsed().and(it.exercise()).map(|exercise| (exercise, it.opened())));
    view! {
        <For each=move || exercise.get() key=|&exercise| exercise let((exercise, _))>
            <div class="exercise card" role="group" aria-label="Exercise">
                <Show when=move || !session.has_errors() fallback=Unreadable><Question exercise /></Show>
            </div>
        </For>
    }
}

#[component]
fn Question(exercise: Exercise) -> impl IntoView {
    let entry = RwSignal::new(Err(""));
    match exercise {
        Exercise::Verdict => view! { <Form entry><VerdictQuestion entry /></Form> }.into_any(),
        Exercise::Mu => view! { <Form entry><MuQuestion entry /></Form> }.into_any(),
        Exercise::Unifier => view! { <Form entry><UnifierQuestion entry /></Form> }.into_any(),
        Exercise::ByHand(task) => view! { <Moves task /> }.into_any(),
    }
}

#[component]
fn Moves(task: Task) -> impl IntoView {
    let session = expect_context::<Session>();
    let answer = NodeRef::new();
    let lead = match task {
        Task::Derive => "Solve the equations step by step, or show that they have no unifier.",
        Task::Unfold => "Write the next instance.",
        Task::Store => "Go from store to store, until one repeats or fails.",
    };
    view! {
        <p class="lead">{lead}</p>
        <ByHand is_exercise=true way_out=move || view! { <GiveUp answer /> }><Answer answer /></ByHand>
        <Show when=move || session.is_held_back.get()><Caveats /></Show>
    }
}

#[component]
fn Unreadable() -> impl IntoView {
    let answer = NodeRef::new();
    view! {
        <div class="answer lead" tabindex="-1" node_ref=answer>"The problem's text has errors, so nothing can be marked."</div>
        <div class="actions"><GiveUp answer /></div>
    }
}
