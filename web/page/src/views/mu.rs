//! μ: two stores side by side, with each pair of variables in one colour and under one number.

use leptos::html::Div;
use leptos::prelude::*;
use schunif::Comparison;
use wasm_bindgen::JsCast;
use web_sys::{Element, Event};

use super::{Tab, no_store};
use crate::model::Model;
use crate::solver::{Clipped, MAX_ROWS, Query};
use crate::text::html;
use crate::widgets::{all, block, button, clipping, foldable, live, nothing, number, say};

const FIRST_ROWS: usize = 12;

/// The earlier and the later instance that the arc on the timeline joins.
pub(crate) fn arc(model: Model) -> Option<(u64, u64)> {
    paper_pair(model).map(|(later, earlier)| (earlier, later)).or_else(|| {
        let searched = model.searched.get()?;
        // Under a pace, rounds are not instances.
        let proof = Some(&searched.proof.as_ref()?.value).filter(|proof| proof.pace.is_empty())?;
        proof.repeat.as_ref().map(|repeat| (repeat.earlier, repeat.later))
    })
}

/// The later and the earlier instance between which the paper's procedure found μ.
pub(crate) fn paper_pair(model: Model) -> Option<(u64, u64)> {
    model.outcome().and_then(|outcome| Some((outcome.instance, outcome.earlier?)))
}

pub(super) fn mu(model: Model) -> AnyView {
    let pair = Memo::new(move |_| {
        let last_two = || {
            Some(model.outcome()?.instance.min(model.stores().saturating_sub(1)))
                .map(|i| (i, i.saturating_sub(1)))
        };
        model.compare.get().or_else(|| paper_pair(model)).or_else(last_two).unwrap_or((1, 0))
    });
    let furthest = move || pair.get().0.max(pair.get().1);
    let comparison = model.follow::<Clipped<Comparison>>(move || {
        (furthest() < model.stores()).then(|| Query::Compare(pair.get().0, pair.get().1))
    });
    let set_earlier = Callback::new(move |j| model.compare.set(Some((pair.get_untracked().0, j))));
    let set_later = Callback::new(move |i| model.compare.set(Some((i, pair.get_untracked().1))));
    all([
        block(
            "actions pair",
            [
                number("Compare", Signal::derive(move || pair.get().1), set_earlier),
                number("with", Signal::derive(move || pair.get().0), set_later),
            ],
        ),
        live(move || no_store(model, furthest())),
        live(move || {
            let comparison = comparison.get()?;
            let Comparison { later, earlier, mu, obstacle, .. } = &comparison.value;
            let sentence = match (obstacle, mu, model.failing_instance()) {
                (Some(obstacle), None, _) => format!("No μ. {obstacle}"),
                (Some(obstacle), ..) => obstacle.clone(),
                (None, _, Some(failing)) => format!(
                    "These stores match, and yet instance {failing} fails: a match alone is no proof."
                ),
                (None, ..) => format!(
                    "Rename the variables of instance {later} by μ, and its normalized store becomes that of instance {earlier}."
                ),
            };
            Some(all([
                say("lead", &sentence),
                side_by_side("Normalized store", &comparison.value),
                clipping(comparison.clipped),
            ]))
        }),
        live(move || aside(model)),
    ])
}

/// Points to the proof where that has a μ and the paper's procedure has none, or another.
fn aside(model: Model) -> Option<AnyView> {
    let searched = model.searched.get()?;
    let repeat = searched.proof.as_ref()?.value.repeat.as_ref()?;
    let period = repeat.later - repeat.earlier;
    let sentence = match paper_pair(model) {
        None => "The paper's procedure finds no μ here, but the proof behind the verdict has one."
            .into(),
        Some((i, j)) if i - j != period => format!(
            "The paper's test first accepts a pair {} apart. The proof behind the verdict has a test of its own, and repeats after {period}.",
            i - j
        ),
        Some(_) => return None,
    };
    Some(block(
        "actions",
        [say("note", &sentence), button("See the proof", move || model.reveal(Tab::Proof))],
    ))
}

/// The two stores, and μ as a row of buttons. Pointing at a variable lights its pair everywhere.
pub(super) fn side_by_side(noun: &'static str, comparison: &Comparison) -> AnyView {
    let root = NodeRef::<Div>::new();
    let light = move |event: &Event, on: bool| {
        let target = event.target()?.dyn_into::<Element>().ok()?;
        let pair = target.closest("[data-pair]").ok()??.get_attribute("data-pair")?;
        let twins =
            root.get_untracked()?.query_selector_all(&format!("[data-pair='{pair}']")).ok()?;
        for twin in (0..twins.length()).filter_map(|at| twins.item(at)?.dyn_into::<Element>().ok())
        {
            twin.class_list().toggle_with_force("lit", on).ok()?;
        }
        Some(())
    };
    let owned = comparison.clone();
    view! {
        <div
            class="comparison"
            node_ref=root
            on:mouseover=move |event| _ = light(&event, true)
            on:mouseout=move |event| _ = light(&event, false)
            on:focusin=move |event| _ = light(&event, true)
            on:focusout=move |event| _ = light(&event, false)
        >
            {foldable(move |open| table(noun, &owned, open))}
            {comparison.mu.as_deref().map_or_else(nothing, legend)}
        </div>
    }
    .into_any()
}

fn table(noun: &str, comparison: &Comparison, open: bool) -> (String, bool) {
    let Comparison { later, earlier, later_store, earlier_store, mu, .. } = comparison;
    let pairs = mu.as_deref().unwrap_or_default();
    let count = later_store.len().max(earlier_store.len());
    let shown = if open { MAX_ROWS } else { FIRST_ROWS };
    let mut folded = count > shown;
    let mut cell = |binding: Option<&String>, pair: &dyn Fn(&str) -> Option<usize>| {
        let formula = html::formula(binding.map_or("", String::as_str), open, pair);
        folded |= formula.is_folded;
        formula.html
    };
    let joint = if mu.is_some() { "←" } else { "" };
    let mut table =
        format!("<table><thead><tr><th>{noun} {earlier}<th class=joint>μ<th>{noun} {later}<tbody>");
    for at in 0..count.min(shown) {
        let left = cell(earlier_store.get(at), &|var| pairs.iter().position(|(_, to)| to == var));
        let right =
            cell(later_store.get(at), &|var| pairs.iter().position(|(from, _)| from == var));
        table += &format!("<tr><td>{left}<td class=joint>{joint}<td>{right}");
    }
    if count == 0 {
        table += &format!("<tr><td>Empty<td class=joint>{joint}<td>Empty");
    }
    (table + "</table>", folded)
}

fn legend(pairs: &[(String, String)]) -> AnyView {
    if pairs.is_empty() {
        return say("note", "There is no variable to rename.");
    }
    let entry = |(at, (from, to)): (usize, &(String, String))| {
        let formula = html::formula(&format!("{from} ↦ {to}"), false, &|_| None).html;
        format!("<li tabindex=0 class=hue{} data-pair={}>{formula}</li>", at % 6, at + 1)
    };
    let pairs = pairs.to_vec();
    foldable(move |open| {
        let shown = if open { MAX_ROWS } else { 2 * FIRST_ROWS };
        let entries: String = pairs.iter().enumerate().take(shown).map(entry).collect();
        let list = format!("<ul aria-label=\"The pairs of μ\">{entries}</ul>");
        (format!("<div class=legend><b>μ =</b>{list}</div>"), pairs.len() > shown)
    })
}
