//! What the browser remembers. Storage may be missing, full or forbidden.

use leptos::prelude::window;
use web_sys::Storage;

/// One stored text. The keys are part of the stored format, so they never change.
#[derive(Clone, Copy)]
pub(crate) enum Slot {
    /// The text that was last typed.
    Draft,
    /// A draft that was set aside when something else took its place.
    Shelved(usize),
    Theme,
    /// In this tab only: the payload of a link that the entry of the history with this number
    /// stands for, and that its address does not hold.
    Entry(u32),
}

impl Slot {
    fn place(self) -> Option<(Storage, String)> {
        let (storage, name) = match self {
            Self::Draft => (window().local_storage(), "draft".into()),
            Self::Shelved(place) => (window().local_storage(), format!("shelved.{place}")),
            Self::Theme => (window().local_storage(), "theme".into()),
            Self::Entry(entry) => (window().session_storage(), format!("entry.{entry}")),
        };
        Some((storage.ok()??, format!("schunif.v1.{name}")))
    }

    pub(crate) fn get(self) -> Option<String> {
        let (storage, key) = self.place()?;
        storage.get_item(&key).ok()?
    }

    /// Returns whether the storage took `value`. If not, the slot is left empty and never out of date.
    pub(crate) fn set(self, value: &str) -> bool {
        let stored =
            self.place().is_some_and(|(storage, key)| storage.set_item(&key, value).is_ok());
        if !stored {
            self.clear();
        }
        stored
    }

    pub(crate) fn clear(self) {
        self.place().map(|(storage, key)| storage.remove_item(&key));
    }
}
