//! What is a most general unifier of this instance?

use leptos::prelude::*;
use schunif::{Binding, BindingNotation, Formula, Term, Variable};
use schunif_protocol::{Attempt, Unfold};

use super::entry::Entry;
use crate::components::{Afresh, Formulas, HOW_TO_INDEX, Prose, TermField, Words};
use crate::state::{Field, Session};

/// The choice that there is no unifier.
const NONE: &str = "none";

#[component]
pub(super) fn UnifierQuestion(entry: Entry) -> impl IntoView {
    let session = expect_context::<Session>();
    let instance = session.select(|machine| machine.posed().instance);
    let unfolded = session.follow(move || Some(Unfold(instance.get())));
    let equations = move || unfolded.get()?.as_ref().clone().ok();
    let too_large = move || unfolded.get()?.as_ref().clone().err();
    let (typed, choice) = (session.field(Field::Text), session.field(Field::Choice));
    let has_none = move || *choice.read() == NONE;
    Effect::new(move || {
        entry.set(Ok(Attempt::Unifier(instance.get(), (!has_none()).then(|| typed.get()))));
    });
    let task = move || match session.is_plain.get() {
        true => "Give a most general unifier of these equations.".into(),
        false => format!("Give a most general unifier of instance {}.", instance.get()),
    };
    view! {
        <p class="lead"><Words text=task /></p>
        <Formulas listing=Signal::derive(move || equations().unwrap_or_default()) />
        <Afresh some=too_large let:sentence><p class="trouble"><Prose sentence /></p></Afresh>
        <TermField
            label="Your unifier"
            text=typed
            attr:placeholder=move || placeholder(session.is_plain.get(), session.notation.get())
            attr:disabled=has_none
        />
        <Show when=move || !session.is_plain.get()><p class="note">{HOW_TO_INDEX}</p></Show>
        <label>
            <input type="checkbox" prop:checked=has_none on:change=move |event| choice.set(if event_target_checked(&event) { NONE } else { "" }.into()) />
            "There is no unifier"
        </label>
    }
}

/// What an answer looks like in `notation`.
fn placeholder(is_plain: bool, notation: BindingNotation) -> String {
    let bindings = if is_plain {
        [(); 2].map(|()| Binding::new(Variable::plain("variable"), Term::constant("term")))
    } else {
        [
            Binding::new(Variable::ordinary("X", 0), Term::function("f", [Term::constant("a")])),
            Binding::new(Variable::recursive("L", 1), Variable::ordinary("X", 2)),
        ]
    };
    let written = Formula::substitution(&bindings, notation, false);
    let written: Vec<_> = written.iter().map(Formula::to_string).collect();
    written.join(if notation.is_set() { " " } else { ", " })
}
