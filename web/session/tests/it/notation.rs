//! The notation for bindings: the reader's choice, and that of a link.

use schunif::BindingNotation::{Assign, MapsTo, ValueFirst};
use schunif_account::Grade;
use schunif_link::Permalink;
use schunif_protocol::Attempt;
use schunif_session::{Event, Slot};

use crate::page::{PLAIN, Page, link};

fn reason(page: &mut Page) -> String {
    page.settle();
    page.machine.snapshot().unwrap().summary.reason.to_string()
}

#[test]
fn a_link_wins_over_the_choice_and_leaves_it_as_it_is() {
    let mut page = Page::settled(PLAIN);
    assert_eq!(page.machine.permalink().notation, None);
    page.send(Event::ChoseNotation(MapsTo));
    assert!(reason(&mut page).contains("{x ↦ g(a), y ↦ a}"));

    page.send(Event::Opened(Permalink { notation: Some(Assign), ..link(PLAIN) }));
    assert!(reason(&mut page).contains("x := g(a)"));
    assert_eq!(page.machine.permalink().notation, Some(Assign));

    page.send(Event::Opened(link("x = b")));
    assert!(reason(&mut page).contains("{x ↦ b}"));
    assert_eq!(page.machine.permalink().notation, Some(MapsTo));
}

#[test]
fn a_new_choice_wins_over_the_link_even_after_stop() {
    let mut page = Page::default();
    page.send(Event::Opened(Permalink { notation: Some(MapsTo), ..link(PLAIN) }));
    page.settle();
    page.send(Event::Stopped);
    page.send(Event::ChoseNotation(ValueFirst));
    assert!(reason(&mut page).contains("{g(a)/x, a/y}"));
}

#[test]
fn a_wrong_answer_is_told_in_the_notation() {
    let mut page = Page::settled(PLAIN);
    page.send(Event::ChoseNotation(ValueFirst));
    page.send(Event::Ordered(Slot(0), Attempt::Unifier(0, Some("x = g(y), y = b".into())).into()));
    page.settle();
    let Some(Grade::Wrong(why)) = page.answer::<Attempt>(Slot(0)) else {
        panic!("it is not wrong")
    };
    assert!(why.to_string().contains("`{g(b)/x, b/y}` (value/variable)."), "{why}");
}
