//! The problems of a list, each with its verdict or its exercise.

mod panels;
mod state;

use std::ops::Range;

use leptos::ev::KeyboardEvent;
use leptos::html;
use leptos::prelude::*;
use schunif_account::Survey;
use schunif_session::{Layout, Machine, Move, Tile};

use self::panels::{PanelView, Tiles};
use self::state::{Key, State};
use crate::browser::focus;
use crate::components::{Afresh, Pager, Words};
use crate::state::{Session, lasting};

/// The button of the problem on show. It is the one stop for Tab, and the arrows go to the others.
const CURRENT: &str = ".tile[aria-current=true]";

/// The list, if the text is one.
#[component]
pub(crate) fn Problems(#[prop(default = true)] has_verdicts: bool) -> impl IntoView {
    let session = expect_context::<Session>();
    view! { <Show when=move || session.is_list.get()><List has_verdicts /> <Pager /></Show> }
}

#[component]
fn List(has_verdicts: bool) -> impl IntoView {
    let session = expect_context::<Session>();
    let groups = session.select(|it| it.survey().map(|it| it.groups.clone()).unwrap_or_default());
    let page = Memo::new(move |_| Layout::page(&groups.read(), session.position.get()));
    let layout = Memo::new(move |_| Layout::new(&groups.read(), page.get()));
    let tiles = session.select(move |machine| {
        let tile = |at| match machine.tile(at) {
            Tile::Told(_) if !has_verdicts => Tile::Untried,
            tile => tile,
        };
        (page.get().start, page.get().map(tile).collect())
    });
    provide_context(Tiles(tiles));

    let list = NodeRef::<html::Div>::new();
    let follow = move |_: &usize, _: Option<&usize>, _| {
        let has_focus =
            list.get_untracked().is_some_and(|it| it.matches(":focus-within") == Ok(true));
        request_animation_frame(move || {
            _ = list
                .try_get_untracked()
                .flatten()
                .map(|it| focus::show_within(&it, CURRENT, has_focus));
        });
    };
    Effect::watch(move || session.position.get(), follow, true);
    let step = move |event: KeyboardEvent| {
        let position = session.position.get();
        let row = layout.read().row_length(position) as isize;
        let by = match event.key().as_str() {
            _ if event.alt_key() || event.ctrl_key() || event.meta_key() => return,
            "ArrowLeft" => -1,
            "ArrowRight" => 1,
            "ArrowUp" => -row,
            "ArrowDown" => row,
            _ => return,
        };
        event.prevent_default();
        position.checked_add_signed(by).into_iter().for_each(|to| session.go(Move::Problem(to)));
    };
    let title = session.select(|it| it.survey().and_then(|it| it.title.clone()));
    let is_stale = lasting(session.select(Machine::is_survey_stale));
    view! {
        <section class="list card" class:stale=is_stale aria-label="Problems">
            <div class="actions">
                <Afresh some=move || title.get() let:title><h3>{title}</h3></Afresh>
                <State />
            </div>
            <div class="problems" node_ref=list on:keydown=step>
                <Afresh some=move || Some(layout.get().panels) let:panels>
                    {panels.into_iter().map(|panel| view! { <PanelView panel /> }).collect_view()}
                </Afresh>
            </div>
            <Pages page />
            <Show when=move || has_verdicts><Key /></Show>
        </section>
    }
}

/// The way to the other pages, of a list that has several.
#[component]
fn Pages(page: Memo<Range<usize>>) -> impl IntoView {
    let session = expect_context::<Session>();
    let count = session.select(|it| it.survey().map_or(0, Survey::count));
    let go = move |to| session.go(Move::Problem(to));
    view! {
        <Show when=move || page.get().len() < count.get()>
            <div class="actions note">
                <Words text=move || format!("These are {} to {}.", page.get().start + 1, page.get().end) />
                <button type="button" disabled=move || page.get().start == 0 on:click=move |_| go(page.get().start - 1)>"Earlier"</button>
                <button type="button" disabled=move || page.get().end == count.get() on:click=move |_| go(page.get().end)>"Later"</button>
            </div>
        </Show>
    }
}
