//! What stands in the place of the verdict, and beside it.

use schunif_account::{Finding, Subject};
use schunif_protocol::Tell;
use schunif_session::{Event, Freshness, Move, Slot, Status, View};

use crate::page::{PLAIN, Page, RUNNING, UNDECIDED};

const VIEW: Slot = Slot(0);

fn shown(page: &Page) -> String {
    page.answer::<Tell>(VIEW).unwrap().chapters[0].to_text()
}

#[test]
fn a_search_that_is_stopped_says_so_with_one_number() {
    let mut page = Page::opening(UNDECIDED);
    page.send(Event::Moved(Move::View(View::Proof)));
    page.deliver();
    page.follow(VIEW, Tell(page.machine.subjects()));
    page.deliver();
    assert_eq!(page.machine.status(), Status::Searching);
    page.send(Event::Stopped);
    page.settle();

    let Status::Told(summary) = page.machine.status() else { panic!("nothing is told") };
    let Finding::CheckedTo(instance) = summary.finding else { panic!("{summary:?}") };
    assert!(summary.reason.to_string().starts_with("Stopped."));
    assert!(page.machine.menu().offered.contains(&(View::Proof, "What was tried")));
    let tried = shown(&page);
    assert!(tried.contains(&format!("none up to instance {instance} so far")), "{tried}");
    assert!(!tried.contains("budget ran out"), "{tried}");
}

#[test]
fn a_verdict_is_stale_from_the_edit_to_the_reply() {
    let mut page = Page::settled(RUNNING);
    page.type_in("a = b");
    assert_eq!(page.machine.freshness(), Freshness::Behind);
    page.deliver();
    assert_eq!(page.machine.freshness(), Freshness::Fresh);
    assert_eq!(page.machine.status().finding(), Some(Finding::FailsAt(0)));
    page.type_in("a = (");
    page.deliver();
    assert_eq!(page.machine.freshness(), Freshness::Broken);
}

#[test]
fn no_old_unifier_stands_beside_a_new_search() {
    let mut page = Page::settled(PLAIN);
    page.follow(VIEW, Tell(vec![Subject::Unifier]));
    page.settle();
    assert!(shown(&page).contains("x := g(a)"));
    page.type_in(UNDECIDED);
    page.deliver();
    assert_eq!(page.machine.status(), Status::Searching);
    assert!(!shown(&page).contains(":="));
    assert!(!page.machine.menu().offered.iter().any(|&(view, _)| view == View::Unifier));
}

#[test]
fn a_crash_leaves_no_verdict_and_the_next_edit_starts_afresh() {
    let mut page = Page::settled(RUNNING);
    page.follow(VIEW, Tell(vec![Subject::Unifier]));
    page.crash();
    assert_eq!(page.machine.status(), Status::Crashed("a panic".into()));
    assert!(page.machine.snapshot().is_none() && !page.deliver());
    page.type_in(PLAIN);
    page.settle();
    assert_eq!(page.machine.status().finding(), Some(Finding::Unifiable));
}

#[test]
fn a_comment_does_not_start_a_stopped_search_again() {
    let mut page = Page::opening(UNDECIDED);
    page.send(Event::Stopped);
    page.settle();
    let status = page.machine.status();
    page.type_in(&format!("{UNDECIDED}# a comment"));
    page.settle();
    assert_eq!(page.machine.status(), status);
}

#[test]
fn the_search_goes_further_though_only_the_run_was_stopped() {
    let mut page = Page::settled(UNDECIDED);
    page.send(Event::Moved(Move::Instance(90_000)));
    page.deliver();
    page.send(Event::Stopped);
    page.settle();
    page.send(Event::RanFurther);
    assert!(page.machine.is_running() && !page.machine.is_searching());
    page.send(Event::Stopped);
    page.send(Event::SearchedFurther);
    assert_eq!(page.machine.status(), Status::Searching);
}
