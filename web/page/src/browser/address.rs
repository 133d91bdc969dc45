//! The address bar, and the entries of the browser's history.

use leptos::prelude::window;
use wasm_bindgen::JsValue;

/// What follows the `#`.
pub(crate) fn fragment() -> String {
    let hash = window().location().hash().unwrap_or_default();
    hash.strip_prefix('#').unwrap_or(&hash).into()
}

/// Returns whether the browser allowed it.
pub(crate) fn replace_fragment(fragment: &str) -> bool {
    let url = format!("#{fragment}");
    let replace = |history: web_sys::History| {
        history.replace_state_with_url(&history.state()?, "", Some(&url))
    };
    window().history().and_then(replace).is_ok()
}

/// The number of the present entry, which gets one as its state if it has none.
pub(crate) fn entry() -> u32 {
    let history = window().history().ok();
    let known = history.as_ref().and_then(|history| history.state().ok()?.as_f64());
    known.map(|entry| entry as u32).unwrap_or_else(|| {
        let entry = (js_sys::Math::random() * f64::from(u32::MAX)) as u32;
        _ = history.map(|history| history.replace_state(&entry.into(), ""));
        entry
    })
}

pub(crate) fn push_entry() {
    _ = window()
        .history()
        .map(|history| history.push_state_with_url(&JsValue::NULL, "", Some("#")));
}
