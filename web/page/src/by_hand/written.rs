//! The moves that have to be written out: an unfolding, and a repeat with its μ.

use leptos::ev::SubmitEvent;
use leptos::prelude::*;
use schunif::{Move, Renaming};
use schunif_account::{Action, label};
use schunif_protocol::Posed;

use super::button::{DeskButton, Routine};
use super::desk::Desk;
use crate::components::{Afresh, HOW_TO_INDEX, Renamer, TermField, UNNAMED};
use crate::state::{Field, Session};

/// A field that begins as `template`.
#[component]
pub(super) fn Writing(
    template: String,
    #[prop(optional)] children: Option<Children>,
) -> impl IntoView {
    let (session, desk) = (expect_context::<Session>(), expect_context::<Desk>());
    let text = session.field_about(Field::Unfolding, format!("{template};"), template);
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
pub(super) fn Claims(template: String, stores: Vec<Posed>) -> impl IntoView {
    let (session, desk) = (expect_context::<Session>(), expect_context::<Desk>());
    let later = stores.last().map_or(0, |it| it.instance);
    // It is empty unless a repeat is being claimed.
    let earlier = session.field_about(Field::Earlier, format!("{later};"), String::new());
    let is_open = Memo::new(move |_| !earlier.read().is_empty());
    let toggle =
        move |_| earlier.set(if is_open.get() { String::new() } else { (later - 1).to_string() });
    let has_earlier = stores.len() > 1;
    let writing = move || view! { <Writing template=template.clone()><Routine words="Unfold it for me" /></Writing> };
    view! {
        <div class="actions">
            <Show when=move || has_earlier>
                <button type="button" aria-expanded=move || is_open.get().to_string() on:click=toggle>{label(Move::Repeat(0))}</button>
            </Show>
            <DeskButton on:click=move |_| desk.act(Action::Press(Move::Fail))>{label(Move::Fail)}</DeskButton>
        </div>
        <Show when=move || is_open.get() fallback=writing><Repeat stores=stores.clone() earlier /></Show>
    }
}

/// The choice of an `earlier` store, and of the μ that leads there.
#[component]
fn Repeat(mut stores: Vec<Posed>, earlier: RwSignal<String>) -> impl IntoView {
    let (session, desk) = (expect_context::<Session>(), expect_context::<Desk>());
    let later = stores.pop()?;
    let chosen = move || earlier.read().parse().unwrap_or(0);
    let option = |&Posed { instance, .. }: &Posed| {
        view! { <option value=instance selected=untrack(chosen) == instance>{format!("store {instance}")}</option> }
    };
    let options = stores.iter().rev().map(option).collect_view();
    let pair =
        move || Some([stores.iter().find(|it| it.instance == chosen())?.clone(), later.clone()]);
    let (renaming, is_lacking) = (RwSignal::new(None::<Renaming>), RwSignal::new(false));
    let on_change = move |new| {
        renaming.set(new);
        is_lacking.set(false);
    };
    let renamer = move |stores: [Posed; 2]| {
        let subject = format!("{},{};", stores[1].instance, stores[0].instance);
        view! { <Renamer stores choices=session.field_about(Field::Renaming, subject, String::new()) on_change /> }
    };
    let check = move |event: SubmitEvent| {
        event.prevent_default();
        match renaming.get() {
            Some(renaming) => desk.act(Action::Rename(chosen(), renaming)),
            None => is_lacking.set(true),
        }
    };
    Some(view! {
        <form on:submit=check>
            <label>
                <span>"It repeats"</span>
                <select on:change=move |event| earlier.set(event_target_value(&event))>{options}</select>
            </label>
            <Afresh some=pair children=renamer />
            <div class="actions">
                <button type="submit" class="primary" aria-disabled=move || desk.is_busy.get().to_string()>"Check μ"</button>
                <span aria-live="polite"><Show when=move || is_lacking.get()><span>{UNNAMED}</span></Show></span>
            </div>
        </form>
    })
}
