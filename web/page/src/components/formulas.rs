//! Lists of formulas.

use leptos::prelude::*;
use schunif::Sentence;
use schunif_account::Listing;
use schunif_render::{Paged, Typeset};

use super::afresh::Words;
use super::controls::Slider;
use super::math::Math;
use super::prose::Prose;

/// All of `rows`, or the words `empty` if there are none.
#[component]
pub(crate) fn FormulaList(
    #[prop(into)] rows: Signal<Vec<Typeset>>,
    #[prop(optional)] empty: &'static str,
) -> impl IntoView {
    view! {
        <ul class="formulas">
            <For each=move || rows.get().into_iter().enumerate() key=Clone::clone let((_, typeset))>
                <Row typeset />
            </For>
        </ul>
        <Show when=move || rows.read().is_empty()>
            <p class="empty">{empty}</p>
        </Show>
    }
}

#[component]
fn Row(typeset: Typeset) -> impl IntoView {
    let is_continued = typeset.is_continued();
    view! { <li class:continued=is_continued><Math typeset /></li> }
}

/// A glimpse of `listing`, which opens to a stretch of it at a time.
#[component]
pub(crate) fn Formulas(
    #[prop(into)] listing: Signal<Listing>,
    #[prop(optional)] empty: &'static str,
) -> impl IntoView {
    let (is_open, first) = (RwSignal::new(false), RwSignal::new(0));
    let count = Memo::new(move |_| listing.read().rows.len());
    let last = Memo::new(move |_| count.get().saturating_sub(1) as u64);
    let start = move || first.get().min(last.get()) as usize;
    let rows = Memo::new(move |_| match is_open.get() {
        true => listing.read().page(start()),
        false => listing.read().glimpse(),
    });
    let place =
        move || format!("{} to {} of {}", start() + 1, start() + rows.read().len(), count.get());
    let is_paged = move || is_open.get() && rows.read().len() < count.get();
    view! {
        <Show when=is_paged>
            <div class="actions stepper">
                <Slider label="First row" value=first max=last on_input=move |row| first.set(row) />
                <span class="note"><Words text=place /></span>
            </div>
        </Show>
        <FormulaList rows empty />
        <Show when=move || listing.read().has_more()>
            <button type="button" class="link" on:click=move |_| is_open.set(!is_open.get())>
                <Words text=move || if is_open.get() { "Show less" } else { "Show more" } />
            </button>
        </Show>
        <Omitted count=Signal::derive(move || listing.read().omitted) />
    }
}

/// Says that `count` more rows exist, if any do.
#[component]
pub(crate) fn Omitted(#[prop(into)] count: Signal<usize>) -> impl IntoView {
    view! {
        <Show when=move || count.get() != 0>
            <p class="note"><Words text=move || format!("{} more are not shown here.", count.get()) /></p>
        </Show>
    }
}

/// A remark that ends in the first few of `listing`, if it has any.
#[component]
pub(crate) fn Aside(sentence: Sentence, listing: Listing) -> impl IntoView {
    let rows = listing.glimpse();
    let count = listing.rows.len() + listing.omitted - rows.len();
    view! {
        <div class="preparation note">
            <Prose sentence />
            {(!rows.is_empty()).then(|| view! { <FormulaList rows /> <Omitted count /> })}
        </div>
    }
}
