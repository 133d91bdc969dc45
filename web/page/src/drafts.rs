//! What the browser remembers between visits. Storage may be missing, full or forbidden, and then
//! nothing is remembered.

use leptos::prelude::*;
use web_sys::Storage;

/// How many drafts are kept besides the latest.
const SHELF: usize = 10;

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
    Pending(u32),
}

impl Slot {
    fn place(self) -> Option<(Storage, String)> {
        let (storage, name) = match self {
            Self::Draft => (window().local_storage(), "draft".into()),
            Self::Shelved(place) => (window().local_storage(), format!("shelved.{place}")),
            Self::Theme => (window().local_storage(), "theme".into()),
            Self::Pending(entry) => (window().session_storage(), format!("pending.{entry}")),
        };
        Some((storage.ok()??, format!("schunif.v1.{name}")))
    }

    pub(crate) fn get(self) -> Option<String> {
        let (storage, key) = self.place()?;
        storage.get_item(&key).ok()?
    }

    /// An empty value clears the slot. Returns whether the storage took the change.
    pub(crate) fn set(self, value: &str) -> bool {
        self.place().is_some_and(|(storage, key)| match value {
            "" => storage.remove_item(&key).is_ok(),
            _ => storage.set_item(&key, value).is_ok(),
        })
    }
}

/// The draft, and those before it.
#[derive(Clone, Copy)]
pub(crate) struct Drafts {
    latest: StoredValue<Option<String>>,
    /// The next to be brought back comes first.
    pub(crate) shelf: RwSignal<Vec<String>>,
}

fn stored_shelf() -> Vec<String> {
    (0..SHELF).filter_map(|place| Slot::Shelved(place).get()).collect()
}

impl Drafts {
    pub(crate) fn new() -> Self {
        Self { latest: StoredValue::new(Slot::Draft.get()), shelf: RwSignal::new(stored_shelf()) }
    }

    pub(crate) fn latest(self) -> Option<String> {
        self.latest.get_value()
    }

    pub(crate) fn save(self, text: &str) {
        // What is stored may have been typed in another tab.
        let theirs =
            Slot::Draft.get().filter(|stored| self.latest.read_value().as_ref() != Some(stored));
        self.shelve(theirs, 0, text);
        Slot::Draft.set(text);
        self.latest.set_value(Some(text.into()));
    }

    /// Sets the draft aside, since typing in `opened` would overwrite it.
    pub(crate) fn make_room_for(self, opened: &str) {
        self.shelve(self.latest(), 0, opened);
    }

    /// Makes `old` the draft. The present one goes last, so that each comes round in turn.
    pub(crate) fn bring_back(self, old: &str) {
        self.shelve(self.latest(), SHELF - 1, old);
        self.rearrange(&|shelf| shelf.retain(|draft| draft != old));
        self.save(old);
    }

    fn shelve(self, draft: Option<String>, place: usize, unless: &str) {
        let Some(draft) = draft.filter(|draft| draft != unless && !draft.trim().is_empty()) else {
            return;
        };
        self.rearrange(&|shelf| {
            shelf.retain(|other| *other != draft);
            shelf.insert(place.min(shelf.len()), draft.clone());
            shelf.truncate(SHELF);
        });
    }

    /// Changes the shelf as it is stored, since another tab may have added to it.
    fn rearrange(self, change: &dyn Fn(&mut Vec<String>)) {
        let mut shelf = Some(stored_shelf())
            .filter(|stored| !stored.is_empty())
            .unwrap_or_else(|| self.shelf.get_untracked());
        change(&mut shelf);
        (0..SHELF).for_each(|place| {
            Slot::Shelved(place).set(shelf.get(place).map_or("", String::as_str));
        });
        self.shelf.set(shelf);
    }
}
