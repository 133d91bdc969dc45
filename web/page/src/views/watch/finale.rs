//! The point of a repeat: the later store is renamed, and slides onto the earlier.

use leptos::prelude::*;
use schunif_account::{Exhibit, Likeness, Matching};
use schunif_render::Paired;
use schunif_render::figure::{self, Figure};

use crate::components::{FormulaList, Omitted, Pairs, SaveFigure, Vignette};
use crate::state::Player;

/// Stores of more bindings than this leave no room for their trees.
const FEW_ROWS: usize = 4;

/// The two stores of `matching`, or else two live states.
#[component]
pub(super) fn Repeat(matching: Matching) -> impl IntoView {
    let player = expect_context::<Player>();
    let likeness =
        Memo::new(move |_| match player.moment.get().and_then(|it| it.beat().finale.clone()) {
            Some(Exhibit::Repeat(_, likeness)) => likeness,
            _ => Likeness::Together,
        });
    let Paired { stores: [renamed, original], omitted, .. } = (&matching).into();
    let [earlier, later] = matching.headings();
    let goal = earlier.to_lowercase();
    let earlier_rows = renamed.clone();
    let is_renamed = Memo::new(move |_| likeness.get() >= Likeness::Renamed);
    let later_rows =
        Signal::derive(move || if is_renamed.get() { &renamed } else { &original }.clone());
    let heading = move || match likeness.get() {
        Likeness::Apart => later.clone(),
        Likeness::Renamed => format!("{later}, renamed"),
        Likeness::Together => format!("{later}, renamed = {goal}"),
    };
    let drawn = matching.clone();
    let moment = player.moment.get_untracked().filter(|_| earlier_rows.len() <= FEW_ROWS);
    let trees = moment.and_then(|it| it.script.earlier_trees.clone().zip(it.beat().trees.clone()));
    let (earlier_trees, later_trees) = trees.unzip();
    let mu = matching.mu.clone().unwrap_or_default();
    let later_trees = later_trees.map(|trees| {
        let renamed = trees.clone().renamed(&mu);
        Signal::derive(move || if is_renamed.get() { &renamed } else { &trees }.clone())
    });
    let vignette = |figure: Signal<Figure>| view! { <Vignette figure /> };
    view! {
        <section class="repeat" aria-label="Store" class:renamed=is_renamed class:together=move || likeness.get() == Likeness::Together>
            <div class="two">
                <div class="card earlier">
                    <h3>{earlier}</h3>
                    <FormulaList rows=earlier_rows empty="Empty" />
                    {earlier_trees.map(Signal::stored).map(vignette)}
                </div>
                <div class="card later">
                    <h3 prop:textContent=heading></h3>
                    <FormulaList rows=later_rows empty="Empty" />
                    {later_trees.map(vignette)}
                </div>
            </div>
            <Omitted count=omitted />
            <Pairs matching />
            <SaveFigure name="mu" figure=Signal::derive(move || figure::mu(&drawn)) />
        </section>
    }
}
