//! A clash or a cycle: its drawing, and its equations with their sources.

use leptos::prelude::*;
use schunif::Formula;
use schunif_account::{Chain, Forced};
use schunif_render::figure;

use crate::components::{Drawing, Math, Prose, Topic};

#[component]
pub(super) fn Failure(chain: Chain) -> impl IntoView {
    let figure = figure::chain(&chain);
    let Chain { title, gloss, equations, .. } = chain;
    let row = |Forced { gap, equation, source }| {
        view! {
            {gap.map(|sentence| view! { <li class="note"><Prose sentence /></li> })}
            <li><Math typeset=&Formula::from(&equation) /> " " <span class="note"><Prose sentence=source /></span></li>
        }
    };
    view! {
        <div class="failure">
            <div class="card"><Drawing name="failure" figure /></div>
            <Topic title explanation=gloss>
                <ul class="formulas reasoned">{equations.into_iter().map(row).collect_view()}</ul>
            </Topic>
        </div>
    }
}
