//! The questions that the page has, and their answers under the present revision.
//!
//! A view *follows* its question, which is asked again under each new revision. A button *orders*
//! its answer, which is given once, and goes with the revision or the text that it was about.

use std::collections::BTreeMap;

use schunif_protocol::{Answer, Request, Response};

/// Whoever has a question. Each has one at a time.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Slot(pub u64);

#[derive(Debug)]
struct Wish {
    question: Request,
    is_order: bool,
    /// Whether it has been in a turn. An earlier order's reply may be about another text.
    is_sent: bool,
    /// The question that was last answered, which a view may since have changed, and the answer.
    answered: Option<(Request, Option<Answer>)>,
}

impl Wish {
    fn answer(&self) -> Option<&Answer> {
        self.answered.as_ref()?.1.as_ref()
    }

    fn is_pending(&self) -> bool {
        let is_asked = self.answered.as_ref().is_some_and(|(asked, _)| *asked == self.question);
        !is_asked || self.answer().is_some_and(|answer| answer.is_partial)
    }
}

/// The questions of a turn, each with its slot.
pub(crate) type Asked = Vec<(Slot, Request)>;

#[derive(Debug, Default)]
pub(crate) struct Answers(BTreeMap<Slot, Wish>);

impl Answers {
    /// The answer to the slot's last question stays until this one has its own.
    pub(crate) fn follow(&mut self, slot: Slot, question: Request) {
        let answered = self.0.remove(&slot).and_then(|wish| wish.answered);
        self.0.insert(slot, Wish { question, is_order: false, is_sent: false, answered });
    }

    pub(crate) fn order(&mut self, slot: Slot, question: Request) {
        self.0.insert(slot, Wish { question, is_order: true, is_sent: false, answered: None });
    }

    pub(crate) fn release(&mut self, slot: Slot) {
        self.0.remove(&slot);
    }

    pub(crate) fn cancel_orders(&mut self) {
        self.0.retain(|_, wish| !wish.is_order);
    }

    /// Drops every answer, because its revision is over.
    pub(crate) fn outdate(&mut self) {
        self.0.retain(|_, wish| !wish.is_order || wish.is_pending());
        self.0.values_mut().for_each(|wish| wish.answered = None);
    }

    pub(crate) fn get(&self, slot: Slot) -> Option<&Answer> {
        self.0.get(&slot)?.answer()
    }

    pub(crate) fn is_pending(&self, slot: Slot) -> bool {
        self.0.get(&slot).is_some_and(Wish::is_pending)
    }

    pub(crate) fn is_any_view_pending(&self) -> bool {
        self.0.values().any(|wish| !wish.is_order && wish.is_pending())
    }

    pub(crate) fn pending_orders(&self) -> impl Iterator<Item = (Slot, &Request)> {
        let orders = self.0.iter().filter(|(_, wish)| wish.is_order && wish.is_pending());
        orders.map(|(&slot, wish)| (slot, &wish.question))
    }

    /// What a turn asks, with whether each has its answer already. Of the orders, it has `ready`.
    pub(crate) fn send(&mut self, ready: &[Slot]) -> (Asked, Vec<(Request, bool)>) {
        let sent = self.0.iter_mut().filter(|(slot, wish)| !wish.is_order || ready.contains(slot));
        let questions = sent.map(|(&slot, wish)| {
            wish.is_sent = true;
            let is_answered = !wish.is_pending() && wish.answer().is_some();
            ((slot, wish.question.clone()), (wish.question.clone(), is_answered))
        });
        questions.unzip()
    }

    pub(crate) fn take_in(&mut self, asked: Asked, responses: Vec<Response>) {
        for ((slot, question), response) in asked.into_iter().zip(responses) {
            let wish = self.0.get_mut(&slot).filter(|wish| !wish.is_order || wish.is_sent);
            if let (Some(wish), Response::New(answer)) = (wish, response) {
                wish.answered = Some((question, answer));
            }
        }
    }
}
