//! What a button asks once.

use schunif_account::{Grade, Told};
use schunif_protocol::Attempt;
use schunif_session::{Event, Slot};

use crate::page::{LATE_CYCLE, Page, RUNNING};

const BUTTON: Slot = Slot(0);

#[test]
fn an_order_waits_for_the_verdict() {
    let mut page = Page::opening("X[9000] = a; L_0 = R_0; L <== f(X[0],L_1); R <== f(b,R_1)");
    page.send(Event::Ordered(BUTTON, Attempt::FailsAt(9_001).into()));
    page.settle();
    assert_eq!(page.answer::<Attempt>(BUTTON), Some(Grade::Right(Told::default())));
}

#[test]
fn an_edit_cancels_an_order_that_is_under_way() {
    let mut page = Page::settled(RUNNING);
    page.send(Event::Ordered(BUTTON, Attempt::Unifiable.into()));
    page.type_in(LATE_CYCLE);
    page.settle();
    assert!(page.machine.answer(BUTTON).is_none() && !page.machine.is_pending(BUTTON));
}

#[test]
fn an_order_never_gets_the_reply_to_one_about_another_text() {
    let mut page = Page::settled(RUNNING);
    page.send(Event::Ordered(BUTTON, Attempt::Unifiable.into()));
    page.type_in(LATE_CYCLE);
    page.send(Event::Ordered(BUTTON, Attempt::Unifiable.into()));
    page.deliver();
    assert_eq!(page.answer::<Attempt>(BUTTON), None);
    page.settle();
    assert!(matches!(page.answer::<Attempt>(BUTTON), Some(Grade::Wrong(_))));
}

#[test]
fn an_order_for_a_text_with_errors_gets_no_answer() {
    let mut page = Page::settled(RUNNING);
    page.type_in("f(");
    for when in ["before it is read", "afterwards"] {
        page.send(Event::Ordered(BUTTON, Attempt::Unifiable.into()));
        page.settle();
        assert!(
            page.machine.answer(BUTTON).is_none() && !page.machine.is_pending(BUTTON),
            "{when}"
        );
    }
}
