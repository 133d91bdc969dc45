//! One turn: catch up, read the edit, work for a slice, and answer the questions.

use std::sync::Arc;

use schunif::Problem;
use schunif_link::Permalink;
use schunif_protocol::{Effort, Goal, Message, Reply, Response, Turn, decode, encode};

use crate::list::Surveyor;
use crate::text;
use crate::work::Work;

/// Answers the messages of one playground or embed.
#[derive(Default)]
pub struct Worker {
    /// It saves catching up at each turn, and makes no difference to any snapshot or whole answer.
    work: Option<Work>,
    /// It saves reading a list at each turn, and makes no difference to any standing.
    surveyor: Option<Surveyor>,
}

impl Worker {
    /// The reply to an encoded [`Message`].
    ///
    /// # Panics
    ///
    /// If it is not one.
    pub fn respond(&mut self, message: &[u8]) -> Vec<u8> {
        match decode(message) {
            Message::Turn(turn) => encode(&self.take_turn(turn)),
            Message::Generate(recipe) => encode(&recipe.generate().map_err(|why| why.to_string())),
            Message::Pack(payload) => {
                encode(&Permalink::from_payload(&payload).ok().map(|link| link.encode()))
            }
        }
    }

    fn take_turn(&mut self, turn: Turn) -> Reply {
        let Turn { known, edit, position, survey, mut goal, notation, questions } = turn;
        let known_revision = known.as_ref().map(|(_, checkpoint)| checkpoint.revision);
        self.work = known.and_then(|(text, checkpoint)| {
            let work =
                self.work.take().filter(|work| work.checkpoint == checkpoint && work.text == text);
            work.or_else(|| Work::resume(text, checkpoint))
        });

        let mut reply = Reply::default();
        if let Some(text) = edit {
            let (parsed, problem, list) = text::read(&text, position);
            let position = parsed.list.as_ref().map_or(0, |&(_, position)| position);
            self.surveyor = self.surveyor.take().filter(|it| it.text == text);
            self.surveyor.get_or_insert_with(|| Surveyor::new(text.clone(), list));
            reply.parsed = Some(parsed);
            reply.is_new_problem = problem.is_some_and(|it| self.take_in(text, position, it));
        }
        if let Some((text, first)) = survey {
            self.surveyor = self.surveyor.take().filter(|it| it.text == text);
            let anew = || Surveyor::new(text.clone(), text.parse().ok());
            reply.standings = self.surveyor.get_or_insert_with(anew).advance(first);
        }
        if reply.is_new_problem {
            goal = Some(Goal { effort: Effort::default(), ..goal.unwrap_or_default() });
        }
        let Some(work) = &mut self.work else {
            return Reply {
                responses: questions.iter().map(|_| Response::New(None)).collect(),
                ..reply
            };
        };
        work.set_notation(notation);
        goal.inspect(|&goal| work.advance(goal));

        let is_same_revision = known_revision == Some(work.checkpoint.revision);
        let responses = questions.into_iter().map(|(question, is_answered)| {
            match is_answered && is_same_revision {
                true => Response::Unchanged,
                false => Response::New(question.put_to(work)),
            }
        });
        Reply { responses: responses.collect(), snapshot: Some(work.snapshot()), ..reply }
    }

    /// Returns whether `problem` is new. A change to comments or spacing keeps the findings.
    fn take_in(&mut self, text: Arc<str>, position: usize, problem: Problem) -> bool {
        let revision = self.work.as_ref().map_or(0, |work| work.checkpoint.revision + 1);
        let new = match &mut self.work {
            Some(work) => work.findings.reread(problem),
            None => Some(problem),
        };
        let is_new = new.is_some();
        if let Some(problem) = new {
            // The old findings may be large, so they go first.
            self.work = None;
            self.work = Some(Work::new(text.clone(), problem));
        }
        if let Some(work) = &mut self.work {
            (work.text, work.checkpoint.revision) = (text, revision);
            work.checkpoint.position = position;
        }
        is_new
    }
}
