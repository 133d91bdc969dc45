//! The lines and labels of a figure, as SVG elements.

use std::collections::BTreeSet;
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
        <Layer names=move || figure.read().lines.keys().copied().collect() let(name)>
            <Stroke line=Memo::new(move |_| figure.read().lines.get(&name).cloned()) />
        </Layer>
        <Layer names=move || figure.read().labels.keys().copied().collect() let(name)>
            <Plate label=Memo::new(move |_| figure.read().labels.get(&name).cloned()) />
        </Layer>
    }
}

/// A part for each of `names`.
///
/// A keyed list moves its elements about, and one that is moved enters anew. So a part keeps its
/// slot for as long as it lasts, and new ones take the slots that are free.
#[component]
fn Layer<V: IntoView + 'static>(
    names: impl Fn() -> BTreeSet<u64> + Send + Sync + 'static,
    children: impl Fn(u64) -> V + Clone + Send + Sync + 'static,
) -> impl IntoView {
    let slots = shared(Memo::new(move |before: Option<&Arc<[Option<u64>]>>| {
        let mut new = names();
        let before = before.into_iter().flat_map(|slots| slots.iter());
        let mut slots: Vec<_> = before.map(|slot| slot.and_then(|name| new.take(&name))).collect();
        slots.iter_mut().filter(|slot| slot.is_none()).for_each(|slot| *slot = new.pop_first());
        slots.into_iter().chain(new.into_iter().map(Some)).collect()
    }));
    let slot = move |at: usize| {
        view! { <Afresh some=move || *slots.read().get(at)? children=children.clone() /> }
    };
    view! { <g><For each=move || 0..slots.read().len() key=|at| *at children=slot /></g> }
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
