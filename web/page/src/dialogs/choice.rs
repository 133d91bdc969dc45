//! What a lecturer chooses to pass on, and a preview of it.

use leptos::prelude::*;
use schunif_account::Task;
use schunif_link::{Exercise, Part, Parts, Permalink};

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
        Self { show: Parts::default(), exercise: session.exercise.get_untracked() }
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
    let pair = session.select(posed_pair);
    let stores = session.follow(move || pair.get());
    let can_be_set = move |exercise: &Exercise| match exercise {
        _ if session.exercise.get() == Some(*exercise) => true,
        Exercise::Mu => pair.read().is_some() && stores.read().is_some(),
        Exercise::ByHand(Task::Unfold | Task::Store) => !session.is_plain.get(),
        _ => true,
    };
    let offered = Memo::new(move |_| Vec::from_iter(Exercise::ALL.into_iter().filter(can_be_set)));
    // The dialog stays open while the problem is edited, or another is opened.
    Effect::watch(
        move || session.exercise.get(),
        move |&now, _, _| choice.write().exercise = now,
        false,
    );
    Effect::new(move || {
        if choice.get().exercise.is_some_and(|it| !offered.read().contains(&it)) {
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
        <Show when=move || choice.get() != Choice::unchanged(session)><Preview choice /></Show>
    }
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
