//! The playground and its embeds.
//!
//! `web/host` loads this module twice. On the page it calls one of the `mount` functions, and in
//! the worker it hands messages to an [`Answerer`]. The build runs it too, for `sketch`. Each module below uses only those after it:
//! `mounted`, `playground` and `embed`, `toolbar`, `example`, `notation`, `dialogs`, `list`, `exercise`, `stage`, `views`,
//! `by_hand`, `components`, `state`, `browser`.

#![expect(unreachable_pub, reason = "`#[component]` makes the props of every component `pub`")]

mod browser;
mod by_hand;
mod components;
mod dialogs;
mod embed;
mod example;
mod exercise;
mod gallery;
mod list;
mod mounted;
mod notation;
mod playground;
mod sketch;
mod stage;
mod state;
mod toolbar;
mod views;

use std::fmt::Display;

use leptos::prelude::*;
use schunif_link::{Permalink, Progress};
use schunif_session::View;
use wasm_bindgen::prelude::*;
use web_sys::HtmlElement;

use self::browser::Host;
use self::embed::Embed;
use self::mounted::Mounted;
use self::playground::Playground;

/// Sends the message of any panic to `report`.
#[wasm_bindgen(js_name = onPanic)]
pub fn on_panic(report: js_sys::Function) {
    thread_local!(static REPORT: std::cell::OnceCell<js_sys::Function> = const { std::cell::OnceCell::new() });
    REPORT.with(|cell| drop(cell.set(report)));
    std::panic::set_hook(Box::new(|info| {
        REPORT.with(|cell| {
            cell.get().map(|report| report.call1(&JsValue::NULL, &info.to_string().into()))
        });
    }));
}

/// Shows the whole playground in `parent`.
#[wasm_bindgen(js_name = mountPlayground)]
pub fn mount_playground(parent: HtmlElement, host: Host) {
    mount_to(parent, || view! { <Playground host /> }).forget();
}

/// Shows one problem in `parent`, as `<schunif-problem>` does. A student goes on from any `progress`.
///
/// # Errors
///
/// If one of the `options`, which are written as in a link, has a bad value.
#[wasm_bindgen(js_name = mountProblem)]
pub fn mount_problem(
    parent: HtmlElement,
    host: Host,
    text: String,
    options: Vec<String>,
    readonly: bool,
    progress: Option<String>,
) -> Result<Mounted, JsError> {
    let mut permalink = Permalink { text, ..Permalink::default() };
    for option in options {
        let unread =
            |why: &dyn Display| JsError::new(&format!("schunif cannot read {option}. {why}"));
        permalink.set(option.trim()).map_err(|why| unread(&why))?;
        // A link may come from a later release, but an element's script is this one.
        if option.starts_with("view=") && View::named(&permalink.view).name() != permalink.view {
            return Err(unread(&format!(
                "The views are {}.",
                View::ALL.map(View::name).join(", ")
            )));
        }
    }
    Ok(Mounted::new(parent, host, permalink, readonly, progress.as_deref().map(Progress::from)))
}

/// Shows the problem of a link in `parent`, as the iframe does.
///
/// # Errors
///
/// If the link cannot be read.
#[wasm_bindgen(js_name = mountLink)]
pub fn mount_link(
    parent: HtmlElement,
    host: Host,
    fragment: &str,
    readonly: bool,
) -> Result<(), JsError> {
    let permalink = ArcRwSignal::new(Permalink::decode(fragment)?);
    mount_to(parent, move || view! { <Embed host permalink readonly progress=None /> }).forget();
    Ok(())
}

/// The worker's end of the questions that one playground or embed asks.
#[wasm_bindgen]
#[derive(Default)]
pub struct Answerer(schunif_worker::Worker);

#[wasm_bindgen]
impl Answerer {
    /// One that has been asked nothing yet.
    #[wasm_bindgen(constructor)]
    pub fn new() -> Self {
        Self::default()
    }

    /// The reply to `message`.
    pub fn answer(&mut self, message: &[u8]) -> Vec<u8> {
        self.0.respond(message)
    }
}
