//! The checked proof behind "unifiable", or else what was tried.

use std::sync::Arc;

use leptos::prelude::*;
use schunif::Sentence;
use schunif_protocol::{Proved, ShowAttempts, ShowProof};

use crate::components::{Formulas, Prose, SideBySide, Slider, Topic};
use crate::state::Session;

#[component]
pub(super) fn Proof() -> impl IntoView {
    let session = expect_context::<Session>();
    let (proved, attempts) =
        (session.follow(|| Some(ShowProof)), session.follow(|| Some(ShowAttempts)));
    view! {
        <ShowLet some=proved let:proved>
            <Checked proved />
        </ShowLet>
        <ShowLet some=attempts let:attempts>
            <p class="lead">
                <Prose sentence="No instance was seen to fail, and no proof was found. This is what the search looked for." />
            </p>
            <Sentences sentences=attempts.to_vec() />
        </ShowLet>
    }
}

#[component]
fn Checked(proved: Arc<Proved>) -> impl IntoView {
    let session = expect_context::<Session>();
    let pair = proved.repeat.as_ref().map(|repeat| (repeat.later, repeat.earlier));
    let differs = move || {
        session.run(|run| run.pair).flatten().zip(pair).is_some_and(|(paper, own)| paper != own)
    };
    view! {
        <p class="lead"><Prose sentence=proved.summary.clone() /></p>
        <Show when=differs>
            <p class="note">
                <Prose sentence="The proof keeps a live state in place of the store, and has a test of its own. So \
                    its pair need not be the one that the paper's procedure finds." />
            </p>
        </Show>
        {proved.repeat.clone().map(|matching| view! { <SideBySide noun="Live state" matching /> })}
        <Sentences sentences=proved.ideas.clone() />
        {(!proved.states.is_empty()).then(|| view! { <LiveStates proved=proved.clone() /> })}
    }
}

#[component]
fn Sentences(sentences: Vec<Sentence>) -> impl IntoView {
    let item = |sentence: Sentence| view! { <li><Prose sentence /></li> };
    view! { <ul class="sentences">{sentences.into_iter().map(item).collect_view()}</ul> }
}

#[component]
fn LiveStates(proved: Arc<Proved>) -> impl IntoView {
    let noun = if proved.is_lockstep { "Instance" } else { "Round" };
    let (position, last) = (RwSignal::new(0), proved.states.len() as u64 - 1);
    let state = Memo::new(move |_| proved.states[position.get().min(last) as usize].clone());
    view! {
        <Topic
            title="The live state, round by round"
            explanation="All that can be reached from a recursive variable not yet unfolded, or from a variable that \
                a later unfolding may mention. Nothing else can take part in a later clash or cycle."
        >
            <div class="actions stepper">
                <Slider label="Round" value=position max=last on_input=move |it| position.set(it) />
                <span class="note">{move || format!("{noun} {}", state.read().0)}</span>
            </div>
            <Formulas listing=Signal::derive(move || state.get().1) empty="Empty" />
        </Topic>
    }
}
