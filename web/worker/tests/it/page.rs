//! The page's end of the turns.

use std::sync::Arc;

use schunif_account::{Block, Listing, Subject, Summary};
use schunif_protocol::*;
use schunif_worker::Worker;

pub(crate) const RUNNING: &str = include_str!("../../../../examples/05-running-example.su");
pub(crate) const APPENDIX: &str = include_str!("../../../../examples/06-appendix.su");
pub(crate) const LATE_CLASH: &str = include_str!("../../../../examples/07-late-clash.su");

/// The page's end, for one text.
pub(crate) struct Page {
    pub(crate) worker: Worker,
    text: Arc<str>,
    pub(crate) parsed: Parsed,
    pub(crate) snapshot: Option<Snapshot>,
}

impl Page {
    /// A page whose search and run have ended.
    pub(crate) fn new(text: &str) -> Self {
        let (mut worker, text) = (Worker::default(), Arc::<str>::from(text));
        let turn = Turn { edit: Some(text.clone()), ..Turn::default() };
        let reply: Reply = decode(&worker.respond(&encode(&Message::Turn(turn))));
        let mut page =
            Self { worker, text, parsed: reply.parsed.unwrap(), snapshot: reply.snapshot };
        page.work(Goal { through: 16, ..Goal::default() });
        page
    }

    fn take_turn(&mut self, goal: Option<Goal>, questions: Vec<(Request, bool)>) -> Vec<Response> {
        let known = self.snapshot.as_ref().map(|it| (self.text.clone(), it.checkpoint));
        let turn = Message::Turn(Turn { known, edit: None, goal, questions, ..Turn::default() });
        let reply: Reply = decode(&self.worker.respond(&encode(&turn)));
        self.snapshot = reply.snapshot;
        reply.responses
    }

    pub(crate) fn work(&mut self, goal: Goal) {
        let has_more = |it: &Snapshot| it.phase != Phase::Done || it.checkpoint.goal != goal;
        while self.snapshot.as_ref().is_some_and(has_more) {
            self.take_turn(Some(goal), Vec::new());
        }
    }

    /// The answer that one turn gives, which may be partial.
    pub(crate) fn ask_once<Q: Question + Into<Request>>(&mut self, question: Q) -> Q::Answer {
        match &self.take_turn(None, vec![(question.into(), false)])[..] {
            [Response::New(Some(answer))] => answer.read::<Q>(),
            responses => panic!("{responses:?}"),
        }
    }

    pub(crate) fn ask<Q: Question + Into<Request>>(&mut self, question: Q) -> Q::Answer {
        let mut answers = std::iter::repeat_with(|| self.ask_once(question.clone()));
        answers.find(|answer| !Q::is_partial(answer)).unwrap()
    }

    pub(crate) fn blocks(&mut self, subject: Subject) -> Vec<Block> {
        self.ask(Tell(vec![subject])).chapters.remove(0).blocks
    }

    pub(crate) fn first_list(&mut self, subject: Subject) -> Listing {
        let Block::Lists(mut lists) = self.blocks(subject).remove(0) else { panic!("{subject:?}") };
        lists.remove(0).listing
    }

    pub(crate) fn summary(&self) -> &Summary {
        &self.snapshot.as_ref().unwrap().summary
    }

    pub(crate) fn run(&self) -> &Overview {
        self.snapshot.as_ref().unwrap().run.as_ref().unwrap()
    }
}
