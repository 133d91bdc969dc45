//! Figures on the page, and the buttons that save them.

use std::sync::Arc;

use leptos::html::Div;
use leptos::prelude::*;
use leptos::task::spawn_local;
use schunif_render::Mention;
use schunif_render::figure::{Face, Figure, Label, Lettering, Line};
use wasm_bindgen_futures::JsFuture;

use super::afresh::Afresh;
use crate::browser::size_of;
use crate::state::{Session, Spotlight, shared};

/// A fitted drawing is magnified by no more than its box's height over this.
const USUAL_HEIGHT: f64 = 230.0;

/// A figure at its own size, which scrolls if it must. `name` is that of its files.
#[component]
pub(crate) fn Drawing(name: &'static str, #[prop(into)] figure: Signal<Figure>) -> impl IntoView {
    let width = move || format!("{}em", f64::from(figure.read().width) / 16.0);
    view! {
        <div class="figure">
            <div class="drawing scrolls" translate="no" tabindex="0" role="group" aria-label="Drawing">
                <svg
                    role="img"
                    aria-label=move || figure.read().title.clone()
                    viewBox=move || figure.with(|it| format!("0 0 {} {}", it.width, it.height))
                    style:width=width
                >
                    <Parts figure />
                </svg>
            </div>
            <SaveFigure name figure />
        </div>
    }
}

/// A figure that is scaled to fit its box, and whose parts move to their places in the next one.
#[component]
pub(crate) fn FittedDrawing(#[prop(into)] figure: Signal<Figure>) -> impl IntoView {
    let frame = NodeRef::<Div>::new();
    let room = size_of(frame);
    let fit = move || {
        let (width, height) = room.get().map(|(x, y)| (f64::from(x), f64::from(y)))?;
        let (x, y) = figure.with(|it| (f64::from(it.width), f64::from(it.height)));
        let scale = (width / x).min(height / y).min((height / USUAL_HEIGHT).max(1.0));
        Some(format!("translate({:.1}px, 0) scale({scale:.3})", (width - scale * x) / 2.0))
    };
    view! {
        <div class="drawing fitted" translate="no" node_ref=frame>
            <svg role="img" aria-label=move || figure.read().title.clone()>
                <Show when=move || room.read().is_some()>
                    <g style:transform=fit><Parts figure /></g>
                </Show>
            </svg>
        </div>
    }
}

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
    let place = move || {
        let (x, y) = label.read().as_ref()?.centre;
        Some(format!("translate({x}px, {y}px)"))
    };
    let inscription = Memo::new(move |_| label.get().map(Label::without_place_and_tone));
    view! {
        <g class=move || label.read().as_ref().map(|label| label.tone.class()) style:transform=place>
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

/// Buttons that save `figure` as `name.svg` and as `name.png`, unless it is empty.
#[component]
pub(crate) fn SaveFigure(
    name: &'static str,
    #[prop(into)] figure: Signal<Figure>,
) -> impl IntoView {
    let session = expect_context::<Session>();
    let is_refused = RwSignal::new(false);
    let save_svg = move |_| session.host().save(&format!("{name}.svg"), &figure.read().to_svg());
    let save_png = move |_| {
        let saved = session.host().save_png(&format!("{name}.png"), &figure.read().to_svg());
        spawn_local(async move { _ = is_refused.try_set(JsFuture::from(saved).await.is_err()) });
    };
    view! {
        <Show when=move || !figure.read().is_empty()>
            <div class="save">
                <button type="button" aria-label=format!("Download {name} as SVG") on:click=save_svg>"SVG"</button>
                <button type="button" aria-label=format!("Download {name} as PNG") on:click=save_png>"PNG"</button>
                <Show when=move || is_refused.get()>
                    <p role="alert">"This page may not draw a PNG: its policy needs data: in img-src."</p>
                </Show>
            </div>
        </Show>
    }
}
