//! The proof behind a verdict of "unifiable": its live states, and the two that match.

use leptos::prelude::*;
use schunif::Comparison;
use schunif::decide::Proof;

use super::comparison::side_by_side;
use crate::model::Model;
use crate::solver::Clipped;
use crate::widgets::{all, bindings, block, clipping, live, nothing, say, slider, topic};

/// The most chains or symbols that one sentence names.
const MAX_NAMED: usize = 12;

pub(super) fn proof(model: Model) -> AnyView {
    live(move || {
        let searched = model.searched.get()?;
        let Some(Clipped { value: proof, clipped }) = &searched.proof else {
            let lead = say("lead", "There is no proof to show: only a unifiable problem has one.");
            return Some(all([lead, all(searched.tried.iter().map(|tried| say("", tried)))]));
        };
        let noun = if proof.pace.is_empty() { "Instance" } else { "Round" };
        let repeat =
            proof.repeat.as_ref().map_or_else(nothing, |repeat| side_by_side(noun, repeat));
        let ideas = all(ideas(proof).iter().map(|idea| say("", idea)));
        let lead = proof.repeat.as_ref().map_or(searched.summary.clone(), |Comparison { later, earlier, .. }| {
            format!("The live state of {noun} {later}, renamed by μ, is that of {noun} {earlier}. What follows the one therefore follows the other.", noun = noun.to_lowercase())
        });
        let states = if proof.states.is_empty() { nothing() } else { states(noun, proof) };
        Some(all([say("lead", &lead), repeat, ideas, states, clipping(*clipped)]))
    })
}

/// A sentence for each idea that the proof uses.
fn ideas(proof: &Proof) -> Vec<String> {
    let mut ideas = Vec::new();
    if !proof.pace.is_empty() {
        let paces = proof.pace.iter().map(|(chain, times)| format!("`{chain}` by {times}"));
        ideas.push(format!(
            "Paced: each round unfolds {}. The order is free as long as every chain advances.",
            some_of(paces)
        ));
    }
    ideas.extend(proof.cut.map(|depth| {
        format!("Cut: □ hides a term that goes deeper than {depth}. No equation ever looks inside it, and it lists what it contains.")
    }));
    ideas.extend(proof.fold.iter().map(|fold| {
        let added = fold.symbols.iter().map(|x| format!("`{x}_{{i+{}}} = {x}_i`", fold.period));
        format!(
            "Fold: the proof adds {} for i ≥ {}. What solves the stronger problem solves this one.",
            some_of(added),
            fold.from
        )
    }));
    ideas
}

fn some_of(items: impl ExactSizeIterator<Item = String>) -> String {
    let rest = if items.len() > MAX_NAMED { " and more" } else { "" };
    items.take(MAX_NAMED).collect::<Vec<_>>().join(", ") + rest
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
