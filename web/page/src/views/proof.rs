//! The proof behind a verdict of "unifiable": its live states, and the two that match.

use leptos::prelude::*;
use schunif::decide::Proof;

use super::mu::side_by_side;
use crate::controls::{all, bindings, block, clipping, live, nothing, say, slider, topic};
use crate::model::Model;

pub(super) fn proof(model: Model) -> AnyView {
    live(move || {
        let searched = model.searched.get()?;
        let solution = &searched.solution.value;
        let Some(proof) = &solution.proof else {
            return Some(say(
                "lead",
                "There is no proof to show: only a unifiable problem has one.",
            ));
        };
        let noun = if proof.pace.is_empty() { "Instance" } else { "Round" };
        let repeat =
            proof.repeat.as_ref().map_or_else(nothing, |repeat| side_by_side(noun, repeat));
        let ideas = all(ideas(proof).iter().map(|idea| say("", idea)));
        Some(all([
            say("lead", &solution.summary),
            repeat,
            ideas,
            states(noun, proof),
            clipping(searched.solution.clipped),
        ]))
    })
}

/// A sentence for each idea that the proof uses.
fn ideas(proof: &Proof) -> Vec<String> {
    let mut ideas = Vec::new();
    if !proof.pace.is_empty() {
        let paces: Vec<_> =
            proof.pace.iter().map(|(chain, times)| format!("`{chain}` by {times}")).collect();
        ideas.push(format!(
            "Paced: each round unfolds {}. The order is free as long as every chain advances.",
            paces.join(", ")
        ));
    }
    ideas.extend(proof.cut.map(|depth| {
        format!("Cut: □ hides a term that goes deeper than {depth}. No equation ever looks inside it, and it lists what it contains.")
    }));
    ideas.extend(proof.fold.iter().map(|fold| {
        let added: Vec<_> =
            fold.symbols.iter().map(|x| format!("`{x}_{{i+{}}} = {x}_i`", fold.period)).collect();
        format!(
            "Fold: the proof adds {} for i ≥ {}. What solves the stronger problem solves this one.",
            added.join(", "),
            fold.from
        )
    }));
    ideas
}

fn states(noun: &'static str, proof: &Proof) -> AnyView {
    let states = proof.states.clone();
    let (at, last) = (RwSignal::new(0), states.len().saturating_sub(1) as u64);
    let state = live(move || {
        let state = states.get(at.get() as usize)?;
        Some(all([
            say("note", &format!("{noun} {}", state.round)),
            bindings(&state.bindings, "Empty"),
        ]))
    });
    topic(
        "The live state, round by round",
        "All that can be reached from a recursive variable not yet unfolded, or from a variable that a later \
         unfolding may mention. Nothing else can take part in a later clash or cycle.",
        all([block("actions stepper", [slider("Round", at, Signal::stored(last))]), state]),
    )
}
