//! What becomes of the reader's place when the text changes, and in a link.

use schunif_link::{Detail, Permalink, Step};
use schunif_session::{Event, Move, View};

use crate::page::{LATE_CLASH, LATE_CYCLE, PLAIN, Page, RUNNING};

fn instance_after(text: &str, instance: u64, edited: &str) -> u64 {
    let mut page = Page::settled(text);
    page.go(Move::Instance(instance));
    page.type_in(edited);
    page.settle();
    page.machine.place().instance
}

#[test]
fn a_different_problem_starts_at_0() {
    assert_eq!(instance_after(RUNNING, 5, LATE_CYCLE), 0);
    assert_eq!(instance_after(RUNNING, 5, PLAIN), 0);
}

#[test]
fn a_small_edit_keeps_the_place_if_it_exists() {
    let text = "X[9] = a; L_0 = R_0; L <== f(X[0],L_1); R <== f(a,R_1)";
    assert_eq!(instance_after(text, 7, &text.replace("X[9]", "X[8]")), 7);
    assert_eq!(instance_after(text, 7, &text.replace("f(a,", "g(a,")), 0);
}

#[test]
fn the_texts_on_the_way_of_an_edit_cost_no_place() {
    let mut page = Page::settled(LATE_CLASH);
    page.go(Move::Instance(10));
    let [shorter, longer] = ["X[1]", "X[13]"].map(|it| LATE_CLASH.replace("X[12]", it));
    for text in ["", "f(", PLAIN, LATE_CLASH, &shorter, &longer] {
        page.type_in(text);
        page.settle();
    }
    assert_eq!(page.machine.place().instance, 10);
}

#[test]
fn a_link_opens_the_whole_place() {
    let mut page = Page::settled(RUNNING);
    let detail = Detail { rules_done: 3, is_graph: true, binding: Some(1), ..Detail::default() };
    for to in [
        Move::Instance(7),
        Move::Detail(detail),
        Move::Step(7, Step::At(2)),
        Move::View(View::Rules),
    ] {
        page.go(to);
    }
    let link = Permalink::decode(&page.machine.permalink().encode()).unwrap();
    let mut other = Page::settled(PLAIN);
    other.send(Event::Opened(link));
    other.settle();
    assert_eq!(other.machine.place(), page.machine.place());
    assert_eq!(other.machine.place().detail, Detail { step: Some(Step::At(2)), ..detail });
}
