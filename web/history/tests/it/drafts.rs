//! No draft is lost.

use schunif_history::{Event, Shortage};

use crate::Visit;

/// Texts that are no versions of one another.
fn unlike(count: u8) -> impl DoubleEndedIterator<Item = String> {
    (b'a'..b'a' + count).map(|letter| char::from(letter).to_string().repeat(1_000))
}

fn type_each(visit: &mut Visit, texts: impl Iterator<Item = String>) {
    for text in texts {
        visit.send(Event::Opened(String::new()));
        visit.type_in(&text);
    }
}

#[test]
fn drafts_come_back_in_turn_with_those_of_other_tabs() {
    let mut visit = Visit::first(usize::MAX);
    visit.beside().type_in("other tab");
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
fn typing_over_the_draft_of_another_tab_leaves_it() {
    let mut first = Visit::first(usize::MAX);
    first.type_in("mine");
    let mut second = first.beside();
    assert_eq!(second.text(), "mine");
    second.type_in("");
    second.type_in("theirs");
    assert_eq!(first.stored(), ["theirs", "mine"]);
}

#[test]
fn each_problem_of_a_sheet_that_is_typed_over_the_last_is_a_draft() {
    let mut visit = Visit::first(usize::MAX);
    for text in ["p(x,f(y)) = p(a,b)", "p(x,f(y)) = p(a,f(b))", "L", "Likes(Ann,z) = w", "", "q"] {
        visit.type_in(text);
    }
    assert_eq!(visit.stored(), ["q", "Likes(Ann,z) = w", "p(x,f(y)) = p(a,f(b))"]);
}

#[test]
fn an_example_that_is_edited_back_into_itself_is_no_draft() {
    let mut visit = Visit::first(usize::MAX);
    visit.type_in("mine");
    for example in unlike(12) {
        visit.send(Event::Opened(example.clone()));
        visit.type_in(&format!("{example} "));
        visit.type_in(&example);
    }
    assert_eq!(visit.stored(), ["mine"]);
}

#[test]
fn a_copy_of_a_tab_begins_its_own_draft_and_a_reload_does_not() {
    let mut visit = Visit::first(usize::MAX);
    visit.type_in("one");
    let mut visit = visit.reload();
    visit.type_in("two");
    Visit::load(visit.browser.clone()).type_in("copy");
    assert_eq!(visit.stored(), ["copy", "two"]);
}

#[test]
fn typing_in_two_tabs_by_turns_takes_two_places() {
    let mut old = Visit::first(usize::MAX);
    type_each(&mut old, unlike(9));
    let mut tabs = [old.beside(), old.beside()];
    for turn in 0..40 {
        tabs[turn % 2].type_in(&format!("turn {turn}"));
    }
    let expected = ["turn 39".into(), "turn 38".into()].into_iter().chain(unlike(9).rev());
    assert_eq!(old.stored(), Vec::from_iter(expected));
}

#[test]
fn versions_from_many_visits_go_before_other_drafts() {
    let mut old = Visit::first(usize::MAX);
    type_each(&mut old, unlike(5));
    for day in 10..40 {
        old.beside().type_in(&format!("f(x, g(y)) = f(g(a), x) # day {day}"));
    }
    let stored = old.stored();
    assert!(stored[0].ends_with("day 39") && stored.len() == 12, "{stored:?}");
    assert_eq!(stored[7..], Vec::from_iter(unlike(5).rev()));
}

#[test]
fn with_all_places_taken_a_draft_outlasts_an_edit_that_is_then_typed_over() {
    let mut old = Visit::first(usize::MAX);
    type_each(&mut old, unlike(11));
    let mut visit = old.beside();
    visit.type_in(&format!("{}!", visit.text()));
    assert_eq!(old.stored()[1..], Vec::from_iter(unlike(11).rev()));
    visit.type_in("another");
    assert!(old.stored()[1].ends_with("k!"));
    assert_eq!(old.stored()[2..], Vec::from_iter(unlike(10).rev().take(9)));
}

#[test]
fn the_drafts_of_the_first_release_open_in_their_order() {
    let visit = Visit::first(usize::MAX);
    let shelved = (0..10).map(|place| format!("schunif.v1.shelved.{place}"));
    let keys = ["schunif.v1.draft".into()].into_iter().chain(shelved);
    visit.browser.profile.borrow_mut().stored.extend(keys.zip(unlike(11)));
    assert_eq!(visit.stored(), Vec::from_iter(unlike(11)));
    visit.beside().type_in("new");
    assert_eq!(visit.stored(), Vec::from_iter(["new".into()].into_iter().chain(unlike(10))));
}

#[test]
fn where_nothing_can_be_stored_that_is_said_and_the_draft_still_comes_back() {
    let mut visit = Visit::first(0);
    visit.type_in("mine");
    assert_eq!(visit.history.shortage(), Some(Shortage::NotKept));
    visit.send(Event::Opened("example".into()));
    visit.send(Event::DraftWanted);
    assert_eq!(visit.text(), "mine");
}

#[test]
fn where_drafts_do_not_all_fit_the_oldest_go_and_that_is_said() {
    let mut visit = Visit::first(3_500);
    type_each(&mut visit, unlike(3));
    assert_eq!(visit.history.shortage(), None);
    type_each(&mut visit, unlike(5).skip(3));
    assert_eq!(visit.history.shortage(), Some(Shortage::Displaced));
    assert_eq!(visit.stored(), Vec::from_iter(unlike(5).rev().take(3)));
}

#[test]
fn no_draft_makes_way_for_a_text_that_would_not_fit_anyway() {
    let mut visit = Visit::first(3_500);
    type_each(&mut visit, unlike(3));
    visit.type_in(&"z".repeat(4_000));
    assert_eq!(visit.history.shortage(), Some(Shortage::NotKept));
    assert_eq!(visit.stored(), Vec::from_iter(unlike(3).rev()));
    visit.type_in("z");
    assert_eq!(visit.history.shortage(), None);
}
