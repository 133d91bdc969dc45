//! Problems as tiles side by side, or as the cells of a grid.

use std::ops::Range;

use leptos::either::Either;
use leptos::prelude::*;
use schunif_account::{Finding, Standing};
use schunif_link::Attempted;
use schunif_session::{Move, Panel, Tile};

use crate::state::Session;

/// The position of the first problem on the page, and the tile of each from there on.
#[derive(Clone, Copy)]
pub(super) struct Tiles(pub(super) Signal<(usize, Vec<Tile>)>);

#[component]
pub(super) fn PanelView(panel: Panel) -> impl IntoView {
    let has_several =
        expect_context::<Session>().select(|it| it.survey().is_some_and(|it| it.groups.len() > 1));
    let heading = move |heading: String| {
        view! { <Show when=move || has_several.get()><h3>{heading.clone()}</h3></Show> }
    };
    match panel {
        Panel::Tiles { heading: label, tiles } => {
            let is_brief = label.is_some();
            let tile = |(position, name)| view! { <li><Button position name is_brief is_named=true /></li> };
            Either::Left(view! {
                {label.map(heading)}
                <ol class="tiles" class:brief=is_brief>{tiles.into_iter().map(tile).collect_view()}</ol>
            })
        }
        Panel::Grid { heading: label, across: (letter, values), rows } => {
            let names: Vec<_> = values.iter().map(|value| format!("{letter} = {value}")).collect();
            let row = |(title, positions): (String, Range<usize>)| {
                let cell = |(position, column)| {
                    view! { <td><Button position name=format!("{title}, {column}") is_brief=true is_named=false /></td> }
                };
                view! { <tr><th scope="row">{title.clone()}</th>{positions.zip(&names).map(cell).collect_view()}</tr> }
            };
            Either::Right(view! {
                {heading(label)}
                <table class="grid" translate="no">
                    <thead>
                        <tr>
                            <th scope="col">{format!("{letter} =")}</th>
                            {values.iter().map(|&value| view! { <th scope="col">{value}</th> }).collect_view()}
                        </tr>
                    </thead>
                    <tbody>{rows.into_iter().map(row).collect_view()}</tbody>
                </table>
            })
        }
    }
}

/// Opens the problem at `position`. One that `is_brief` shows a sign in the place of words.
#[component]
fn Button(position: usize, name: String, is_brief: bool, is_named: bool) -> impl IntoView {
    let (session, Tiles(tiles)) = (expect_context::<Session>(), expect_context());
    let tile = Memo::new(move |_| {
        let (first, tiles) = &*tiles.read();
        position.checked_sub(*first).and_then(|at| tiles.get(at)).cloned().unwrap_or(Tile::Untried)
    });
    let is_current = Memo::new(move |_| session.position.get() == position);
    let shown = is_named.then(|| view! { <span class="name">{name.clone()}</span> });
    view! {
        <button
            type="button"
            class=move || format!("tile {}", tone(&tile.read()))
            aria-label=move || format!("{name}: {}", words(&tile.read()))
            aria-current=move || is_current.get().to_string()
            tabindex=move || if is_current.get() { 0 } else { -1 }
            on:click=move |_| session.go(Move::Problem(position))
        >
            {shown}
            <span class="standing" prop:textContent=move || if is_brief { sign(&tile.read()) } else { words(&tile.read()) }></span>
        </button>
    }
}

fn words(tile: &Tile) -> String {
    match tile {
        Tile::Untried => Standing::UNTRIED.into(),
        Tile::ToDo => "To do".into(),
        Tile::Told(standing) => standing.to_string(),
        Tile::Done(Attempted::Right) => "Solved".into(),
        Tile::Done(_) => "Gave up".into(),
    }
}

fn sign(tile: &Tile) -> String {
    match tile {
        Tile::Told(standing) => standing.sign(),
        _ => words(tile),
    }
}

fn tone(tile: &Tile) -> &'static str {
    match tile {
        Tile::Done(Attempted::Right) => "solved",
        Tile::Told(standing) => match standing.finding {
            Ok(Finding::Unifiable) => "good",
            Ok(Finding::FailsAt(_)) => "bad",
            _ => "doubtful",
        },
        _ => "",
    }
}
