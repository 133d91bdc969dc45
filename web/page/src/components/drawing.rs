//! A figure on the page. It is never too small to read: what does not fit can be scrolled to.

use leptos::ev::PointerEvent;
use leptos::html::Div;
use leptos::prelude::*;
use schunif_render::figure::{Camera, Figure};
use schunif_session::Machine;

use super::controls::IconButton;
use super::parts::Parts;
use super::save::SaveFigure;
use crate::browser::{size_of, type_size};
use crate::state::Session;

/// A figure is made for text of this many pixels. It grows with larger text, and never shrinks.
const USUAL_TYPE: f64 = 16.0;
const MAX_ZOOM: i32 = 3;

/// Icons, as paths in a square of side 16.
const MINUS: &str = "M3 8h10";
const PLUS: &str = "M3 8h10M8 3v10";

/// A figure, over its key and its buttons. `name` is that of its files.
#[component]
pub(crate) fn Drawing(name: &'static str, #[prop(into)] figure: Signal<Figure>) -> impl IntoView {
    let zoom = RwSignal::new(0);
    let problem = expect_context::<Session>().select(Machine::problem);
    Effect::watch(move || problem.get(), move |_, _, _| zoom.set(0), false);
    let viewport = NodeRef::<Div>::new();
    let camera = camera(figure, viewport, zoom.into());
    let shows_all = move || camera.get().is_none_or(|camera| camera.shows_all);
    let zoom_out = move |_| zoom.set(zoom.get() - i32::from(zoom.get() > 0 || !shows_all()));
    view! {
        <div class="figure">
            <Viewport figure viewport camera />
            <div class="legend">
                <Key figure />
                <Show when=move || !shows_all() || zoom.get() != 0>
                    <IconButton label="Zoom out" icon=MINUS on:click=zoom_out />
                    <IconButton label="Zoom in" icon=PLUS on:click=move |_| zoom.set(MAX_ZOOM.min(zoom.get() + 1)) />
                </Show>
                <SaveFigure name figure />
            </div>
        </div>
    }
}

/// A figure by itself, as a reminder of one that has been seen.
#[component]
pub(crate) fn Vignette(#[prop(into)] figure: Signal<Figure>) -> impl IntoView {
    let viewport = NodeRef::<Div>::new();
    view! { <Viewport figure viewport camera=camera(figure, viewport, 0.into()) /> }
}

/// What the colours of `figure` mean.
#[component]
pub(super) fn Key(#[prop(into)] figure: Signal<Figure>) -> impl IntoView {
    view! {
        <p class="key">
            <For each=move || figure.read().key.clone() key=|(tone, meaning)| (tone.class(), meaning.clone()) let((tone, meaning))>
                <span class=tone.class()>{meaning}</span>
            </For>
        </p>
    }
}

fn camera(
    figure: Signal<Figure>,
    viewport: NodeRef<Div>,
    zoom: Signal<i32>,
) -> Memo<Option<Camera>> {
    let room = size_of(viewport);
    Memo::new(move |_| {
        let (width, height) = room.get()?;
        let least = (type_size(&*viewport.get()?)? / USUAL_TYPE).max(1.0);
        Some(Camera::new(&figure.read(), [width, height].map(f64::from), least, zoom.get()))
    })
}

/// A box that scrolls to the focus of each new figure. Fingers, keys and the wheel scroll it as they
/// do any other, and a mouse drags it.
#[component]
fn Viewport(
    figure: Signal<Figure>,
    viewport: NodeRef<Div>,
    camera: Memo<Option<Camera>>,
) -> impl IntoView {
    let scroller = NodeRef::<Div>::new();
    Effect::new(move |_| {
        let (scroller, [x, y]) = (scroller.get()?, camera.get()?.scroll);
        request_animation_frame(move || scroller.scroll_to_with_x_and_y(x, y));
        Some(())
    });
    let drag = move |event: PointerEvent| {
        if let Some(scroller) =
            scroller.get().filter(|_| event.pointer_type() == "mouse" && event.buttons() == 1)
        {
            scroller
                .scroll_by_with_x_and_y((-event.movement_x()).into(), (-event.movement_y()).into());
        }
    };
    let scrolls = move || camera.get().is_some_and(|camera| !camera.shows_all);
    let length = move |axis: usize| camera.get().map(|camera| format!("{}px", camera.size[axis]));
    let transform = move || {
        let Camera { inset: [x, y], scale, .. } = camera.get()?;
        Some(format!("translate({x:.1}px, {y:.1}px) scale({scale:.4})"))
    };
    view! {
        <div class="viewport" style=("--natural", move || figure.read().height.to_string()) node_ref=viewport>
            <div
                class="drawing"
                class:scrolls=scrolls
                translate="no"
                tabindex=move || scrolls().then_some("0")
                role="group"
                aria-label="Drawing"
                node_ref=scroller
                on:pointermove=drag
            >
                <svg role="img" aria-label=move || figure.read().title.clone() style:width=move || length(0) style:height=move || length(1)>
                    <Show when=move || camera.read().is_some()>
                        <g style:transform=transform><Parts figure /></g>
                    </Show>
                </svg>
            </div>
        </div>
    }
}
