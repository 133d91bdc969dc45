//! Two stores side by side, with each pair of variables in one colour and under one number.

use leptos::html::Div;
use leptos::prelude::*;
use schunif::Comparison;
use wasm_bindgen::JsCast;
use web_sys::{Element, Event};

use crate::text::html::{self, Formula};
use crate::widgets::{foldable, nothing, say};

const FIRST_ROWS: usize = 12;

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
    view! {
        <div
            class="comparison"
            node_ref=root
            on:mouseover=move |event| _ = light(&event, true)
            on:mouseout=move |event| _ = light(&event, false)
            on:focusin=move |event| _ = light(&event, true)
            on:focusout=move |event| _ = light(&event, false)
        >
            {table(noun, comparison.clone())}
            {comparison.mu.as_deref().map_or_else(nothing, legend)}
        </div>
    }
    .into_any()
}

fn table(noun: &'static str, comparison: Comparison) -> AnyView {
    let Comparison { later, earlier, later_store, earlier_store, mu, .. } = comparison;
    let joint = if mu.is_some() { "←" } else { "" };
    let pairs = mu.unwrap_or_default();
    let count = later_store.len().max(earlier_store.len());
    let frame = move |mut rows| {
        if count == 0 {
            rows = format!("<tr><td>Empty<td class=joint>{joint}<td>Empty");
        }
        format!(
            "<table><thead><tr><th>{noun} {earlier}<th class=joint>μ<th>{noun} {later}<tbody>{rows}</table>"
        )
    };
    let row = move |at, open| {
        let cell = |store: &[String], pair: &dyn Fn(&str) -> Option<usize>| {
            html::formula(store.get(at).map_or("", String::as_str), open, pair)
        };
        let left = cell(&earlier_store, &|var| pairs.iter().position(|(_, to)| to == var));
        let right = cell(&later_store, &|var| pairs.iter().position(|(from, _)| from == var));
        Formula {
            html: format!("<tr><td>{}<td class=joint>{joint}<td>{}", left.html, right.html),
            is_folded: left.is_folded || right.is_folded,
            weight: left.weight + right.weight,
        }
    };
    foldable(count, FIRST_ROWS, Box::new(frame), Box::new(row))
}

fn legend(pairs: &[(String, String)]) -> AnyView {
    if pairs.is_empty() {
        return say("note", "There is no variable to rename.");
    }
    let (count, pairs) = (pairs.len(), pairs.to_vec());
    let frame = |entries| {
        format!(
            "<div class=legend><b>μ =</b><ul aria-label=\"The pairs of μ\">{entries}</ul></div>"
        )
    };
    let entry = move |at: usize, _| {
        let (from, to) = &pairs[at];
        let pair = html::formula(&format!("{from} ↦ {to}"), false, &|_| None);
        let html =
            format!("<li tabindex=0 class=hue{} data-pair={}>{}</li>", at % 6, at + 1, pair.html);
        Formula { html, ..pair }
    };
    foldable(count, 2 * FIRST_ROWS, Box::new(frame), Box::new(entry))
}
