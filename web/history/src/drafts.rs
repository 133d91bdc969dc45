//! The texts that were typed, kept between visits. Where they do not all fit, the oldest go.

use schunif::MAX_TEXT_BYTES;

use crate::browser::{Slot, Storage};

/// How many drafts are kept besides the latest.
const SHELF: usize = 10;

/// The latest draft, and those before it. They are held here too, in case nothing can be stored.
#[derive(Debug)]
pub(crate) struct Drafts {
    pub(crate) latest: Option<String>,
    /// The next to be brought back comes first.
    pub(crate) shelf: Vec<String>,
}

impl Drafts {
    pub(crate) fn load(storage: &impl Storage) -> Self {
        let latest = storage.get(Slot::Draft).filter(|draft| !draft.is_empty());
        Self { latest, shelf: stored_shelf(storage) }
    }

    pub(crate) fn save(&mut self, text: &str, storage: &mut impl Storage) {
        // What is stored may have been typed in another tab.
        let theirs = storage.get(Slot::Draft).filter(|stored| self.latest.as_ref() != Some(stored));
        self.shelve(theirs.filter(|draft| draft != text), 0, storage);
        // Older drafts make way, unless the text is past the limit and might not fit even then.
        let mut oldest = (0..SHELF).rev().filter(|_| text.len() <= MAX_TEXT_BYTES);
        while !storage.set(Slot::Draft, text)
            && let Some(place) = oldest.next()
        {
            storage.clear(Slot::Shelved(place));
        }
        self.latest = Some(text.into());
    }

    /// Sets the latest draft aside, since typing in `opened` would overwrite it.
    pub(crate) fn make_room_for(&mut self, opened: &str, storage: &mut impl Storage) {
        self.shelve(self.latest.clone().filter(|draft| draft != opened), 0, storage);
    }

    /// Makes `old` the latest draft. The present one goes last, so that each comes round in turn.
    pub(crate) fn bring_back(&mut self, old: &str, storage: &mut impl Storage) {
        self.rearrange(storage, |shelf| shelf.retain(|draft| draft != old));
        self.shelve(self.latest.clone().filter(|draft| draft != old), SHELF - 1, storage);
        self.save(old, storage);
    }

    fn shelve(&mut self, draft: Option<String>, place: usize, storage: &mut impl Storage) {
        let Some(draft) = draft.filter(|draft| !draft.trim().is_empty()) else { return };
        self.rearrange(storage, |shelf| {
            shelf.retain(|other| *other != draft);
            shelf.insert(place.min(shelf.len()), draft);
            shelf.truncate(SHELF);
        });
    }

    /// Changes the shelf as it is stored, since another tab may have added to it.
    fn rearrange(&mut self, storage: &mut impl Storage, change: impl FnOnce(&mut Vec<String>)) {
        let stored = stored_shelf(storage);
        if !stored.is_empty() {
            self.shelf.clone_from(&stored);
        }
        change(&mut self.shelf);
        if self.shelf != stored {
            (0..SHELF).for_each(|place| storage.clear(Slot::Shelved(place)));
            for (place, draft) in self.shelf.iter().enumerate() {
                storage.set(Slot::Shelved(place), draft);
            }
        }
    }
}

fn stored_shelf(storage: &impl Storage) -> Vec<String> {
    (0..SHELF).filter_map(|place| storage.get(Slot::Shelved(place))).collect()
}
