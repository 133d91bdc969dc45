//! What is a most general unifier of this instance?

use leptos::prelude::*;
use schunif::{Binding, BindingNotation, Formula, Term, Variable};
use schunif_protocol::{Attempt, Unfold};

use super::entry::Entry;
use crate::components::{Afresh, Formulas, Prose, Words};
use crate::state::Session;

#[component]
pub(super) fn UnifierQuestion(entry: Entry) -> impl IntoView {
    let session = expect_context::<Session>();
    let instance = session.select(|machine| machine.posed().instance);
    let unfolded = session.follow(move || Some(Unfold(instance.get())));
    let equations = move || unfolded.get()?.as_ref().clone().ok();
    let too_large = move || unfolded.get()?.as_ref().clone().err();
    let (typed, has_none) = (RwSignal::new(String::new()), RwSignal::new(false));
    Effect::new(move || {
        entry.set(Ok(Attempt::Unifier(instance.get(), (!has_none.get()).then(|| typed.get()))));
    });
    let task = move || match session.is_plain.get() {
        true => "Give a most general unifier of these equations.".into(),
        false => format!("Give a most general unifier of instance {}.", instance.get()),
    };
    view! {
        <p class="lead"><Words text=task /></p>
        <Formulas listing=Signal::derive(move || equations().unwrap_or_default()) />
        <Afresh some=too_large let:sentence><p class="trouble"><Prose sentence /></p></Afresh>
        <textarea
            aria-label="Your unifier"
            placeholder=move || placeholder(session.is_plain.get(), session.notation.get())
            rows="2"
            spellcheck="false"
            autocapitalize="off"
            disabled=has_none
            bind:value=typed
        ></textarea>
        <p class="note">
            "All bindings are applied at once, so put in the value of any variable that you bind."
            <Show when=move || !session.is_plain.get()><span>" Type an index as in X[0] or L_1."</span></Show>
        </p>
        <label><input type="checkbox" bind:checked=has_none /> "There is no unifier"</label>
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
