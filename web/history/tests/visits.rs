//! Visits to the playground, in a browser that is only data.

use std::collections::BTreeMap;
use std::time::Duration;

use schunif_history::{Browser, Event, History, LONGEST_IN_ADDRESS, Slot, Storage, Trouble};
use schunif_link::{Error, Permalink};

const OPENING: &str = "opening = a";

#[derive(Default)]
struct Fake {
    stored: BTreeMap<String, String>,
    /// How many bytes can be stored.
    room: usize,
    fragments: Vec<String>,
    at: usize,
    shown: Permalink,
}

impl Storage for Fake {
    fn get(&self, slot: Slot) -> Option<String> {
        self.stored.get(&slot.key()).cloned()
    }

    fn set(&mut self, slot: Slot, text: &str) -> bool {
        self.clear(slot);
        let fits = self.stored.values().map(String::len).sum::<usize>() + text.len() <= self.room;
        self.stored.extend(fits.then(|| (slot.key(), text.into())));
        fits
    }

    fn clear(&mut self, slot: Slot) {
        self.stored.remove(&slot.key());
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
        let mut visit = Self { history: History::new(OPENING, &browser), browser };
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

    fn text(&self) -> &str {
        &self.browser.shown.text
    }
}

#[test]
fn a_first_visit_shows_the_opening_and_a_later_one_the_draft() {
    let mut visit = Visit::first(usize::MAX);
    assert_eq!((visit.text(), visit.browser.fragment().as_str()), (OPENING, ""));
    visit.type_in("mine = a");
    visit.follow("").unwrap();
    assert_eq!(visit.reload().text(), "mine = a");
}

#[test]
fn typing_rewrites_one_entry_and_survives_a_reload_before_that() {
    let mut visit = Visit::first(usize::MAX);
    visit.follow("problem=a=a").unwrap();
    visit.type_in("a=ab");
    assert_eq!(visit.browser.fragment(), "problem=a=a");
    let mut visit = visit.reload();
    visit.send(Event::Due);
    assert_eq!(Permalink::decode(&visit.browser.fragment()).unwrap().text, "a=ab");
    assert_eq!(visit.browser.fragments.len(), 2);
    let keys: Vec<_> = visit.browser.stored.keys().collect();
    assert_eq!(keys, ["schunif.v1.draft", "schunif.v1.left"]);
}

#[test]
fn typing_survives_a_reload_that_began_before_the_address_was_rewritten() {
    let mut visit = Visit::first(usize::MAX);
    visit.follow("problem=a=a").unwrap();
    visit.type_in("a=ab");
    visit.send(Event::Due);
    visit.send(Event::Leaving);
    // The entry comes back with its old address and a new number.
    visit.browser.push_entry();
    visit.browser.replace_fragment("problem=a=a");
    visit.history = History::new(OPENING, &visit.browser);
    visit.send(Event::ReloadedOldAddress);
    assert_eq!(visit.text(), "a=ab");
    visit.follow("problem=a=a").unwrap();
    assert_eq!(visit.text(), "a=a");
}

#[test]
fn edits_survive_back_and_forward() {
    let mut visit = Visit::first(usize::MAX);
    visit.type_in("first");
    visit.send(Event::Opened("example".into()));
    visit.type_in("second");
    assert_eq!(visit.go_to(0), "first");
    visit.type_in("third");
    assert_eq!(visit.go_to(1), "second");
    assert_eq!(visit.go_to(0), "third");
}

#[test]
fn an_edit_never_overwrites_a_link_whose_event_is_late() {
    let mut visit = Visit::first(usize::MAX);
    visit.type_in("edit");
    visit.browser.push_entry();
    visit.browser.replace_fragment("problem=link");
    visit.send(Event::Due);
    assert_eq!(visit.go_to(1), "link");
    assert_eq!(visit.go_to(0), "edit");
}

#[test]
fn a_bad_link_shows_no_problem_and_stays_in_the_address() {
    let mut visit = Visit::first(usize::MAX);
    assert_eq!(visit.follow("v2.abc"), Err(Trouble::BadLink(Error::Newer)));
    visit.send(Event::Due);
    assert_eq!((visit.text(), visit.browser.fragment().as_str()), ("", "v2.abc"));
    assert_eq!(visit.follow("in-this-tab.77"), Err(Trouble::InAnotherTab));
}

#[test]
fn drafts_come_back_in_turn_with_those_of_other_tabs() {
    let mut visit = Visit::first(usize::MAX);
    visit.browser.set(Slot::Draft, "other tab");
    visit.type_in("first");
    visit.follow("problem=link").unwrap();
    visit.type_in("second");
    visit.follow("problem=link").unwrap();
    assert_eq!(visit.history.drafts_on_offer(), 3);
    for text in ["second", "first", "other tab", "second"] {
        visit.send(Event::DraftWanted);
        assert_eq!(visit.text(), text);
    }
}

#[test]
fn a_draft_comes_back_where_nothing_can_be_stored() {
    let mut visit = Visit::first(0);
    visit.type_in("mine");
    visit.send(Event::Opened("example".into()));
    visit.send(Event::DraftWanted);
    assert_eq!(visit.text(), "mine");
}

#[test]
fn where_drafts_do_not_all_fit_the_oldest_go() {
    let mut visit = Visit::first(3_500);
    for name in ["a", "b", "c", "d", "e"] {
        visit.send(Event::Opened(String::new()));
        visit.type_in(&name.repeat(1_000));
        visit.send(Event::Due);
    }
    let kept: String = visit.browser.stored.values().map(|draft| &draft[..1]).collect();
    assert_eq!(kept, "edc");
}

#[test]
fn a_very_long_text_stays_in_the_tab_if_there_is_room() {
    let long = "#".repeat(LONGEST_IN_ADDRESS + 1);
    for (room, start) in [(usize::MAX, "in-this-tab.1"), (0, "v1.")] {
        let mut visit = Visit::first(room);
        visit.send(Event::Opened(long.clone()));
        visit.send(Event::Due);
        assert!(visit.browser.fragment().starts_with(start));
        assert_eq!(visit.reload().text(), long);
    }
}
