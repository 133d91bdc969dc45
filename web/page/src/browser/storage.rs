//! What the browser remembers.

use leptos::prelude::window;
use schunif_history::{Slot, Storage};

/// `localStorage` and `sessionStorage`, either of which may be missing, full or forbidden.
pub(crate) struct WebStorage;

fn area(slot: Slot) -> Option<web_sys::Storage> {
    if slot.is_shared() { window().local_storage() } else { window().session_storage() }.ok()?
}

impl Storage for WebStorage {
    fn get(&self, slot: Slot) -> Option<String> {
        area(slot)?.get_item(&slot.key()).ok()?
    }

    fn set(&mut self, slot: Slot, text: &str) -> bool {
        area(slot).is_some_and(|area| area.set_item(&slot.key(), text).is_ok())
    }

    fn clear(&mut self, slot: Slot) {
        _ = area(slot).map(|area| area.remove_item(&slot.key()));
    }

    fn keys(&self) -> Vec<String> {
        let Ok(Some(area)) = window().local_storage() else { return Vec::new() };
        (0..area.length().unwrap_or(0)).filter_map(|at| area.key(at).ok()?).collect()
    }
}
