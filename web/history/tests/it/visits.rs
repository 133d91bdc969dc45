//! The address and the history.

use schunif_history::{Browser, Event, LONGEST_IN_ADDRESS, Trouble};
use schunif_link::{Error, Permalink};

use crate::{OPENING, Visit, first_visit};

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
    assert_eq!(Vec::from_iter(visit.browser.tab.keys()), ["schunif.v1.left"]);
    assert_eq!(visit.stored(), ["a=ab"]);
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
    visit.history = first_visit();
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

#[test]
fn an_entry_keeps_the_name_of_its_file() {
    let mut visit = Visit::first(usize::MAX);
    visit.send(Event::OpenedFile { name: "week 3.su".into(), text: "a = a".into() });
    visit.type_in("a = b");
    let mut visit = visit.reload();
    assert_eq!(visit.history.file_name(), Some("week 3.su"));
    visit.send(Event::Opened("example".into()));
    assert_eq!(visit.history.file_name(), None);
    visit.go_to(1);
    assert_eq!(visit.history.file_name(), Some("week 3.su"));
}

#[test]
fn undoing_the_opening_of_a_file_brings_back_the_name_before() {
    let mut visit = Visit::first(usize::MAX);
    visit.send(Event::OpenedFile { name: "week 3.su".into(), text: "a = a".into() });
    visit.type_in("a = b");
    visit.send(Event::OpenedFile { name: "week 4.su".into(), text: "c = c".into() });
    for (text, name) in [("a = b", "week 3.su"), ("c = c", "week 4.su"), ("a = b", "week 3.su")] {
        visit.type_in(text);
        assert_eq!(visit.history.file_name(), Some(name));
    }
    assert_eq!(visit.reload().history.file_name(), Some("week 3.su"));
}
