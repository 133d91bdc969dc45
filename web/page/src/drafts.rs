//! The texts that were typed, kept between visits. Where they do not all fit, the oldest go.

use leptos::prelude::*;
use schunif::syntax::MAX_TEXT_BYTES;

use crate::storage::Slot;

/// How many drafts are kept besides the latest.
const SHELF: usize = 10;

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
        Self {
            latest: StoredValue::new(Slot::Draft.get().filter(|draft| !draft.is_empty())),
            shelf: RwSignal::new(stored_shelf()),
        }
    }

    pub(crate) fn latest(self) -> Option<String> {
        self.latest.get_value()
    }

    pub(crate) fn save(self, text: &str) {
        // What is stored may have been typed in another tab.
        let theirs =
            Slot::Draft.get().filter(|stored| self.latest.read_value().as_ref() != Some(stored));
        self.shelve(theirs, 0, text);
        // Older drafts make way, unless the text is past the limit and might not fit even then.
        let mut oldest =
            (0..SHELF).rev().filter(|_| text.len() <= MAX_TEXT_BYTES).map(Slot::Shelved);
        while !Slot::Draft.set(text)
            && let Some(slot) = oldest.next()
        {
            slot.clear();
        }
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
        let stored = stored_shelf();
        let mut shelf = if stored.is_empty() { self.shelf.get_untracked() } else { stored.clone() };
        change(&mut shelf);
        if shelf != stored {
            (0..SHELF).for_each(|place| Slot::Shelved(place).clear());
            for (place, draft) in shelf.iter().enumerate() {
                Slot::Shelved(place).set(draft);
            }
        }
        self.shelf.set(shelf);
    }
}
