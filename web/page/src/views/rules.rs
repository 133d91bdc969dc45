//! The Θ-unification of one instance, a rule at a time.

use leptos::prelude::*;
use schunif::paper::{Derivation, Inference};

use super::no_store;
use crate::model::Model;
use crate::solver::{Clipped, Query};
use crate::widgets::{Row, all, block, button, clipping, live, nothing, rows, say, slider, topic};

pub(super) fn rules(model: Model) -> AnyView {
    // The instance at which the run fails has a derivation too.
    let is_derived = move || {
        let failed = model.overview.get().is_some_and(|overview| overview.failed);
        model.instance.get() < model.stores() + u64::from(failed)
    };
    let derivation = model.follow::<Clipped<Derivation>>(move || {
        is_derived().then(|| Query::Derivation(model.instance.get()))
    });
    let steps = Signal::derive(move || {
        derivation.get().map_or(0, |derivation| derivation.value.steps.len() as u64)
    });
    let done = RwSignal::new(0_u64);
    Effect::new(move || {
        derivation.track();
        done.set(0);
    });
    let controls = block(
        "actions stepper",
        [
            button("Previous rule", move || done.update(|done| *done = done.saturating_sub(1))),
            button("Next rule", move || {
                done.update(|done| *done = steps.get_untracked().min(*done + 1));
            }),
            slider("Rules applied", done, steps),
        ],
    );
    all([
        controls,
        live(move || no_store(model, model.instance.get()).filter(|_| !is_derived())),
        live(move || {
            let derivation = derivation.get()?;
            Some(all([
                configuration(&derivation, done.get() as usize),
                clipping(derivation.clipped),
            ]))
        }),
    ])
}

/// The configuration after `done` steps, with the premises of the next one lit.
fn configuration(clipped: &Clipped<Derivation>, done: usize) -> AnyView {
    let derivation = &clipped.value;
    let Derivation { equations, steps, failure, .. } = derivation;
    let next = steps.get(done);
    let made = done.checked_sub(1).and_then(|last| steps.get(last));
    let row = |&at: &usize| match () {
        () if next.is_some_and(|step| step.premises.contains(&at)) => {
            Row::new(&equations[at], "lit", "premise")
        }
        () if made.is_some_and(|step| step.conclusions.contains(&at)) => {
            Row::new(&equations[at], "", "new")
        }
        () => Row::new(&equations[at], "", ""),
    };
    // In a long list the premises come first, so that they are never behind the fold.
    let list = |positions: &[usize]| {
        let bytes: usize = positions.iter().map(|&at| equations[at].len()).sum();
        let is_long = positions.len() > 20 || bytes > 700;
        let (lit, rest): (Vec<_>, Vec<_>) =
            positions.iter().map(row).partition(|row| is_long && row.class == "lit");
        rows([lit, rest].concat(), "Empty")
    };
    let headline = match (next, failure) {
        (Some(step), _) => {
            format!("Step {} of {}: {}. {}", done + 1, steps.len(), step.rule, meaning(step.rule))
        }
        (None, _) if clipped.clipped => "The derivation goes on, past what is shown here.".into(),
        (None, Some(failure)) => format!("The instance fails: {failure}"),
        (None, None) => {
            "No rule applies any more. What is still active is not needed again.".into()
        }
    };
    let yields = next.filter(|step| !step.conclusions.is_empty()).map(|step| {
        let results = step.conclusions.iter().map(|&at| Row::new(&equations[at], "", "")).collect();
        topic(
            "This step yields",
            "An equation that was derived before is not added again.",
            rows(results, ""),
        )
    });
    let configuration = derivation.configuration(done);
    all([
        say("lead", &headline),
        block(
            "stage",
            [
                topic(
                    "Active equations",
                    "The set U of the paper's configuration ⟨S, U⟩.",
                    list(&configuration.active),
                ),
                topic(
                    "Store so far",
                    "The set S of the paper's configuration ⟨S, U⟩.",
                    list(&configuration.store),
                ),
            ],
        ),
        yields.unwrap_or_else(nothing),
    ])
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
