//! The state, and what follows from it.

use std::collections::BTreeMap;
use std::sync::Arc;

use schunif::{BindingNotation, Run};
use schunif_account::{Made, Survey, Task};
use schunif_link::{Attempted, Exercise, Permalink, Progress};
use schunif_protocol::{Answer, Effort, Goal, Parsed, Phase, Request, Snapshot};

use crate::answers::{Answers, Asked, Slot};
use crate::place::Place;

/// What the machine remembers of the turn in flight.
#[derive(Debug)]
pub(crate) struct Flight {
    /// The text when the turn was sent.
    pub(crate) text: Arc<str>,
    pub(crate) asked: Asked,
    /// The first standing that it asks for, if any.
    pub(crate) surveyed: Option<usize>,
    /// Whether something else has been opened since.
    pub(crate) is_obsolete: bool,
}

/// A place, and the problem in which it last existed, printed.
#[derive(Debug)]
pub(crate) struct Home {
    pub(crate) problem: String,
    pub(crate) place: Place,
    /// Whether the place has been carried over to the present problem, which may not have it.
    pub(crate) is_carried: bool,
}

/// An exercise as it was set, and how it has gone.
#[derive(Debug)]
pub(crate) struct Assignment {
    pub(crate) exercise: Exercise,
    pub(crate) text: Arc<str>,
    /// Its question stays about this place, wherever the reader goes.
    pub(crate) place: Place,
    pub(crate) attempts: u32,
    pub(crate) ended: Option<Attempted>,
}

/// How a text was opened. If it is a list, each of its problems begins from this.
#[derive(Debug, Default)]
pub(crate) struct Opening {
    pub(crate) text: Arc<str>,
    /// The exercise on each problem that has none of its own.
    pub(crate) exercise: Option<Exercise>,
    pub(crate) place: Place,
    /// How each exercise has ended, from the first.
    pub(crate) done: Vec<Option<Attempted>>,
    /// How far the student had come with each problem when they last left it.
    pub(crate) progress: BTreeMap<usize, Progress>,
    /// Whether the text has yet to be read, so that the options of its problem are not known.
    pub(crate) is_pending: bool,
}

/// The state of one playground or embed.
#[derive(Debug, Default)]
pub struct Machine {
    pub(crate) text: Arc<str>,
    /// Which problem is on show, if the text is a list.
    pub(crate) position: usize,
    pub(crate) opening: Opening,
    pub(crate) place: Place,
    /// Where the reader was before their edits, until a problem is known to have that place.
    pub(crate) home: Option<Home>,
    /// The latest instance that the reader has been to.
    pub(crate) furthest: u64,
    /// How many links, examples and files have been opened.
    pub(crate) opened: u64,
    pub(crate) assignment: Option<Assignment>,
    /// What the fields of the student's answer hold.
    pub(crate) fields: Vec<String>,
    /// What has been done by hand on this problem, for each task and the instance at which it began.
    pub(crate) moves: BTreeMap<(Task, u64), Vec<Made>>,
    pub(crate) effort: Effort,
    pub(crate) is_stopped: bool,
    /// The notation that the reader has chosen.
    pub(crate) chosen: BindingNotation,
    /// The notation of the link on show. It holds until the reader chooses again.
    pub(crate) linked: Option<BindingNotation>,
    /// The notation that a problem of a list asks for. It holds likewise.
    pub(crate) own_notation: Option<BindingNotation>,
    pub(crate) is_survey_stopped: bool,

    /// The last text that was read.
    pub(crate) read: Option<(Arc<str>, Arc<Parsed>)>,
    /// The last text that was read, with the verdicts so far, if it is a list.
    pub(crate) survey: Option<(Arc<str>, Survey)>,
    /// The last text that was a problem.
    pub(crate) known: Option<(Arc<str>, Arc<Snapshot>)>,
    /// How many problems there have been before that one.
    pub(crate) problem: u64,
    pub(crate) answers: Answers,
    pub(crate) crash: Option<String>,
    pub(crate) flight: Option<Flight>,
}

impl Machine {
    /// The text.
    pub fn text(&self) -> &Arc<str> {
        &self.text
    }

    /// The reader's place.
    pub fn place(&self) -> Place {
        self.place
    }

    /// How bindings are to be written.
    pub fn notation(&self) -> BindingNotation {
        self.own_notation.or(self.linked).unwrap_or(self.chosen)
    }

    /// What was made of the last text that was read.
    pub fn parsed(&self) -> Option<&Arc<Parsed>> {
        self.read.as_ref().map(|(_, parsed)| parsed)
    }

    /// All that is known of the last text that was a problem.
    pub fn snapshot(&self) -> Option<&Arc<Snapshot>> {
        self.known.as_ref().map(|(_, snapshot)| snapshot)
    }

    /// A number that changes with the problem, and with nothing else.
    pub fn problem(&self) -> u64 {
        self.problem
    }

    /// The answer that `slot` has under the snapshot's revision.
    pub fn answer(&self, slot: Slot) -> Option<&Answer> {
        self.answers.get(slot)
    }

    /// Whether `slot` is waiting for an answer, or for the rest of one.
    pub fn is_pending(&self, slot: Slot) -> bool {
        self.answers.is_pending(slot)
    }

    /// Whether a view has asked something, and has had no reply yet.
    pub fn is_view_pending(&self) -> bool {
        self.crash.is_none() && self.answers.is_any_view_pending()
    }

    /// Whether the reader has stopped the work on this problem.
    pub fn is_stopped(&self) -> bool {
        self.is_stopped
    }

    /// Whether the search is under way.
    pub fn is_searching(&self) -> bool {
        !self.is_stopped && self.has_search_left()
    }

    /// Whether the run is under way, or may be about to go further.
    pub fn is_running(&self) -> bool {
        let is_unfinished = |snapshot: &Arc<Snapshot>| {
            let (done, goal) = (snapshot.checkpoint.goal, self.goal());
            let has_more = done.effort.run < goal.effort.run || done.through < goal.through;
            snapshot.run.as_ref().is_some_and(|run| run.is_busy || has_more)
        };
        !self.is_stopped && self.snapshot().is_some_and(is_unfinished)
    }

    /// Whether the verdict, the end of the run or a view is still to come.
    pub fn is_busy(&self) -> bool {
        let is_untold =
            self.is_working() && self.snapshot().is_some_and(|it| it.phase < Phase::Extending);
        let is_waiting = self.is_behind() || self.has_words_pending();
        self.crash.is_none() && (is_waiting || is_untold || self.is_searching())
    }

    /// The last instance on the timeline. It takes in the furthest store that was visited, and so
    /// never shrinks under the slider.
    pub fn horizon(&self) -> u64 {
        let Some(snapshot) = self.snapshot() else { return 0 };
        let visited = self.furthest.min(snapshot.checkpoint.reached.saturating_sub(1));
        snapshot.run.as_ref().map_or(0, |run| run.horizon.max(visited))
    }

    /// The link to all that is on show.
    pub fn permalink(&self) -> Permalink {
        let chosen = Some(self.chosen).filter(|&it| it != BindingNotation::default());
        Permalink {
            position: self.position,
            done: self.opening().map(|it| it.done.clone()).unwrap_or_default(),
            exercise: self.linked_exercise(),
            moves: self.practice().map(|it| it.moves).unwrap_or_default(),
            notation: self.linked.or(chosen),
            ..self.linked_place().link_to(self.text.to_string())
        }
    }

    pub(crate) fn is_behind(&self) -> bool {
        self.read.as_ref().is_none_or(|(text, _)| *text != self.text)
    }

    /// Whether a view has had no reply, or what is on show is in another notation than is wanted.
    pub(crate) fn has_words_pending(&self) -> bool {
        self.answers.is_any_view_pending()
            || self.snapshot().is_some_and(|it| it.checkpoint.notation != self.notation())
    }

    /// Whether the search has no verdict, and has not spent its budget.
    pub(crate) fn has_search_left(&self) -> bool {
        self.snapshot().is_some_and(|snapshot| {
            let has_more = snapshot.checkpoint.goal.effort.search < self.effort.search;
            matches!(snapshot.phase, Phase::Searching(_))
                || has_more && !snapshot.summary.finding.is_decided()
        })
    }

    pub(crate) fn goal(&self) -> Goal {
        // With the next store at hand, a step forward never finds the end of what is known.
        let posed = self.posed().instances();
        let wanted = self.place.instances().chain(posed).map(|instance| instance + 1);
        let wanted = wanted.chain(self.answers.pending_orders().map(|(_, order)| order.needs()));
        let through = wanted.filter(|&instance| instance <= Run::LAST_INSTANCE + 1).max();
        Goal { effort: self.effort, through: through.unwrap_or(0) }
    }

    /// Whether the work that `order` needs is done, or will not be.
    pub(crate) fn is_ready_for(&self, order: &Request) -> bool {
        let Some(snapshot) = self.snapshot().filter(|_| !self.is_behind()) else { return false };
        let is_told =
            snapshot.phase >= Phase::Extending && snapshot.checkpoint.goal.effort == self.effort;
        let has_stores = order.needs() < snapshot.checkpoint.reached || !self.is_running();
        self.is_stopped || is_told && has_stores
    }

    /// Whether another slice is wanted.
    pub(crate) fn is_working(&self) -> bool {
        let is_unfinished =
            |it: &Arc<Snapshot>| it.phase != Phase::Done || it.checkpoint.goal != self.goal();
        !self.is_stopped && self.snapshot().is_some_and(is_unfinished)
    }
}
