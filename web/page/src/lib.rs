//! The playground and its embeds, and the solver that runs behind them in a worker.
//!
//! `web/host` loads this module twice. On the page it calls one of the `mount` functions; in the
//! worker it feeds requests to a [`solver::Session`].

mod address;
mod drafts;
mod editor;
mod embed;
mod files;
mod gallery;
mod host;
mod model;
mod panels;
mod playground;
mod result;
mod solver;
mod storage;
mod text;
mod timeline;
mod typeset;
mod verdict;
mod views;
mod widgets;

use leptos::prelude::*;
use schunif_link::Permalink;
use wasm_bindgen::prelude::*;
use web_sys::HtmlElement;

use self::host::Host;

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
    mount_to(parent, || playground::playground(host)).forget();
}

/// Shows one problem in `parent`, as `<schunif-problem>` does.
#[wasm_bindgen(js_name = mountProblem)]
pub fn mount_problem(
    parent: HtmlElement,
    host: Host,
    text: String,
    instance: f64,
    view: String,
    readonly: bool,
) {
    let link = Permalink { text, instance: instance as u64, view, compare: None };
    mount_to(parent, move || embed::embed(host, link, readonly)).forget();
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
    let link = Permalink::decode(fragment)?;
    mount_to(parent, move || embed::embed(host, link, readonly)).forget();
    Ok(())
}

#[cfg(test)]
wasm_bindgen_test::wasm_bindgen_test_configure!(run_in_browser);
