//! The reader's choice of a notation for bindings, which the browser remembers.

use leptos::prelude::*;
use schunif::{Binding, BindingNotation, Formula, Term, Variable};
use schunif_history::{Slot, Storage};
use schunif_session::Event;

use crate::browser::WebStorage;
use crate::state::Session;

/// Tells `session` of the choice from an earlier visit, if there is one.
pub(crate) fn recall(session: Session) {
    if let Some(notation) =
        WebStorage.get(Slot::Notation).as_deref().and_then(BindingNotation::named)
    {
        session.send(Event::ChoseNotation(notation));
    }
}

#[component]
pub(crate) fn NotationChoice() -> impl IntoView {
    let session = expect_context::<Session>();
    let choose = move |event| {
        if let Some(notation) = BindingNotation::named(&event_target_value(&event)) {
            WebStorage.set(Slot::Notation, notation.name());
            session.send(Event::ChoseNotation(notation));
        }
    };
    let option = move |&notation: &BindingNotation| {
        let is_selected = move || session.notation.get() == notation;
        view! { <option value=notation.name() prop:selected=is_selected>{sample(notation)}</option> }
    };
    view! {
        <label class="notation note">
            "Notation"
            <select translate="no" on:change=choose>{BindingNotation::ALL.iter().map(option).collect_view()}</select>
        </label>
    }
}

fn sample(notation: BindingNotation) -> String {
    let binding = Binding::new(Variable::plain("x"), Term::constant("t"));
    Formula::substitution([&binding], notation, false).iter().map(Formula::to_string).collect()
}
