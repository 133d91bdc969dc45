//! What a lecturer chooses to pass on, and a preview of it.

use leptos::prelude::*;
use schunif_link::{Exercise, Part, Parts, Permalink};

use crate::gallery::EXAMPLES;
use crate::state::Session;

#[derive(Clone, Copy, Default, PartialEq)]
pub(super) struct Choice {
    show: Parts,
    exercise: Option<Exercise>,
}

impl Choice {
    /// What is on show in `session`, as chosen. An exercise that is being done stays one.
    pub(super) fn permalink(self, session: Session) -> Permalink {
        let mut shown = session.permalink();
        let example = EXAMPLES.iter().find(|example| *example.text == *shown.text);
        if let Some(example) = example.filter(|_| self.exercise.is_some()) {
            // The comments of its file may give the answer away.
            shown.text = example.problem().into();
        }
        Permalink { show: self.show, exercise: self.exercise.or(shown.exercise), ..shown }
    }
}

#[component]
pub(super) fn Chooser(choice: RwSignal<Choice>) -> impl IntoView {
    let checkbox = move |part: Part| {
        let toggle = move |event| choice.write().show.set(part, event_target_checked(&event));
        view! { <label><input type="checkbox" prop:checked=move || choice.get().show.has(part) on:change=toggle /> {part.name()}</label> }
    };
    let option = move |exercise: Exercise| {
        view! { <option value=exercise.name() selected=move || choice.get().exercise == Some(exercise)>{exercise.name()}</option> }
    };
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
                    {Exercise::ALL.map(option)}
                </select>
            </label>
        </div>
        <Show when=move || choice.get() != Choice::default()><Preview choice /></Show>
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
                show=option("show")
                exercise=option("exercise")
                notation=option("notation")
            >
                <pre translate="no">{move || permalink.read().text.clone()}</pre>
            </schunif-problem>
        </div>
    }
}
