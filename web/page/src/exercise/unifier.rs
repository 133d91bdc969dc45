//! What is a most general unifier of this instance?

use leptos::prelude::*;
use schunif_protocol::{Attempt, Unfold};

use super::entry::Entry;
use crate::components::{Formulas, Prose};
use crate::state::Session;

#[component]
pub(super) fn UnifierQuestion(entry: Entry) -> impl IntoView {
    let session = expect_context::<Session>();
    // Once the answer is out, the timeline moves the session's instance but not the question's.
    let instance = Memo::new(move |before: Option<&u64>| match before {
        Some(&before) if !session.is_held_back.get() => before,
        _ => session.instance.get(),
    });
    let unfolded = session.follow(move || Some(Unfold(instance.get())));
    let equations = move || unfolded.get()?.as_ref().clone().ok();
    let too_large = move || unfolded.get()?.as_ref().clone().err();
    let (typed, has_none) = (RwSignal::new(String::new()), RwSignal::new(false));
    Effect::new(move || {
        entry.set(Ok(Attempt::Unifier(instance.get(), (!has_none.get()).then(|| typed.get()))));
    });
    let subject = move || match session.is_plain.get() {
        true => "these equations".into(),
        false => format!("instance {}", instance.get()),
    };
    view! {
        <p class="lead">"Give a most general unifier of " {subject} "."</p>
        <Formulas listing=Signal::derive(move || equations().unwrap_or_default()) />
        <ShowLet some=too_large let:sentence><p class="trouble"><Prose sentence /></p></ShowLet>
        <textarea
            aria-label="Your unifier"
            placeholder=move || if session.is_plain.get() { "variable := term, variable := term" } else { "X[0] := f(a), L_1 := X[2]" }
            rows="2"
            spellcheck="false"
            autocapitalize="off"
            disabled=has_none
            bind:value=typed
        ></textarea>
        <p class="note">
            "All bindings are applied at once, so put in the value of any variable that you bind."
            <Show when=move || !session.is_plain.get()>" Type an index as in X[0] or L_1."</Show>
        </p>
        <label><input type="checkbox" bind:checked=has_none /> "There is no unifier"</label>
    }
}
