//! Keeps the address bar, the history and the draft in step with the playground.
//!
//! The main type is [`Address`]. Opening something adds an entry to the history; every other change
//! rewrites the present entry. Browsers limit how often that may happen, so a change waits a moment,
//! and meanwhile is noted in the tab's storage in case of a reload. A very long text stays in that
//! storage, because a browser stalls over an address of that length.

use std::time::Duration;

use leptos::prelude::*;
use schunif_link::Permalink;
use wasm_bindgen::JsValue;

use crate::drafts::Drafts;
use crate::gallery;
use crate::model::{Model, QUICK_LINK_BYTES};
use crate::storage::Slot;

const DELAY: Duration = Duration::from_millis(350);
/// Stands in the address for a text that is only in the tab's storage.
const IN_THIS_TAB: &str = "in-this-tab.";
const NOT_HERE: &str = "This address stands for a text that was too long for it, and this tab does not have that text. \
    Share gives a link that opens anywhere.";

#[derive(Clone, Copy)]
pub(crate) struct Address {
    model: Model,
    pub(crate) drafts: Drafts,
    /// Why the last link or file could not be opened.
    pub(crate) trouble: RwSignal<Option<String>>,
    /// What the address stands for now.
    shown: StoredValue<Permalink>,
    /// The fragment as it was last read or written here. A navigation changes it some time before
    /// its event arrives, and in between the entry of the history is not ours to write.
    known: StoredValue<String>,
    /// The number of the entry of the history that `shown` belongs to.
    entry: StoredValue<u32>,
    /// Set while the address is out of date.
    timer: StoredValue<Option<TimeoutHandle>>,
}

impl Address {
    pub(crate) fn new(model: Model) -> Self {
        let address = Self {
            model,
            drafts: Drafts::new(),
            trouble: RwSignal::new(None),
            shown: StoredValue::new(Permalink::default()),
            known: StoredValue::new(String::new()),
            entry: StoredValue::new(0),
            timer: StoredValue::new(None),
        };
        address.follow_address();
        window_event_listener(leptos::ev::hashchange, move |_| address.follow_address());
        window_event_listener(leptos::ev::pagehide, move |_| address.leave());
        Effect::new(move || address.follow_model(model.link()));
        address
    }

    /// Opens `text` as a new entry in the history.
    pub(crate) fn open(self, text: String) {
        // Back must lead to what is on show now, even if the address never named it.
        if self.timer.read_value().is_some() || fragment().is_empty() {
            self.rewrite();
        }
        self.show(Permalink { text, ..Permalink::default() });
        let _ = window()
            .history()
            .and_then(|history| history.push_state_with_url(&JsValue::NULL, "", Some("#")));
        self.arrive();
        self.rewrite_after(Duration::ZERO);
    }

    /// Notes that the user has typed `text`.
    pub(crate) fn typed(self, text: &str) {
        self.trouble.set(None);
        self.drafts.save(text);
    }

    fn follow_address(self) {
        self.leave();
        self.arrive();
        let named = || self.known.read_value().strip_prefix(IN_THIS_TAB)?.parse().ok();
        let newer = self.slot().get().or_else(|| Slot::Entry(named()?).get());
        let opened = match (&newer, self.known.read_value().as_str()) {
            (Some(payload), _) => {
                Permalink::from_payload(payload).map_err(|error| error.to_string())
            }
            (None, "") => {
                let text = self.drafts.latest().unwrap_or_else(|| gallery::OPENING.text.into());
                Ok(Permalink { text, ..Permalink::default() })
            }
            (None, fragment) if fragment.starts_with(IN_THIS_TAB) => Err(NOT_HERE.into()),
            (None, fragment) => Permalink::decode(fragment).map_err(|error| error.to_string()),
        };
        let trouble = opened.as_ref().err().cloned();
        self.show(opened.unwrap_or_default());
        self.trouble.set(trouble);
        if newer.is_some() {
            self.rewrite_after(Duration::ZERO);
        }
    }

    /// Notes any change that the entry has not yet been told of.
    fn leave(self) {
        if self.timer.read_value().is_some() {
            self.note();
        }
    }

    fn arrive(self) {
        self.known.set_value(fragment());
        self.entry.set_value(present_entry());
    }

    fn slot(self) -> Slot {
        Slot::Entry(self.entry.get_value())
    }

    fn show(self, link: Permalink) {
        self.cancel();
        self.trouble.set(None);
        self.drafts.make_room_for(&link.text);
        self.model.open(link);
        self.shown.set_value(untrack(|| self.model.link()));
    }

    fn follow_model(self, link: Permalink) {
        if *self.shown.read_value() != link && self.is_ours() {
            // Going between two entries with one address fires no event.
            self.arrive();
            self.shown.set_value(link);
            self.rewrite_after(DELAY);
        }
    }

    fn rewrite_after(self, delay: Duration) {
        self.cancel();
        if !self.is_very_long() {
            self.note();
        }
        self.timer.set_value(set_timeout_with_handle(move || self.rewrite(), delay).ok());
    }

    fn is_very_long(self) -> bool {
        self.shown.read_value().text.len() > QUICK_LINK_BYTES
    }

    /// Puts what is on show into the tab's storage, and returns whether that took it.
    fn note(self) -> bool {
        self.slot().set(&self.shown.read_value().payload())
    }

    fn is_ours(self) -> bool {
        *self.known.read_value() == fragment()
    }

    fn rewrite(self) {
        if !self.is_ours() {
            return;
        }
        self.cancel();
        let stays_in_tab = self.is_very_long() && self.note();
        let url = if stays_in_tab {
            format!("#{IN_THIS_TAB}{}", self.entry.get_value())
        } else {
            format!("#{}", self.shown.read_value().encode())
        };
        let rewritten = window()
            .history()
            .and_then(|history| history.replace_state_with_url(&history.state()?, "", Some(&url)));
        if rewritten.is_ok() {
            self.known.set_value(fragment());
            if !stays_in_tab {
                self.slot().clear();
            }
        }
    }

    fn cancel(self) {
        self.timer.write_value().take().inspect(TimeoutHandle::clear);
    }
}

/// The number of the present entry of the history, which gets one as its state if it has none.
fn present_entry() -> u32 {
    let history = window().history().ok();
    let known = history.as_ref().and_then(|history| history.state().ok()?.as_f64());
    known.map(|entry| entry as u32).unwrap_or_else(|| {
        let entry = (js_sys::Math::random() * f64::from(u32::MAX)) as u32;
        history.map(|history| history.replace_state(&entry.into(), ""));
        entry
    })
}

fn fragment() -> String {
    let hash = window().location().hash().unwrap_or_default();
    hash.strip_prefix('#').unwrap_or(&hash).into()
}
