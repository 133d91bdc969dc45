//! What a student can do next: press a rule, write an unfolding, or claim the end.

use leptos::ev::KeyboardEvent;
use leptos::prelude::*;
use schunif::Move;
use schunif::TextbookRule::{Clash, Decompose, Delete, Eliminate, OccursCheck, Orient};
use schunif_account::{Action, label};
use schunif_protocol::Offer;

use super::button::{DeskButton, Routine};
use super::desk::Desk;
use super::review::Ending;
use super::written::{Claims, Writing};
use crate::components::{Afresh, Prose};

/// A move, given the position of the equation that is picked.
type Button = fn(usize) -> Move;

const RULES: &[Button] = &[
    |at| Move::Apply(Delete, at),
    |at| Move::Apply(Decompose, at),
    |at| Move::Apply(Orient, at),
    |at| Move::Apply(Eliminate, at),
    |at| Move::Apply(Clash, at),
    |at| Move::Apply(OccursCheck, at),
];
const PAPERS_RULES: &[Button] = &[
    |at| Move::Apply(Delete, at),
    |at| Move::Apply(Decompose, at),
    |at| Move::Apply(Orient, at),
    Move::Mirror,
    Move::Compare,
    |at| Move::Apply(Clash, at),
    |at| Move::Apply(OccursCheck, at),
    Move::Leave,
    |_| Move::Keep,
];

#[component]
pub(super) fn Offered() -> impl IntoView {
    let desk = expect_context::<Desk>();
    let prompt =
        move || desk.part(|it| (!matches!(it.offer, Offer::Review(_))).then(|| it.prompt.clone()));
    let offered = |offer| match offer {
        Offer::Rules => view! { <Buttons buttons=RULES /> }.into_any(),
        Offer::PapersRules => {
            view! { <Buttons buttons=PAPERS_RULES /> <Routine words="Do the routine steps" /> }
                .into_any()
        }
        Offer::Writing(template) => view! { <Writing template /> }.into_any(),
        Offer::Claims(template, stores) => view! { <Claims template stores /> }.into_any(),
        Offer::Review(review) => view! { <Ending review /> }.into_any(),
    };
    view! {
        <Afresh some=prompt let:sentence><p class="note"><Prose sentence /></p></Afresh>
        <Afresh some=move || desk.part(|it| Some(it.offer.clone())) children=offered />
    }
}

/// The up and down keys pick an equation from here too.
#[component]
fn Buttons(buttons: &'static [Button]) -> impl IntoView {
    let desk = expect_context::<Desk>();
    let button = move |&make: &Button| {
        let press = move |_| desk.act(Action::Press(make(desk.picked.get())));
        view! { <DeskButton on:click=press>{label(make(0))}</DeskButton> }
    };
    let pick = move |event: KeyboardEvent| {
        let rows = desk.part(|it| it.beat.scene.rows.len()).max(1);
        let by = match event.key().as_str() {
            "ArrowDown" => 1,
            "ArrowUp" => rows - 1,
            _ => return,
        };
        event.prevent_default();
        desk.picked.update(|at| *at = (*at + by) % rows);
    };
    view! {
        <div class="moves" role="group" aria-label="Moves" on:keydown=pick>{buttons.iter().map(button).collect_view()}</div>
    }
}
