//! The equations on the table, of which one is picked.

use leptos::html::Section;
use leptos::prelude::*;
use schunif_protocol::{Board, Offer};

use super::desk::{Desk, MOTION};
use crate::components::{Afresh, FormulaList, Math, Omitted};
use crate::state::{Entrance, Session};

#[component]
pub(super) fn Rows() -> impl IntoView {
    let (session, desk) = (expect_context::<Session>(), expect_context::<Desk>());
    let is_cued = move || desk.entrance.get() == Entrance::Cued;
    let scene = Memo::new(move |_| {
        desk.part(|Board { beat, .. }| {
            beat.cue.as_ref().filter(|_| is_cued()).unwrap_or(&beat.scene).clone()
        })
    });
    // The table keeps its form through a cue, or the glyphs would start from the wrong place.
    let form = Memo::new(move |before: Option<&(bool, Vec<bool>)>| match (is_cued(), before) {
        (true, Some(before)) => before.clone(),
        _ => desk
            .part(|it| (matches!(it.offer, Offer::Rules | Offer::PapersRules), it.solved.clone())),
    });
    let table = NodeRef::<Section>::new();
    session.move_glyphs(table, move || {
        scene.track();
        (desk.entrance.get() == Entrance::Moved).then_some(MOTION)
    });
    let can_pick = move || form.read().0;
    let left_behind = Memo::new(move |_| scene.read().left_behind.clone());
    view! {
        <section class="store card" class:cued=is_cued node_ref=table>
            <div class="rows" role=move || can_pick().then_some("radiogroup") aria-label=move || can_pick().then_some("Equations")>
                <For each=move || 0..scene.read().rows.len() key=|at| *at let(at)>
                    <label class="row" class:solved=move || form.read().1.get(at) == Some(&true)>
                        <Show when=can_pick>
                            <input type="radio" name="equation" prop:checked=move || desk.picked.get() == at on:change=move |_| desk.picked.set(at) />
                        </Show>
                        <Afresh some=move || scene.read().rows.get(at).cloned() let:typeset><Math typeset /></Afresh>
                    </label>
                </For>
                <Show when=move || scene.read().rows.is_empty()><p class="empty">"No equation is left."</p></Show>
            </div>
            <Omitted count=Signal::derive(move || scene.read().omitted) />
            <Show when=move || !left_behind.read().is_empty()>
                <div class="left-behind"><h3>"Left behind"</h3><FormulaList rows=left_behind /></div>
            </Show>
        </section>
    }
}
