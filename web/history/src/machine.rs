//! The state machine.
//!
//! Opening something adds an entry to the history; every other change rewrites the present entry.
//! Browsers limit how often that may happen, so a change waits a moment, and meanwhile is noted in
//! the tab's storage in case of a reload. A very long text stays in that storage, because a browser
//! stalls over an address of that length.

use std::fmt;
use std::time::Duration;

use schunif_link::Permalink;

use crate::browser::{Browser, Slot};
use crate::drafts::{Drafts, Shortage};
use crate::file_names::FileNames;

/// The most bytes of text that go into the address, if the tab's storage can take more.
pub const LONGEST_IN_ADDRESS: usize = 1 << 17;
/// How long a change waits for the next before it goes into the address.
const DELAY: Duration = Duration::from_millis(350);
/// Stands in the address for a text that is only in the tab's storage.
const IN_THIS_TAB: &str = "in-this-tab.";

/// Something that happens to the playground.
#[derive(Clone, Debug)]
pub enum Event {
    /// The page has loaded, or the reader has gone to another address or entry.
    Navigated,
    /// In place of the first [`Navigated`](Self::Navigated): the page has been reloaded, and its
    /// entry has lost its number. That happens if the address is rewritten while the reload is under
    /// way, and the page then comes back with the address from before.
    ReloadedOldAddress,
    /// The page is about to be closed or reloaded.
    Leaving,
    /// The reader has opened an example with this text.
    Opened(String),
    /// The reader has opened a file.
    OpenedFile {
        /// Its name.
        name: String,
        /// Its text.
        text: String,
    },
    /// The reader has edited the text into this.
    Typed(String),
    /// The text, the instance or the view may have changed, and this is now on show.
    Changed(Permalink),
    /// The reader has asked for the next draft.
    DraftWanted,
    /// The delay of [`Browser::wake_after`] has passed.
    Due,
}

/// Why an address cannot be opened.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Trouble {
    /// Its fragment is not a link.
    BadLink(schunif_link::Error),
    /// It stands for a text in the storage of another tab.
    InAnotherTab,
}

impl fmt::Display for Trouble {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::BadLink(error) => error.fmt(f),
            Self::InAnotherTab => f.write_str(
                "This address stands for a text that was too long for it, and this tab does not \
                 have that text. Share gives a link that opens anywhere.",
            ),
        }
    }
}

impl std::error::Error for Trouble {}

/// The address, the history and the drafts of one tab.
#[derive(Debug)]
pub struct History {
    /// What a first visit shows.
    opening: Permalink,
    drafts: Drafts,
    /// What the present entry stands for.
    shown: Permalink,
    file_names: FileNames,
    /// The number of that entry.
    entry: u32,
    /// The fragment as it was last read or written here. A navigation changes it some time before
    /// its event arrives, and in between the entry is not ours to write.
    fragment: String,
    address: AddressState,
}

/// How the address stands to what is on show.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum AddressState {
    /// Nothing has changed since it was opened.
    AsOpened,
    /// It has yet to be told of a change.
    Outdated,
    /// It has been told of every change.
    Rewritten,
}

impl History {
    /// A history that shows nothing until it gets [`Event::Navigated`].
    pub fn new(opening: Permalink) -> Self {
        Self {
            opening,
            drafts: Drafts::default(),
            file_names: FileNames::default(),
            shown: Permalink::default(),
            entry: 0,
            fragment: String::new(),
            address: AddressState::AsOpened,
        }
    }

    /// How many drafts differ from the text on show.
    pub fn drafts_on_offer(&self) -> usize {
        self.drafts.others(&self.shown.text).len()
    }

    /// What has happened for want of storage, since the text on show was opened.
    pub fn shortage(&self) -> Option<Shortage> {
        self.drafts.shortage
    }

    /// The name of the file from which the text on show was opened, if it was.
    pub fn file_name(&self) -> Option<&str> {
        self.file_names.present.as_deref()
    }

    /// Takes one step.
    ///
    /// # Errors
    ///
    /// If the address cannot be opened. An empty text is then on show.
    pub fn handle(&mut self, event: Event, browser: &mut impl Browser) -> Result<(), Trouble> {
        match event {
            Event::Navigated => return self.follow_address(None, browser),
            Event::ReloadedOldAddress => {
                let left = browser.get(Slot::Left).and_then(|entry| entry.parse().ok());
                return self.follow_address(left, browser);
            }
            Event::Leaving => self.leave(browser),
            Event::Opened(text) => self.open(text, browser),
            Event::OpenedFile { name, text } => {
                self.open(text, browser);
                self.file_names.present = Some(name);
                self.file_names.mark(&self.shown.text);
                self.store_file_name(browser);
            }
            Event::Typed(text) => {
                if self.file_names.follow(&self.shown.text, &text) {
                    self.store_file_name(browser);
                }
                self.drafts.save(text, browser);
            }
            Event::Changed(permalink) => self.follow_page(permalink, browser),
            Event::DraftWanted => {
                self.drafts.refresh(browser);
                if let Some(&draft) = self.drafts.others(&self.shown.text).first() {
                    self.open(draft.into(), browser);
                }
            }
            Event::Due if self.address == AddressState::Outdated => self.rewrite(browser),
            Event::Due => {}
        }
        Ok(())
    }

    fn open(&mut self, text: String, browser: &mut impl Browser) {
        // Back must lead to what is on show now, even if the address never named it.
        if self.address == AddressState::Outdated || self.fragment.is_empty() {
            self.rewrite(browser);
        }
        self.drafts.refresh(browser);
        self.show(Permalink { text, ..Permalink::default() }, browser);
        browser.push_entry();
        self.arrive(browser);
        self.rewrite_after(Duration::ZERO, browser);
    }

    /// Opens what the present entry stands for. `former` is the number that it has lost, if any.
    fn follow_address(
        &mut self,
        former: Option<u32>,
        browser: &mut impl Browser,
    ) -> Result<(), Trouble> {
        if self.address == AddressState::Outdated {
            self.note(browser);
        }
        self.arrive(browser);
        self.drafts.refresh(browser);
        let named = self.fragment.strip_prefix(IN_THIS_TAB).and_then(|entry| entry.parse().ok());
        let noted = browser.get(Slot::Entry(self.entry));
        let noted = noted.or_else(|| browser.get(Slot::Entry(former.or(named)?)));
        let opened = match (&noted, self.fragment.as_str()) {
            (Some(payload), _) => Permalink::from_payload(payload).map_err(Trouble::BadLink),
            (None, "") => Ok(match self.drafts.latest() {
                Some(draft) => Permalink { text: draft.into(), ..Permalink::default() },
                None => self.opening.clone(),
            }),
            (None, fragment) if fragment.starts_with(IN_THIS_TAB) => Err(Trouble::InAnotherTab),
            (None, fragment) => Permalink::decode(fragment).map_err(Trouble::BadLink),
        };
        let trouble = opened.as_ref().err().copied();
        self.show(opened.unwrap_or_default(), browser);
        self.file_names.present = browser.get(Slot::FileName(former.unwrap_or(self.entry)));
        if noted.is_some() {
            self.rewrite_after(Duration::ZERO, browser);
        }
        trouble.map_or(Ok(()), Err)
    }

    fn follow_page(&mut self, permalink: Permalink, browser: &mut impl Browser) {
        if permalink != self.shown && self.owns_entry(browser) {
            // Going between two entries with one address fires no event.
            self.arrive(browser);
            self.shown = permalink;
            self.rewrite_after(DELAY, browser);
        }
    }

    fn show(&mut self, permalink: Permalink, browser: &mut impl Browser) {
        self.file_names.mark(&self.shown.text);
        self.shown = browser.show(permalink);
        self.drafts.open(&self.shown.text);
        self.file_names.present = None;
        self.address = AddressState::AsOpened;
    }

    fn store_file_name(&self, browser: &mut impl Browser) {
        match self.file_name() {
            Some(name) => _ = browser.set(Slot::FileName(self.entry), name),
            None => browser.clear(Slot::FileName(self.entry)),
        }
    }

    fn arrive(&mut self, browser: &mut impl Browser) {
        self.fragment = browser.fragment();
        self.entry = browser.entry();
    }

    fn leave(&self, browser: &mut impl Browser) {
        self.drafts.hand_over(browser);
        browser.clear(Slot::Left);
        if self.address != AddressState::AsOpened && self.note(browser) && self.owns_entry(browser)
        {
            browser.set(Slot::Left, &self.entry.to_string());
        }
    }

    fn rewrite_after(&mut self, delay: Duration, browser: &mut impl Browser) {
        // Storing a very long text at each keystroke would slow the typing down.
        if !self.is_very_long() {
            self.note(browser);
        }
        self.address = AddressState::Outdated;
        browser.wake_after(delay);
    }

    fn rewrite(&mut self, browser: &mut impl Browser) {
        if !self.owns_entry(browser) {
            return;
        }
        let stays_in_tab = self.is_very_long() && self.note(browser);
        let fragment =
            if stays_in_tab { format!("{IN_THIS_TAB}{}", self.entry) } else { self.shown.encode() };
        self.address = AddressState::Rewritten;
        if browser.replace_fragment(&fragment) {
            self.fragment = fragment;
            if !stays_in_tab {
                browser.clear(Slot::Entry(self.entry));
            }
        }
    }

    /// Puts what is on show into the tab's storage, and returns whether that took it.
    fn note(&self, browser: &mut impl Browser) -> bool {
        // A note that is out of date would be worse than none.
        browser.clear(Slot::Entry(self.entry));
        browser.set(Slot::Entry(self.entry), &self.shown.payload())
    }

    fn is_very_long(&self) -> bool {
        self.shown.text.len() > LONGEST_IN_ADDRESS
    }

    fn owns_entry(&self, browser: &impl Browser) -> bool {
        self.fragment == browser.fragment()
    }
}
