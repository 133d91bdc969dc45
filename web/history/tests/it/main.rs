//! Visits to the playground, in a browser that is only data.

mod drafts;
mod visits;

use std::cell::RefCell;
use std::collections::BTreeMap;
use std::rc::Rc;
use std::time::Duration;

use schunif_history::{Browser, Event, History, Slot, Storage, Trouble};
use schunif_link::Permalink;

const OPENING: &str = "opening = a";

fn first_visit() -> History {
    History::new(Permalink { text: OPENING.into(), ..Permalink::default() })
}

type Area = BTreeMap<String, String>;

/// What all tabs share.
#[derive(Default)]
struct Profile {
    stored: Area,
    /// It serves as the clock, and for numbers that differ.
    ticks: u32,
}

#[derive(Clone, Default)]
struct Fake {
    profile: Rc<RefCell<Profile>>,
    tab: Area,
    /// How many bytes each area holds.
    room: usize,
    fragments: Vec<String>,
    at: usize,
    shown: Permalink,
}

impl Fake {
    fn with_area<T>(&mut self, slot: Slot, change: impl FnOnce(&mut Area) -> T) -> T {
        if slot.is_shared() {
            change(&mut self.profile.borrow_mut().stored)
        } else {
            change(&mut self.tab)
        }
    }

    fn tick(&self) -> u32 {
        self.profile.borrow_mut().ticks += 1;
        self.profile.borrow().ticks
    }
}

impl Storage for Fake {
    fn get(&self, slot: Slot) -> Option<String> {
        self.tab.get(&slot.key()).or(self.profile.borrow().stored.get(&slot.key())).cloned()
    }

    fn set(&mut self, slot: Slot, text: &str) -> bool {
        let room = self.room;
        self.with_area(slot, |area| {
            let others = area.iter().filter(|(key, _)| **key != slot.key());
            let fits = others.map(|(_, it)| it.len()).sum::<usize>() + text.len() < room;
            area.extend(fits.then(|| (slot.key(), text.into())));
            fits
        })
    }

    fn clear(&mut self, slot: Slot) {
        self.with_area(slot, |area| area.remove(&slot.key()));
    }

    fn keys(&self) -> Vec<String> {
        self.profile.borrow().stored.keys().cloned().collect()
    }
}

impl Browser for Fake {
    fn fragment(&self) -> String {
        self.fragments[self.at].clone()
    }

    fn replace_fragment(&mut self, fragment: &str) -> bool {
        self.fragments[self.at] = fragment.into();
        true
    }

    fn entry(&mut self) -> u32 {
        self.at as u32
    }

    fn push_entry(&mut self) {
        self.at += 1;
        self.fragments.splice(self.at.., [String::new()]);
    }

    fn wake_after(&mut self, _: Duration) {}

    fn now(&self) -> u64 {
        1_000 + u64::from(self.tick())
    }

    fn random(&mut self) -> u32 {
        self.tick()
    }

    fn show(&mut self, permalink: Permalink) -> Permalink {
        self.shown = permalink.clone();
        permalink
    }
}

struct Visit {
    history: History,
    browser: Fake,
}

impl Visit {
    fn first(room: usize) -> Self {
        Self::load(Fake { room, fragments: vec![String::new()], ..Fake::default() })
    }

    fn load(browser: Fake) -> Self {
        let mut visit = Self { history: first_visit(), browser };
        visit.send(Event::Navigated);
        visit
    }

    fn send(&mut self, event: Event) {
        self.history.handle(event, &mut self.browser).unwrap();
    }

    fn type_in(&mut self, text: &str) {
        self.browser.shown.text = text.into();
        self.send(Event::Typed(text.into()));
        self.send(Event::Changed(self.browser.shown.clone()));
    }

    fn follow(&mut self, fragment: &str) -> Result<(), Trouble> {
        self.browser.push_entry();
        self.browser.replace_fragment(fragment);
        self.history.handle(Event::Navigated, &mut self.browser)
    }

    fn go_to(&mut self, entry: usize) -> &str {
        self.browser.at = entry;
        self.send(Event::Navigated);
        self.text()
    }

    fn reload(mut self) -> Self {
        self.send(Event::Leaving);
        Self::load(self.browser)
    }

    /// A new tab of the same browser, with no address.
    fn beside(&self) -> Self {
        let Fake { profile, room, .. } = self.browser.clone();
        Self::load(Fake { profile, room, fragments: vec![String::new()], ..Fake::default() })
    }

    /// The texts that a later visit would find, the latest first.
    fn stored(&self) -> Vec<String> {
        let mut later = self.beside();
        let mut texts = vec![later.text().to_owned()];
        for _ in 0..later.history.drafts_on_offer() {
            later.send(Event::DraftWanted);
            texts.push(later.text().into());
        }
        texts
    }

    fn text(&self) -> &str {
        &self.browser.shown.text
    }
}
