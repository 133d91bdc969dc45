//! The texts that were typed, kept between visits.
//!
//! The main type is [`Drafts`]. Each draft has a slot of its own, and only the tab that began it
//! writes there. Typing in any other text, or over the whole of this one, begins a new draft. A tab
//! only ever drops another's draft, when there are too many.

use std::cmp::Reverse;
use std::fmt;

use schunif::MAX_TEXT_BYTES;

use crate::browser::{Browser, Slot, Storage};
use crate::edits::{is_small_edit, is_typed_over};

/// How many drafts are kept. The first release kept as many.
const MAX_DRAFTS: usize = 11;

/// What has happened for want of room in the browser's storage.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Shortage {
    /// Older drafts have made way for the text.
    Displaced,
    /// The text is not stored.
    NotKept,
}

impl fmt::Display for Shortage {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(match self {
            Self::Displaced => {
                "The browser's storage is full, so an older draft has made way for this one."
            }
            Self::NotKept => {
                "The browser's storage is full or switched off, so this text is not kept as a \
                 draft. Save it as a file."
            }
        })
    }
}

#[derive(Clone, Debug)]
struct Draft {
    slot: Slot,
    /// When it was last typed in, by [`Browser::now`].
    time: u64,
    text: String,
}

/// The drafts of all tabs, as this one last saw them.
#[derive(Debug, Default)]
pub(crate) struct Drafts {
    /// The latest comes first. This tab's own are here even if they could not be stored.
    all: Vec<Draft>,
    /// The drafts that this tab has begun.
    own: Vec<Slot>,
    /// The one of those that is on show.
    open: Option<Slot>,
    /// The text that was opened, unless it was one of those. To come back to it is to have typed nothing.
    original: String,
    pub(crate) shortage: Option<Shortage>,
}

impl Drafts {
    /// Takes in what other tabs have stored.
    pub(crate) fn refresh(&mut self, storage: &mut impl Storage) {
        // The list is stored only while the page is away, so that a copy of the tab does not get it.
        let handed_over = storage.get(Slot::OwnDrafts).unwrap_or_default();
        self.own.extend(handed_over.split(' ').filter_map(Slot::of_draft));
        storage.clear(Slot::OwnDrafts);

        self.all.retain(|draft| self.own.contains(&draft.slot));
        for slot in storage.keys().iter().filter_map(|key| Slot::of_draft(key)) {
            if !self.all.iter().any(|draft| draft.slot == slot) {
                self.all.extend(Draft::load(slot, storage));
            }
        }
        self.all.sort_by_key(|draft| Reverse(draft.time));
    }

    /// Lets this tab go on with its drafts after a reload.
    pub(crate) fn hand_over(&self, storage: &mut impl Storage) {
        let own = self.all.iter().filter(|draft| self.own.contains(&draft.slot));
        let keys: Vec<_> = own.map(|draft| draft.slot.key()).collect();
        storage.set(Slot::OwnDrafts, &keys.join(" "));
    }

    pub(crate) fn latest(&self) -> Option<&str> {
        self.all.first().map(|draft| &*draft.text)
    }

    /// The drafts that differ from `shown`. They start after it, so that each comes round in turn.
    pub(crate) fn others(&self, shown: &str) -> Vec<&str> {
        let mut texts = Vec::new();
        for Draft { text, .. } in &self.all {
            texts.extend((!texts.contains(&&**text)).then_some(&**text));
        }
        let place = texts.iter().position(|&text| text == shown);
        texts.rotate_left(place.unwrap_or(0));
        texts.split_off(usize::from(place.is_some()))
    }

    /// Notes that `text` has been opened. Typing goes on in its draft, if that is this tab's own.
    pub(crate) fn open(&mut self, text: &str) {
        let is_it = |draft: &&Draft| draft.text == text && self.own.contains(&draft.slot);
        self.open = self.all.iter().find(is_it).map(|draft| draft.slot);
        self.original = if self.open.is_some() { String::new() } else { text.into() };
        self.shortage = None;
    }

    /// Keeps `text`, which has just been typed.
    pub(crate) fn save(&mut self, text: String, browser: &mut impl Browser) {
        let open = self.all.iter().find(|draft| Some(draft.slot) == self.open);
        if open.is_some_and(|open| is_typed_over(&open.text, &text)) {
            self.open = None;
        }
        let slot = self.open.unwrap_or_else(|| self.begin(browser));
        let time = browser.now().max(self.all.first().map_or(0, |latest| latest.time + 1));
        self.all.retain(|draft| draft.slot != slot);
        self.shortage.take_if(|shortage| *shortage == Shortage::NotKept);
        if text.trim().is_empty() || text == self.original {
            return browser.clear(slot);
        }
        let draft = Draft { slot, time, text };
        if draft.store(browser) {
            self.all.insert(0, draft);
        } else {
            self.shortage = Some(self.make_room(draft, browser));
        }
        while self.is_overfull() && self.shortage != Some(Shortage::NotKept) {
            self.drop_one(browser);
        }
    }

    /// While the latest draft is only a version of another, it takes no place of its own.
    fn is_overfull(&self) -> bool {
        let is_version = || self.all[1..].iter().any(|draft| draft.is_version_of(&self.all[0]));
        self.all.len() > MAX_DRAFTS + 1 || self.all.len() > MAX_DRAFTS && !is_version()
    }

    fn begin(&mut self, browser: &mut impl Browser) -> Slot {
        self.refresh(browser);
        let slot = Slot::Draft(browser.random());
        self.own.push(slot);
        *self.open.insert(slot)
    }

    /// Drops older drafts until `latest` fits. If it never does, they are all put back.
    fn make_room(&mut self, latest: Draft, storage: &mut impl Storage) -> Shortage {
        self.refresh(storage);
        self.all.retain(|draft| draft.slot != latest.slot);
        self.all.insert(0, latest);
        let before = self.all.clone();
        let mut dropped = Vec::new();
        while self.all.len() > 1 && self.all[0].text.len() <= MAX_TEXT_BYTES {
            dropped.push(self.drop_one(storage));
            if self.all[0].store(storage) {
                return Shortage::Displaced;
            }
        }
        for (slot, stored) in dropped {
            stored.inspect(|stored| _ = storage.set(slot, stored));
        }
        self.all = before;
        Shortage::NotKept
    }

    /// Drops the oldest draft of which there is a later version, or else the oldest of all. Returns
    /// its slot, and what was stored there.
    fn drop_one(&mut self, storage: &mut impl Storage) -> (Slot, Option<String>) {
        // The latest is still being typed in, and may yet become another text.
        let is_superseded =
            |&at: &usize| self.all[1..at].iter().any(|later| later.is_version_of(&self.all[at]));
        let at = (1..self.all.len()).rfind(is_superseded).unwrap_or(self.all.len() - 1);
        let slot = self.all.remove(at).slot;
        let stored = storage.get(slot);
        storage.clear(slot);
        (slot, stored)
    }
}

impl Draft {
    /// A slot of the first release has only a text. Those count as older than all others.
    fn load(slot: Slot, storage: &impl Storage) -> Option<Self> {
        let stored = storage.get(slot)?;
        let (time, text) = match slot {
            Slot::FirstDraft => (MAX_DRAFTS as u64, &*stored),
            Slot::Shelved(place) => ((MAX_DRAFTS - 1).saturating_sub(place) as u64, &*stored),
            _ => {
                stored.split_once('\n').and_then(|(time, text)| Some((time.parse().ok()?, text)))?
            }
        };
        (!text.trim().is_empty()).then(|| Self { slot, time, text: text.into() })
    }

    fn is_version_of(&self, other: &Self) -> bool {
        is_small_edit(&self.text, &other.text)
    }

    fn store(&self, storage: &mut impl Storage) -> bool {
        storage.set(self.slot, &format!("{}\n{}", self.time, self.text))
    }
}
