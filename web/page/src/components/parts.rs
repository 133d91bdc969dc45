//! The lines and labels of a figure, as SVG elements.

use std::sync::Arc;

use leptos::prelude::*;
use schunif_render::Mention;
use schunif_render::figure::{Face, Figure, Label, Lettering, Line};

use super::afresh::Afresh;
use crate::state::{Spotlight, shared};

/// The lines and labels of `figure`, for an `<svg>`. One that keeps its name keeps its element.
#[component]
pub(super) fn Parts(#[prop(into)] figure: Signal<Figure>) -> impl IntoView {
    let figure = shared(Memo::new(move |_| Arc::new(figure.get())));
    view! {
        <g>
            <For each=move || Vec::from_iter(figure.read().lines.keys().copied()) key=|name| *name let(name)>
                <Stroke line=Memo::new(move |_| figure.read().lines.get(&name).cloned()) />
            </For>
        </g>
        <g>
            <For each=move || Vec::from_iter(figure.read().labels.keys().copied()) key=|name| *name let(name)>
                <Plate label=Memo::new(move |_| figure.read().labels.get(&name).cloned()) />
            </For>
        </g>
    }
}

#[component]
fn Stroke(line: Memo<Option<Line>>) -> impl IntoView {
    view! {
        <path
            class=move || line.read().as_ref().map(|line| line.tone.class())
            d=move || line.read().as_ref().map(|line| line.path.clone())
            stroke-width=move || line.read().as_ref().map(|line| line.width)
            stroke-dasharray=move || line.read().as_ref().filter(|line| line.is_dashed).map(|_| "3 4")
        />
    }
}

/// A label at its place.
#[component]
fn Plate(label: Memo<Option<Label>>) -> impl IntoView {
    let translate = |(x, y)| format!("translate({x}px, {y}px)");
    let place = move || label.read().as_ref().map(|label| translate(label.centre));
    let origin = label.read_untracked().as_ref().and_then(|label| label.origin).map(translate);
    let class = move || label.read().as_ref().map(|label| format!("plate {}", label.tone.class()));
    let inscription = Memo::new(move |_| label.get().map(Label::without_place_and_tone));
    view! {
        <g class=class style=("--place", place) style=("--origin", origin)>
            <Afresh some=move || inscription.get() let:label>
                <Inscription label />
            </Afresh>
        </g>
    }
}

/// The border and the text of `label`, around the origin.
#[component]
fn Inscription(label: Label) -> impl IntoView {
    let spotlight = expect_context::<Spotlight>();
    let pointer = label.variable.clone().map(|variable| spotlight.pointer(Mention::One(variable)));
    let (width, height) = (label.width, Label::HEIGHT);
    let border = label.border.radius().map(|radius| {
        view! { <rect x={-width / 2} y={-height / 2} width=width height=height rx=radius /> }
    });
    let stretch = |(lettering, drop): (&Lettering, i32)| {
        view! {
            <tspan
                dy=drop
                font-size=lettering.size()
                font-style=(lettering.face == Face::Italic).then_some("italic")
                class:remark={lettering.face == Face::Remark}
            >
                {lettering.letters.clone()}
            </tspan>
        }
    };
    view! {
        <g
            class="inscription"
            class:lit=move || pointer.is_some_and(|pointer| pointer.is_lit())
            on:mouseenter=move |_| pointer.into_iter().for_each(|pointer| pointer.enter())
            on:mouseleave=move |_| pointer.into_iter().for_each(|pointer| pointer.leave())
        >
            {border}
            <text y="5">{label.lowered_text().map(stretch).collect_view()}</text>
        </g>
    }
}
