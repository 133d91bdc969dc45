//! What the state machine needs of a browser.

use std::time::Duration;

use schunif_link::Permalink;

/// The place of one stored text.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Slot {
    /// The draft with this number: the time when it was typed, a line feed, and its text.
    Draft(u32),
    /// The text that was last typed in the first release.
    FirstDraft,
    /// A draft that the first release set aside.
    Shelved(usize),
    /// The keys of the drafts that this tab has begun, while the page is being reloaded.
    OwnDrafts,
    /// `light` or `dark`.
    Theme,
    /// The name of the notation for bindings that the reader has chosen.
    Notation,
    /// What the entry of the history with this number stands for, while its address does not say.
    Entry(u32),
    /// The number of the entry that was last left, if what it stands for had changed.
    Left,
    /// The name of the file that was opened in the entry with this number.
    FileName(u32),
}

impl Slot {
    /// The key under which it is stored. Keys never change, so that old drafts keep opening.
    pub fn key(self) -> String {
        match self {
            Self::Draft(number) => format!("schunif.v2.draft.{number}"),
            Self::OwnDrafts => "schunif.v2.own".into(),
            Self::FileName(entry) => format!("schunif.v2.file.{entry}"),
            Self::FirstDraft => "schunif.v1.draft".into(),
            Self::Shelved(place) => format!("schunif.v1.shelved.{place}"),
            Self::Theme => "schunif.v1.theme".into(),
            Self::Notation => "schunif.v2.notation".into(),
            Self::Entry(entry) => format!("schunif.v1.entry.{entry}"),
            Self::Left => "schunif.v1.left".into(),
        }
    }

    /// The slot with this `key`, if it is that of a draft.
    pub(crate) fn of_draft(key: &str) -> Option<Self> {
        let number = key.rsplit_once('.')?.1.parse().unwrap_or(0);
        let slots = [Self::Draft(number), Self::FirstDraft, Self::Shelved(number as usize)];
        slots.into_iter().find(|slot| slot.key() == key)
    }

    /// Whether all tabs share it. Otherwise each has its own.
    pub fn is_shared(self) -> bool {
        !matches!(self, Self::Entry(_) | Self::Left | Self::OwnDrafts | Self::FileName(_))
    }
}

/// What the browser remembers. It may be missing, full or forbidden.
pub trait Storage {
    /// The text in `slot`.
    fn get(&self, slot: Slot) -> Option<String>;

    /// Returns whether `text` was stored. If not, the slot keeps what it had.
    fn set(&mut self, slot: Slot, text: &str) -> bool;

    /// Empties `slot`.
    fn clear(&mut self, slot: Slot);

    /// The keys of all that the tabs share, in any order.
    fn keys(&self) -> Vec<String>;
}

/// One tab with the playground in it.
pub trait Browser: Storage {
    /// What follows the `#` in the address.
    fn fragment(&self) -> String;

    /// Changes the address of the present entry, and returns whether the browser allowed it.
    fn replace_fragment(&mut self, fragment: &str) -> bool;

    /// A number that tells the present entry of the history from all others, also after a reload.
    fn entry(&mut self) -> u32;

    /// Adds an entry with an empty fragment, and goes there.
    fn push_entry(&mut self);

    /// Sends [`Event::Due`](crate::Event::Due) after `delay`, in place of any that was on its way.
    fn wake_after(&mut self, delay: Duration);

    /// The time in milliseconds, by a clock that all tabs share.
    fn now(&self) -> u64;

    /// A number that no other call is likely to give, in any tab.
    fn random(&mut self) -> u32;

    /// Puts `permalink` on show. Returns it as it is shown, with its defaults filled in.
    fn show(&mut self, permalink: Permalink) -> Permalink;
}
