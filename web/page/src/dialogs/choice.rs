//! What a lecturer chooses to pass on, and a preview of it.

use leptos::prelude::*;
use schunif_account::{Finding, Practice, Task};
use schunif_link::{Exercise, Part, Parts, Permalink};
use schunif_protocol::LayOut;
use schunif_session::Machine;

use crate::exercise::posed_pair;
use crate::state::Session;

#[derive(Clone, Copy, Default, PartialEq)]
pub(super) struct Choice {
    show: Parts,
    exercise: Option<Exercise>,
}

impl Choice {
    /// To pass on what is on show in `session`, so an exercise as an exercise.
    pub(super) fn unchanged(session: Session) -> Self {
        Self { show: Parts::default(), exercise: session.linked_exercise.get_untracked() }
    }

    /// What is on show in `session`, as chosen.
    pub(super) fn permalink(self, session: Session) -> Permalink {
        Permalink { show: self.show, ..session.permalink_as(self.exercise) }
    }
}

#[component]
pub(super) fn Chooser(choice: RwSignal<Choice>) -> impl IntoView {
    let session = expect_context::<Session>();
    let checkbox = move |part: Part| {
        let toggle = move |event| choice.write().show.set(part, event_target_checked(&event));
        let is_needed = move || choice.get().show.is_needed(part);
        view! {
            <label>
                <input type="checkbox" prop:checked=move || choice.get().show.has(part) disabled=is_needed on:change=toggle />
                {part.name()}
            </label>
        }
    };
    let offered = offered(session);
    // The dialog stays open while the problem is edited, or another is opened.
    Effect::watch(
        move || session.linked_exercise.get(),
        move |&now, _, _| choice.write().exercise = now,
        false,
    );
    let is_busy = session.select(Machine::is_busy);
    Effect::new(move || {
        if !is_busy.get() && choice.get().exercise.is_some_and(|it| !offered.read().contains(&it)) {
            choice.write().exercise = None;
        }
    });
    view! {
        <div class="actions chooser">
            <fieldset class="actions">
                <legend>"An embed shows"</legend>
                {Part::ALL.map(checkbox)}
            </fieldset>
            <label>
                <b>"Exercise"</b>
                <select on:change=move |event| choice.write().exercise = event_target_value(&event).parse().ok()>
                    <option value="none">"none"</option>
                    <For each=move || offered.get() key=|exercise| *exercise let(exercise)>
                        <option value=exercise.name() prop:selected=move || choice.get().exercise == Some(exercise)>{exercise.name()}</option>
                    </For>
                </select>
            </label>
        </div>
        <Show when=move || session.is_list.get()>
            <p class="note">"An exercise is offered if it fits each problem, and none has an error. Their names stay, so see that none tells its answer."</p>
        </Show>
        <Show when=move || choice.get() != Choice::unchanged(session)><Preview choice /></Show>
    }
}

/// The exercises that a student could do on what is on show.
fn offered(session: Session) -> Memo<Vec<Exercise>> {
    let pair = session.select(posed_pair);
    let stores = session.follow(move || pair.get());
    let boards = [Task::Derive, Task::Unfold, Task::Store].map(|task| {
        let start = move || Practice { task, instance: session.instance.get(), moves: Vec::new() };
        (task, session.follow(move || Some(LayOut(start()))))
    });
    let is_decided = move || session.status.read().finding().is_some_and(Finding::is_decided);
    let for_all = session.select(Machine::exercises_for_all);
    let can_be_set = move |&exercise: &Exercise| match exercise {
        _ if session.linked_exercise.get() == Some(exercise) => true,
        _ if let Some(for_all) = &*for_all.read() => for_all.contains(&exercise),
        _ if session.has_errors() || session.snapshot.read().is_none() => false,
        Exercise::Verdict => is_decided(),
        Exercise::Unifier => true,
        Exercise::Mu => pair.get().and(stores.get()).is_some_and(|it| !it[1].variables.is_empty()),
        Exercise::ByHand(wanted) => boards
            .iter()
            .any(|(task, board)| *task == wanted && board.get().is_some_and(|it| it.is_ok())),
    };
    Memo::new(move |_| Exercise::ALL.into_iter().filter(can_be_set).collect())
}

/// The very element that a page would get.
#[component]
fn Preview(choice: RwSignal<Choice>) -> impl IntoView {
    let session = expect_context::<Session>();
    let permalink = Memo::new(move |_| choice.get().permalink(session));
    let option = move |wanted: &'static str| {
        move || permalink.read().options().find(|&(name, _)| name == wanted).map(|(_, value)| value)
    };
    view! {
        <div class="preview" role="group" aria-label="Preview">
            <schunif-problem
                number=option("number")
                instance=option("instance")
                view=option("view")
                compare=option("compare")
                step=option("step")
                rule=option("rule")
                shape=option("shape")
                binding=option("binding")
                state=option("state")
                member=option("member")
                moves=option("moves")
                show=option("show")
                exercise=option("exercise")
                notation=option("notation")
            >
                <pre translate="no">{move || permalink.read().text.clone()}</pre>
            </schunif-problem>
        </div>
    }
}
