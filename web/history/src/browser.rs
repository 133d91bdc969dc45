//! What the state machine needs of a browser.

use std::time::Duration;

use schunif_link::Permalink;

/// The place of one stored text.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Slot {
    /// The text that was last typed.
    Draft,
    /// A draft that was set aside when something else took its place.
    Shelved(usize),
    /// `light` or `dark`.
    Theme,
    /// What the entry of the history with this number stands for, while its address does not say.
    Entry(u32),
    /// The number of the entry that was last left, if what it stands for had changed.
    Left,
}

impl Slot {
    /// The key under which it is stored. Keys never change, so that old drafts keep opening.
    pub fn key(self) -> String {
        match self {
            Self::Draft => "schunif.v1.draft".into(),
            Self::Shelved(place) => format!("schunif.v1.shelved.{place}"),
            Self::Theme => "schunif.v1.theme".into(),
            Self::Entry(entry) => format!("schunif.v1.entry.{entry}"),
            Self::Left => "schunif.v1.left".into(),
        }
    }

    /// Whether all tabs share it. Otherwise each has its own.
    pub fn is_shared(self) -> bool {
        !matches!(self, Self::Entry(_) | Self::Left)
    }
}

/// What the browser remembers. It may be missing, full or forbidden.
pub trait Storage {
    /// The text in `slot`.
    fn get(&self, slot: Slot) -> Option<String>;

    /// Returns whether `text` was stored. If not, the slot is left empty, and so never out of date.
    fn set(&mut self, slot: Slot, text: &str) -> bool;

    /// Empties `slot`.
    fn clear(&mut self, slot: Slot);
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

    /// Puts `permalink` on show. Returns it as it is shown, with its defaults filled in.
    fn show(&mut self, permalink: Permalink) -> Permalink;
}
