//! The schematic unifier, with a slider for k.

use leptos::prelude::*;

use crate::model::Model;
use crate::solver::{Clipped, Finding, Query};
use crate::text::html::{is_family, member};
use crate::widgets::{all, bindings, block, clipping, live, nothing, say, slider, topic};

const LAST_K: u64 = 20;

pub(super) fn unifier(model: Model) -> AnyView {
    let is_unifiable = move || model.finding() == Some(Finding::Unifiable);
    let answer = model.follow::<(String, Option<Clipped<Vec<String>>>)>(move || {
        is_unifiable().then_some(Query::Unifier)
    });
    let k = RwSignal::new(0);
    live(move || {
        if !is_unifiable() {
            return Some(say(
                "lead",
                "There is no unifier to show: only a problem proved unifiable has one.",
            ));
        }
        let answer = answer.get()?;
        let summary = say("lead", &answer.0);
        let Some(Clipped { value: list, clipped }) = &answer.1 else { return Some(summary) };
        let families: Vec<_> = list.iter().filter(|binding| is_family(binding)).cloned().collect();
        let members = if families.is_empty() { nothing() } else { members(families, k) };
        let explanation = "One substitution for all instances. A line with k stands for one binding for each k ≥ 0. A \
            right side may mention variables that are bound too, so a value can be an infinite term.";
        let whole =
            topic("Schematic unifier", explanation, bindings(list, "It binds no variable."));
        Some(all([summary, block("stage", [whole, members]), clipping(*clipped)]))
    })
}

fn members(families: Vec<String>, k: RwSignal<u64>) -> AnyView {
    let value = live(move || Some(say("ratio", &format!("k = {}", k.get()))));
    let list = live(move || {
        Some(bindings(
            &families.iter().map(|family| member(family, k.get())).collect::<Vec<_>>(),
            "",
        ))
    });
    let body =
        all([block("actions stepper", [value, slider("k", k, Signal::stored(LAST_K))]), list]);
    topic(
        "The families at one k",
        "Move the slider to see which bindings each line with k stands for.",
        body,
    )
}
