//! Connects the state machine of `schunif_history` to the playground and to a real browser.

use std::sync::Arc;
use std::time::Duration;

use leptos::ev;
use leptos::prelude::*;
use schunif_history::{Browser, Event, History, Shortage, Slot, Storage};
use schunif_link::Permalink;

use super::session::Session;
use crate::browser::{WebStorage, address};

/// The address, the history and the drafts of the playground. An embed has none.
#[derive(Clone, Copy)]
pub(crate) struct Address {
    session: Session,
    history: StoredValue<History>,
    timer: StoredValue<Option<TimeoutHandle>>,
    /// The text as it was last opened, before any edit.
    pub(crate) opened: RwSignal<Arc<str>>,
    /// Why the last link or file could not be opened.
    pub(crate) trouble: RwSignal<Option<String>>,
    /// How many drafts can be brought back.
    pub(crate) drafts: RwSignal<usize>,
    pub(crate) shortage: RwSignal<Option<Shortage>>,
}

impl Address {
    /// Opens what the address names, or else the last draft, or else `opening`.
    pub(crate) fn new(session: Session, opening: Permalink) -> Self {
        let address = Self {
            session,
            history: StoredValue::new(History::new(opening)),
            timer: StoredValue::new(None),
            opened: RwSignal::default(),
            trouble: RwSignal::new(None),
            drafts: RwSignal::new(0),
            shortage: RwSignal::new(None),
        };
        let is_old = address::has_reload_lost_entry();
        address.send(if is_old { Event::ReloadedOldAddress } else { Event::Navigated });
        window_event_listener(ev::hashchange, move |_| address.send(Event::Navigated));
        window_event_listener(ev::pagehide, move |_| address.send(Event::Leaving));
        Effect::new(move || address.send(Event::Changed(session.permalink())));
        address
    }

    pub(crate) fn send(mut self, event: Event) {
        if matches!(
            event,
            Event::Navigated
                | Event::Opened(_)
                | Event::OpenedFile { .. }
                | Event::Typed(_)
                | Event::DraftWanted
        ) {
            self.trouble.set(None);
        }
        let mut history = self.history.write_value();
        if let Err(trouble) = history.handle(event, &mut self) {
            self.trouble.set(Some(trouble.to_string()));
        }
        self.drafts.set(history.drafts_on_offer());
        self.shortage.set(history.shortage());
    }

    /// The name under which the text is saved.
    pub(crate) fn file_name(self) -> String {
        self.history.read_value().file_name().unwrap_or("problem.su").into()
    }
}

impl Storage for Address {
    fn get(&self, slot: Slot) -> Option<String> {
        WebStorage.get(slot)
    }

    fn set(&mut self, slot: Slot, text: &str) -> bool {
        WebStorage.set(slot, text)
    }

    fn clear(&mut self, slot: Slot) {
        WebStorage.clear(slot);
    }

    fn keys(&self) -> Vec<String> {
        WebStorage.keys()
    }
}

impl Browser for Address {
    fn fragment(&self) -> String {
        address::fragment()
    }

    fn replace_fragment(&mut self, fragment: &str) -> bool {
        address::replace_fragment(fragment)
    }

    fn entry(&mut self) -> u32 {
        address::entry()
    }

    fn push_entry(&mut self) {
        address::push_entry();
    }

    fn wake_after(&mut self, delay: Duration) {
        let address = *self;
        self.timer.get_value().inspect(TimeoutHandle::clear);
        self.timer.set_value(set_timeout_with_handle(move || address.send(Event::Due), delay).ok());
    }

    fn now(&self) -> u64 {
        js_sys::Date::now() as u64
    }

    fn random(&mut self) -> u32 {
        address::random()
    }

    fn show(&mut self, permalink: Permalink) -> Permalink {
        self.session.send(schunif_session::Event::Opened(permalink));
        self.opened.set(self.session.text.get_untracked());
        untrack(|| self.session.permalink())
    }
}
