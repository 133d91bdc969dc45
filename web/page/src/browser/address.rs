//! The address bar, and the entries of the browser's history.

use leptos::prelude::window;
use wasm_bindgen::{JsCast, JsValue};
use web_sys::{NavigationType, PerformanceNavigationTiming};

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
    known_entry().unwrap_or_else(|| {
        let entry = random();
        _ = window().history().map(|history| history.replace_state(&entry.into(), ""));
        entry
    })
}

pub(crate) fn random() -> u32 {
    (js_sys::Math::random() * f64::from(u32::MAX)) as u32
}

fn known_entry() -> Option<u32> {
    Some(window().history().ok()?.state().ok()?.as_f64()? as u32)
}

/// Whether the page came by a reload, and yet its entry has no number.
pub(crate) fn has_reload_lost_entry() -> bool {
    let timing = window().performance().map(|it| it.get_entries_by_type("navigation").get(0));
    let timing = timing.and_then(|it| it.dyn_into::<PerformanceNavigationTiming>().ok());
    timing.is_some_and(|it| it.type_() == NavigationType::Reload) && known_entry().is_none()
}

pub(crate) fn push_entry() {
    _ = window()
        .history()
        .map(|history| history.push_state_with_url(&JsValue::NULL, "", Some("#")));
}
