//! The button that saves a figure.

use leptos::ev::KeyboardEvent;
use leptos::html::Div;
use leptos::prelude::*;
use leptos::task::spawn_local;
use schunif_render::figure::Figure;
use wasm_bindgen_futures::JsFuture;

use super::controls::IconButton;
use crate::browser::focus;
use crate::state::Session;

/// An icon, as a path in a square of side 16.
const DOWNLOAD: &str = "M8 2.5v8M4.5 7.5L8 11l3.5-3.5M3 13.5h10";

/// Offers `figure` as `name.svg` and as `name.png`, unless it is empty.
#[component]
pub(crate) fn SaveFigure(
    name: &'static str,
    #[prop(into)] figure: Signal<Figure>,
) -> impl IntoView {
    let session = expect_context::<Session>();
    let (is_open, is_refused) = (RwSignal::new(false), RwSignal::new(false));
    let menu = NodeRef::<Div>::new();
    let close = move || {
        menu.get().inspect(|menu| _ = focus::move_among(menu, ".icon", true));
        is_open.set(false);
    };
    let format = move |format: &'static str| {
        let save = move |_| {
            let file = format!("{name}.{}", format.to_lowercase());
            let saved = session.host().save_figure(&file, &figure.read().to_svg());
            spawn_local(
                async move { _ = is_refused.try_set(JsFuture::from(saved).await.is_err()) },
            );
            close();
        };
        view! { <button type="button" aria-label=format!("Download {name} as {format}") on:click=save>{format}</button> }
    };
    view! {
        <Show when=move || !figure.read().is_empty()>
            <div class="save" node_ref=menu on:keydown=move |event: KeyboardEvent| _ = (event.key() == "Escape").then(close)>
                <IconButton
                    label=format!("Download {name}")
                    icon=DOWNLOAD
                    attr:aria-expanded=move || is_open.get().to_string()
                    on:click=move |_| is_open.set(!is_open.get())
                />
                <Show when=move || is_open.get()><div class="formats">{["SVG", "PNG"].map(format)}</div></Show>
                <Show when=move || is_refused.get()>
                    <p role="alert">"This page may not draw a PNG: its policy needs data: in img-src."</p>
                </Show>
            </div>
        </Show>
    }
}
