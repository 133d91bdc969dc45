//! Questions to the worker, with their answers in their own types.
//!
//! An answer is only ever that of the snapshot on show, so no component has to forget one.

use std::sync::Arc;
use std::sync::atomic::{AtomicU64, Ordering};

use leptos::prelude::*;
use schunif_protocol::{Question, Request};
use schunif_session::{Event, Slot};

use super::lasting::lasting;
use super::session::Session;

/// The answer to a question of type `Q`, while there is one.
type Answer<Q> = Memo<Option<Arc<<Q as Question>::Answer>>>;

impl Session {
    /// Follows the answer to `question`, which may change at any time.
    pub(crate) fn follow<Q: Question + Into<Request>>(
        self,
        question: impl Fn() -> Option<Q> + Send + Sync + 'static,
    ) -> Answer<Q> {
        let (slot, question) = (self.slot(), Memo::new(move |_| question()));
        Effect::new(move || {
            let event = question.get().map(|question| Event::Followed(slot, question.into()));
            self.send(event.unwrap_or(Event::Released(slot)));
        });
        self.answer::<Q>(slot)
    }

    /// A slot that lasts as long as the calling component.
    fn slot(self) -> Slot {
        static NEXT: AtomicU64 = AtomicU64::new(0);
        let slot = Slot(NEXT.fetch_add(1, Ordering::Relaxed));
        on_cleanup(move || self.send(Event::Released(slot)));
        slot
    }

    fn answer<Q: Question>(self, slot: Slot) -> Answer<Q> {
        let bytes = self.select(move |machine| machine.answer(slot).cloned());
        Memo::new(move |_| bytes.read().as_ref().map(|answer| Arc::new(answer.read::<Q>())))
    }
}

/// What a button asks once. An edit cancels it.
pub(crate) struct Errand<Q: Question> {
    session: Session,
    slot: Slot,
    /// The answer, or as much of it as there is.
    pub(crate) answer: Answer<Q>,
    pub(crate) is_pending: Signal<bool>,
    /// Whether it has been under way for a moment.
    pub(crate) is_slow: Signal<bool>,
}

impl<Q: Question> Clone for Errand<Q> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<Q: Question> Copy for Errand<Q> {}

impl<Q: Question + Into<Request>> Errand<Q> {
    /// `on_answer` hears of each whole answer, once.
    pub(crate) fn new(session: Session, on_answer: impl Fn(&Q::Answer) + 'static) -> Self {
        let slot = session.slot();
        let answer = session.answer::<Q>(slot);
        Effect::new(move || {
            if let Some(answer) = answer.get().filter(|answer| !Q::is_partial(answer)) {
                untrack(|| on_answer(&answer));
            }
        });
        let is_pending = session.select(move |machine| machine.is_pending(slot));
        Self { session, slot, answer, is_pending, is_slow: lasting(is_pending) }
    }

    pub(crate) fn order(self, question: Q) {
        self.session.send(Event::Ordered(self.slot, question.into()));
    }

    pub(crate) fn cancel(self) {
        self.session.send(Event::Released(self.slot));
    }
}
