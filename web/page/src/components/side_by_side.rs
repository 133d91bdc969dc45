//! Two stores side by side, with each pair of μ in one colour.

use leptos::prelude::*;
use schunif_account::Matching;
use schunif_render::{Paired, Typeset, figure};

use super::formulas::Omitted;
use super::math::Math;
use super::save::SaveFigure;
use crate::state::Spotlight;

/// The two stores of `matching`, each under its heading.
#[component]
pub(crate) fn SideBySide(matching: Matching) -> impl IntoView {
    let Paired { stores, omitted, .. } = (&matching).into();
    let [mut earlier, mut later] = stores.map(Vec::into_iter);
    let [first, second] = matching.headings();
    let joint = matching.mu.as_ref().map(|_| "←");
    let cell = |binding: Option<Typeset>, position| {
        let empty =
            (binding.is_none() && position == 0).then(|| view! { <p class="empty">"Empty"</p> });
        view! { <td>{empty} {binding.map(|typeset| view! { <Math typeset /> })}</td> }
    };
    let rows = (0..earlier.len().max(later.len()).max(1)).map(|position| {
        view! { <tr>{cell(earlier.next(), position)} <td class="joint">{joint}</td> {cell(later.next(), position)}</tr> }
    });
    let rows = rows.collect_view();
    let drawn = matching.clone();
    view! {
        <div class="comparison card">
            <table>
                <thead>
                    <tr>
                        <th scope="col">{first}</th>
                        <td class="joint" translate="no">{joint.map(|_| "μ")}</td>
                        <th scope="col">{second}</th>
                    </tr>
                </thead>
                <tbody>{rows}</tbody>
            </table>
            <Omitted count=omitted />
            <Pairs matching />
            <SaveFigure name="mu" figure=Signal::derive(move || figure::mu(&drawn)) />
        </div>
    }
}

/// The pairs of μ, if `matching` has one. While they are on show, partners light up by them.
#[component]
pub(crate) fn Pairs(matching: Matching) -> impl IntoView {
    let spotlight = expect_context::<Spotlight>();
    let mu = matching.mu.clone()?;
    spotlight.pair_by(mu.clone());
    let pair = |(typeset, (variable, _)): (Typeset, (schunif::Variable, _))| {
        let pointer = spotlight.pointer(schunif_render::Mention::One(variable));
        view! {
            <li tabindex="0" on:focus=move |_| pointer.enter() on:blur=move |_| pointer.leave()>
                <Math typeset />
            </li>
        }
    };
    Some(view! {
        <div class="pairs">
            <span class="math">{if mu.is_empty() { Matching::NO_PAIRS } else { "μ =" }}</span>
            <ul aria-label="The pairs of μ">{Paired::from(&matching).pairs.into_iter().zip(mu).map(pair).collect_view()}</ul>
        </div>
        <Omitted count=matching.omitted_pairs />
    })
}
