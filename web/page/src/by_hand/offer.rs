//! What a student can do next: press a rule, write an unfolding, or claim the end.

use leptos::ev::{KeyboardEvent, SubmitEvent};
use leptos::prelude::*;
use schunif::TextbookRule::{Clash, Decompose, Delete, Eliminate, OccursCheck, Orient};
use schunif::{Move, Renaming};
use schunif_account::{Action, label};
use schunif_protocol::{Offer, Posed};

use super::desk::Desk;
use super::review::Ending;
use crate::components::{Afresh, HOW_TO_INDEX, Prose, Renamer, TermField, UNNAMED};
use crate::state::{Field, Session};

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

/// A button that keeps the focus while the desk is busy, or while it `is_idle`.
#[component]
pub(super) fn DeskButton(
    #[prop(optional, into)] is_idle: Signal<bool>,
    children: Children,
) -> impl IntoView {
    let desk = expect_context::<Desk>();
    view! {
        <button type="button" class:idle=is_idle aria-disabled=move || (is_idle.get() || desk.is_busy.get()).to_string()>
            {children()}
        </button>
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

#[component]
fn Routine(words: &'static str) -> impl IntoView {
    let desk = expect_context::<Desk>();
    view! {
        <Show when=move || desk.part(|it| it.has_routine)>
            <DeskButton attr:class="routine" on:click=move |_| desk.act(Action::Routine)>{words}</DeskButton>
        </Show>
    }
}

/// A field that begins as `template`.
#[component]
fn Writing(template: String, #[prop(optional)] children: Option<Children>) -> impl IntoView {
    let (session, desk) = (expect_context::<Session>(), expect_context::<Desk>());
    let (begun, text) = (session.field(Field::Template), session.field(Field::Unfolding));
    if begun.get_untracked() != template {
        text.set(template.clone());
        begun.set(template);
    }
    let check = move |event: SubmitEvent| {
        event.prevent_default();
        desk.act(Action::Write(text.get()));
    };
    view! {
        <form on:submit=check>
            <TermField label="Your unfolding" text />
            <p class="note">{HOW_TO_INDEX}</p>
            <div class="actions">
                <button type="submit" class="primary" aria-disabled=move || desk.is_busy.get().to_string()>"Check"</button>
                {children.map(|children| children())}
            </div>
        </form>
    }
}

/// What can be done with a store, which is the last of `stores`.
#[component]
fn Claims(template: String, stores: Vec<Posed>) -> impl IntoView {
    let desk = expect_context::<Desk>();
    let is_open = RwSignal::new(false);
    let has_earlier = stores.len() > 1;
    view! {
        <Writing template>
            <Routine words="Unfold it for me" />
            <Show when=move || has_earlier>
                <button type="button" aria-expanded=move || is_open.get().to_string() on:click=move |_| is_open.set(!is_open.get())>
                    {label(Move::Repeat(0))}
                </button>
            </Show>
            <DeskButton on:click=move |_| desk.act(Action::Press(Move::Fail))>{label(Move::Fail)}</DeskButton>
        </Writing>
        <Show when=move || is_open.get()><Repeat stores=stores.clone() /></Show>
    }
}

/// The choice of an earlier store, and of the μ that leads there.
#[component]
fn Repeat(stores: Vec<Posed>) -> impl IntoView {
    let desk = expect_context::<Desk>();
    let (later, earlier) = stores.split_last()?;
    let (later, earlier) = (later.clone(), earlier.to_vec());
    let chosen = RwSignal::new(earlier.last()?.instance);
    let option = |it: &Posed| view! { <option value=it.instance>{format!("store {}", it.instance)}</option> };
    let options = earlier.iter().rev().map(option).collect_view();
    let pair = move || {
        Some([earlier.iter().find(|it| it.instance == chosen.get())?.clone(), later.clone()])
    };
    let (renaming, is_lacking) = (RwSignal::new(None::<Renaming>), RwSignal::new(false));
    let on_change = move |new| {
        renaming.set(new);
        is_lacking.set(false);
    };
    let check = move |event: SubmitEvent| {
        event.prevent_default();
        match renaming.get() {
            Some(renaming) => desk.act(Action::Rename(chosen.get(), renaming)),
            None => is_lacking.set(true),
        }
    };
    Some(view! {
        <form class="claim" on:submit=check>
            <label>
                <span>"It repeats"</span>
                <select on:change=move |event| chosen.set(event_target_value(&event).parse().unwrap_or(0))>{options}</select>
            </label>
            <Afresh some=pair let:stores><Renamer stores choices=RwSignal::default() on_change /></Afresh>
            <p class="note">"Both stores are normalized here, so they may look shorter than they were."</p>
            <div class="actions">
                <button type="submit" class="primary" aria-disabled=move || desk.is_busy.get().to_string()>"Check μ"</button>
                <span aria-live="polite"><Show when=move || is_lacking.get()><span>{UNNAMED}</span></Show></span>
            </div>
        </form>
    })
}
