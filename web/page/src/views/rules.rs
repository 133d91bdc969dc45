//! The Θ-unification of one instance, a rule at a time.

use leptos::prelude::*;
use schunif::{Derivation, Explain, Formula, Inference, Sentence};
use schunif_protocol::{Derive, Derived};
use schunif_render::{Listing, Mark, Typeset};

use super::run_notes::{NoStore, Preparation};
use crate::components::{FormulaList, Formulas, Omitted, Prose, Slider, Topic};
use crate::state::Session;

/// A longer list shows its premises first, and only this many rows.
const MAX_ROWS: usize = 24;
/// The most symbols that are shown of a side.
const MAX_SIDE: usize = 40;

#[component]
pub(super) fn Rules() -> impl IntoView {
    let session = expect_context::<Session>();
    let derived = session.follow(move || Some(Derive(session.instance.get())));
    let steps = Memo::new(move |_| derived.get().map_or(0, |it| it.derivation.steps.len() as u64));
    let done = Memo::new(move |_| steps.get().min(session.place.read().detail.rules_done.into()));
    let go =
        move |done: u64| session.adjust(|detail| detail.rules_done = steps.get().min(done) as u32);
    view! {
        <Show when=move || derived.read().is_some() fallback=move || view! { <NoStore instance=session.instance /> }>
            <div class="actions stepper">
                <button type="button" on:click=move |_| go(done.get().saturating_sub(1))>"Previous rule"</button>
                <button type="button" on:click=move |_| go(done.get() + 1)>"Next rule"</button>
                <Slider label="Rules applied" value=done max=steps on_input=go />
            </div>
            {move || derived.get().map(|derived| view! { <Configuration derived done=done.get() as usize /> })}
        </Show>
        <Preparation />
    }
}

/// The configuration after `done` steps, with the premises of the next one lit.
#[component]
fn Configuration(derived: std::sync::Arc<Derived>, done: usize) -> impl IntoView {
    let derivation = &derived.derivation;
    let next = derivation.steps.get(done);
    let premises = next.map_or(&[][..], |step| &step.premises);
    let conclusions = next.iter().flat_map(|step| &step.conclusions);
    let yields: Listing = conclusions.map(|&at| &derivation.equations[at]).collect();
    let configuration = derivation.configuration(done);
    let [active, store] = [configuration.active, configuration.store].map(|mut positions| {
        if positions.len() > MAX_ROWS {
            positions.sort_by_key(|at| !premises.contains(at));
        }
        let row = |at: &usize| {
            let formula = Formula::from(&derivation.equations[*at]).abridged(MAX_SIDE);
            Typeset::marked(&formula, premises.contains(at).then_some(Mark::Lit))
        };
        let rows: Vec<_> = positions.iter().take(MAX_ROWS).map(row).collect();
        view! { <FormulaList rows empty="Empty" /> <Omitted count=positions.len().saturating_sub(MAX_ROWS) /> }
    });
    let sentence = headline(&derived, done);
    view! {
        <p class="lead"><Prose sentence /></p>
        <div class="columns cards">
            <Topic title="Active equations" explanation="The set U of the paper's configuration ⟨S, U⟩.">{active}</Topic>
            <Topic title="Store so far" explanation="The set S of the paper's configuration ⟨S, U⟩.">{store}</Topic>
        </div>
        {(!yields.rows.is_empty()).then(|| view! {
            <Topic title="This step yields" explanation="An equation that was derived before is not added again.">
                <Formulas listing=yields />
            </Topic>
        })}
    }
}

fn headline(Derived { derivation, goes_on }: &Derived, done: usize) -> Sentence {
    let Derivation { steps, failure, .. } = derivation;
    match (steps.get(done), failure) {
        (Some(step), _) => {
            format!("Step {} of {}: {}. {}", done + 1, steps.len(), step.rule, meaning(step.rule))
                .into()
        }
        (None, _) if *goes_on => "The derivation goes on, past what is shown here.".into(),
        (None, Some(conflict)) => Sentence::from("The instance fails: ").then(conflict.explain()),
        (None, None) => "No step is left. What is still active is not needed again.".into(),
    }
}

fn meaning(rule: Inference) -> &'static str {
    match rule {
        Inference::Decomposition => "Two terms with one head are equal when their arguments are.",
        Inference::Orient1 => "A variable goes on the left.",
        Inference::Orient2 => "An equation between two variables is kept both ways round.",
        Inference::Transitive => "Two terms that equal one variable equal each other.",
        Inference::Reflexive => "A term equals itself, so the equation goes.",
        Inference::Clash => "Terms with different heads can never be equal.",
        Inference::Store1 => "The variable is recursive, so it will unfold.",
        Inference::Store2 => "The binding touches something that is already stored.",
        Inference::Store3 => "A later unfolding will mention the variable.",
        _ => "",
    }
}
