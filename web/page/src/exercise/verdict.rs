//! Is it unifiable, and if not, which instance fails first?

use leptos::prelude::*;
use schunif_protocol::Attempt;

use super::entry::Entry;
use crate::components::{Formulas, Words};
use crate::state::{Field, Session};

#[component]
pub(super) fn VerdictQuestion(entry: Entry) -> impl IntoView {
    let session = expect_context::<Session>();
    let (choice, instance) = (session.field(Field::Choice), session.field(Field::Text));
    let asks_instance = move || choice.get() == "no" && !session.is_plain.get();
    Effect::new(move || {
        entry.set(match choice.get().as_str() {
            "yes" => Ok(Attempt::Unifiable),
            "no" if session.is_plain.get() => Ok(Attempt::FailsAt(0)),
            "no" => instance
                .get()
                .parse()
                .map(Attempt::FailsAt)
                .or(Err("Give the number of the first instance that fails.")),
            _ => Err("Choose an answer first."),
        });
    });
    let lines =
        session.select(|it| it.snapshot().map(|it| it.statement.lines.clone()).unwrap_or_default());
    view! {
        // The text of a list has many problems, so the question says which it is about.
        <Show when=move || session.is_list.get()><Formulas listing=lines /></Show>
        <fieldset>
            <legend class="lead">
                <Words text=move || if session.is_plain.get() { "Is there a unifier?" } else { "Does every instance have a unifier?" } />
            </legend>
            <div class="actions">
                <label><input type="radio" name="verdict" value="yes" bind:group=choice /> "Yes"</label>
                <label><input type="radio" name="verdict" value="no" bind:group=choice /> "No"</label>
                <Show when=asks_instance>
                    <label class="number">
                        <span>"First instance that fails"</span>
                        <input type="number" min="0" bind:value=instance />
                    </label>
                </Show>
            </div>
        </fieldset>
    }
}
