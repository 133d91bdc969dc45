//! What the browser remembers between visits. Storage may be missing, full or forbidden, and then
//! nothing is remembered.

use leptos::prelude::*;
use web_sys::Storage;

/// One stored text. The keys are part of the stored format, so they never change.
#[derive(Clone, Copy)]
pub(crate) enum Slot {
    /// The text that was last typed.
    Draft,
    /// The draft that was set aside when something else was opened.
    Shelved,
    Theme,
    /// In this tab only: the fragment that the entry of the history with this number is due to get.
    Pending(u32),
}

impl Slot {
    fn place(self) -> Option<(Storage, String)> {
        let (storage, name) = match self {
            Self::Draft => (window().local_storage(), "draft".into()),
            Self::Shelved => (window().local_storage(), "shelved".into()),
            Self::Theme => (window().local_storage(), "theme".into()),
            Self::Pending(entry) => (window().session_storage(), format!("pending.{entry}")),
        };
        Some((storage.ok()??, format!("schunif.v1.{name}")))
    }

    pub(crate) fn get(self) -> Option<String> {
        let (storage, key) = self.place()?;
        storage.get_item(&key).ok()?
    }

    /// An empty value clears the slot.
    pub(crate) fn set(self, value: &str) {
        if let Some((storage, key)) = self.place() {
            let _ = if value.is_empty() {
                storage.remove_item(&key)
            } else {
                storage.set_item(&key, value)
            };
        }
    }
}

/// The draft, and the one before it.
#[derive(Clone, Copy)]
pub(crate) struct Drafts {
    latest: StoredValue<Option<String>>,
    pub(crate) shelved: RwSignal<Option<String>>,
}

impl Drafts {
    pub(crate) fn new() -> Self {
        Self {
            latest: StoredValue::new(Slot::Draft.get()),
            shelved: RwSignal::new(Slot::Shelved.get()),
        }
    }

    pub(crate) fn latest(self) -> Option<String> {
        self.latest.get_value()
    }

    pub(crate) fn save(self, text: &str) {
        Slot::Draft.set(text);
        self.latest.set_value(Some(text.into()));
    }

    /// Sets the draft aside, since typing in `opened` would overwrite it.
    pub(crate) fn make_room_for(self, opened: &str) {
        if let Some(draft) =
            self.latest().filter(|draft| draft != opened && !draft.trim().is_empty())
        {
            Slot::Shelved.set(&draft);
            self.shelved.set(Some(draft));
        }
    }
}
