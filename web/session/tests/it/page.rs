//! What the page does around the machine.

use schunif_link::Permalink;
use schunif_protocol::{Message, Question, Reply, Request, Turn, decode, encode};
use schunif_session::{Event, Machine, Move, Slot};
use schunif_worker::Worker;

pub(crate) const PLAIN: &str = "f(x, g(y)) = f(g(a), x)";
pub(crate) const RUNNING: &str = include_str!("../../../../examples/05-running-example.su");
pub(crate) const LATE_CLASH: &str = include_str!("../../../../examples/07-late-clash.su");
pub(crate) const LATE_CYCLE: &str = include_str!("../../../../examples/08-late-cycle.su");
pub(crate) const UNDECIDED: &str = include_str!("../../../../examples/16-collatz-5n.su");

#[derive(Default)]
pub(crate) struct Page {
    pub(crate) machine: Machine,
    pub(crate) worker: Worker,
    flight: Option<Turn>,
}

pub(crate) fn link(text: &str) -> Permalink {
    Permalink { text: text.into(), ..Permalink::default() }
}

pub(crate) fn reply(worker: &mut Worker, turn: Turn) -> Reply {
    decode(&worker.respond(&encode(&Message::Turn(turn))))
}

impl Page {
    /// A page that has opened `text`, and has had no reply.
    pub(crate) fn opening(text: &str) -> Self {
        let mut page = Self::default();
        page.send(Event::Opened(link(text)));
        page
    }

    /// A page whose work on `text` has ended.
    pub(crate) fn settled(text: &str) -> Self {
        let mut page = Self::opening(text);
        page.settle();
        page
    }

    pub(crate) fn send(&mut self, event: Event) {
        self.machine.handle(event);
        self.flight = self.flight.take().or_else(|| self.machine.next_turn());
    }

    pub(crate) fn go(&mut self, to: Move) {
        self.send(Event::Moved(to));
        self.settle();
    }

    pub(crate) fn type_in(&mut self, text: &str) {
        self.send(Event::Typed(text.into()));
    }

    pub(crate) fn follow(&mut self, slot: Slot, question: impl Into<Request>) {
        self.send(Event::Followed(slot, question.into()));
    }

    pub(crate) fn answer<Q: Question>(&self, slot: Slot) -> Option<Q::Answer> {
        self.machine.answer(slot).map(|answer| answer.read::<Q>())
    }

    /// Lets the worker reply to the turn in flight. Returns whether there was one.
    pub(crate) fn deliver(&mut self) -> bool {
        let Some(turn) = self.flight.take() else { return false };
        let reply = reply(&mut self.worker, turn);
        self.send(Event::Replied(Box::new(reply)));
        true
    }

    /// Has the worker panic on the turn in flight, if there is one.
    pub(crate) fn crash(&mut self) {
        if self.flight.take().is_some() {
            self.worker = Worker::default();
            self.send(Event::Crashed("a panic".into()));
        }
    }

    pub(crate) fn settle(&mut self) {
        assert!((0..10_000).any(|_| !self.deliver()), "the turns never end");
    }
}
