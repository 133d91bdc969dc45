//! Lists of formulas under their titles, and the sliders that go through rounds and families.

use leptos::prelude::*;
use schunif::{Family, Formula};
use schunif_account::{List, Room, Series};

use crate::components::{Afresh, Formulas, Prose, Slider, Topic, Words};
use crate::state::{Player, Session};

const LAST_K: u32 = 20;

#[component]
pub(super) fn Lists(lists: Memo<Vec<List>>) -> impl IntoView {
    view! {
        <div class="columns cards">
            <For each=move || 0..lists.read().len() key=|at| *at let(at)>
                <Card list=Memo::new(move |_| lists.read().get(at).cloned().unwrap_or_default()) />
            </For>
        </div>
    }
}

#[component]
fn Card(list: Memo<List>) -> impl IntoView {
    let families = Memo::new(move |_| list.read().families.clone());
    let otherwise =
        move || list.with(|it| it.listing.rows.is_empty().then(|| it.otherwise.clone()));
    view! {
        <Topic title=move || list.read().title.clone() explanation=move || list.read().gloss.clone()>
            <Show when=move || otherwise().is_none()>
                <Formulas listing=Signal::derive(move || list.read().listing.clone()) />
            </Show>
            <Afresh some=otherwise let:sentence><p class="empty"><Prose sentence /></p></Afresh>
        </Topic>
        <Show when=move || !families.read().is_empty()><Members families /></Show>
    }
}

#[component]
fn Members(families: Memo<Vec<Family>>) -> impl IntoView {
    let session = expect_context::<Session>();
    expect_context::<Player>().count_steps(|| Some(LAST_K + 1));
    let k = Memo::new(move |_| u64::from(session.place.read().detail.member.min(LAST_K)));
    let members = Memo::new(move |_| {
        let member = |family: &Family| Formula::from(&family.at(k.get()));
        Room::SCREEN.bindings(families.read().iter().map(member), session.notation.get())
    });
    let go = move |k: u64| session.adjust(|detail| detail.member = k as u32);
    view! {
        <Topic title="The families at one k" explanation="Move the slider to see which bindings each family stands for.">
            <div class="actions stepper">
                <Slider label="k" value=k max=u64::from(LAST_K) on_input=go />
                <span class="math" translate="no"><i>"k"</i> <Words text=move || format!(" = {}", k.get()) /></span>
            </div>
            <Formulas listing=members />
        </Topic>
    }
}

#[component]
pub(super) fn Rounds(series: Series) -> impl IntoView {
    let session = expect_context::<Session>();
    let Series { title, gloss, noun, rounds } = series;
    let last = rounds.len() as u64 - 1;
    expect_context::<Player>().count_steps(move || Some(last as u32 + 1));
    let position = Memo::new(move |_| last.min(session.place.read().detail.state.into()));
    let round = Memo::new(move |_| rounds[position.get() as usize].clone());
    let go = move |position: u64| session.adjust(|detail| detail.state = position as u32);
    view! {
        <Topic title explanation=gloss>
            <div class="actions stepper">
                <Slider label="Round" value=position max=last on_input=go />
                <span class="note"><Words text=move || format!("{noun} {}", round.read().0) /></span>
            </div>
            <Formulas listing=Signal::derive(move || round.get().1) empty="Empty" />
        </Topic>
    }
}
