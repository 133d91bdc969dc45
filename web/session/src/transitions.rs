//! The transitions.
//!
//! One turn is in flight at a time, and its reply is taken whole or not at all. So whatever the
//! reader does meanwhile, the snapshot and the answers on show come from one moment of the worker's.

use std::sync::Arc;

use schunif::BindingNotation;
use schunif_account::Practice;
use schunif_link::{Attempted, Permalink, Progress};
use schunif_protocol::{Effort, Reply, Request, Turn};

use crate::answers::Slot;
use crate::machine::{Flight, Machine};
use crate::place::{Move, Place};
use crate::status::Freshness;
use crate::view::View;

/// Something that the reader, the page or the worker does.
#[derive(Debug)]
pub enum Event {
    /// A link, an example or a file has been opened.
    Opened(Permalink),
    /// The reader has edited the text into this.
    Typed(Arc<str>),
    /// The reader has gone to another place.
    Moved(Move),
    /// A presentation of this problem begins. If it has not been stepped, that is with the problem as written.
    Presented,
    /// The reader has chosen this notation, now or on an earlier visit.
    ChoseNotation(BindingNotation),
    /// The reader has stopped the search and the run.
    Stopped,
    /// The reader wants the search to go on: where it was stopped, or else with twice the budget.
    SearchedFurther,
    /// The same for the run.
    RanFurther,
    /// The reader has stopped the work on the other problems of the list, or lets it go on.
    StoppedSurvey(bool),
    /// The student has typed or chosen this, in the field of their answer at this position.
    Filled(usize, String),
    /// The student has made a move, or taken one back, and these are the moves now.
    Practised(Practice),
    /// The student has made an attempt at the exercise.
    Attempted(Attempted),
    /// The student had come so far with what has just been opened.
    Resumed(Progress),
    /// A view wants the answer to this question, under every revision.
    Followed(Slot, Request),
    /// A button wants the answer to this question once, when the work that it needs is done. A text with errors gives none.
    Ordered(Slot, Request),
    /// The slot no longer has a question.
    Released(Slot),
    /// The worker has replied to the turn in flight.
    Replied(Box<Reply>),
    /// The worker has panicked on that turn, with this message.
    Crashed(String),
}

impl Machine {
    /// Takes one step. Afterwards there may be a [turn](Self::next_turn) to send.
    pub fn handle(&mut self, event: Event) {
        match event {
            Event::Opened(permalink) => self.open(permalink),
            Event::Typed(_) if self.is_locked() => {}
            Event::Typed(text) => {
                let edited = self.edited_problem(&text);
                self.edit(text);
                edited.into_iter().for_each(|position| self.choose(position));
            }
            Event::Moved(Move::Problem(position)) => self.choose(position),
            Event::Moved(to) => self.go(to),
            Event::Presented => {
                let Place { instance, view, detail, .. } = self.place;
                if (instance, view, detail.step) == (0, View::Run, None) {
                    self.go(Move::Begin(View::Run));
                }
            }
            Event::ChoseNotation(notation) => {
                (self.chosen, self.linked, self.own_notation) = (notation, None, None);
            }
            Event::StoppedSurvey(is_stopped) => self.is_survey_stopped = is_stopped,
            Event::Stopped => self.is_stopped = true,
            Event::SearchedFurther => {
                let factor = if self.has_search_left() { 1 } else { 2 };
                self.effort.search = self.effort.search.saturating_mul(factor);
                self.is_stopped = false;
            }
            Event::RanFurther => {
                self.is_stopped = false;
                let factor = if self.is_running() { 1 } else { 2 };
                self.effort.run = self.effort.run.saturating_mul(factor);
            }
            Event::Filled(field, text) => self.fill(field, text),
            Event::Practised(Practice { task, instance, moves }) => {
                self.moves.insert((task, instance), moves);
            }
            Event::Attempted(attempted) => self.count(attempted),
            Event::Resumed(progress) => {
                self.opening.progress.insert(self.position, progress.clone());
                self.resume(progress);
            }
            Event::Followed(slot, question) => self.answers.follow(slot, question),
            Event::Ordered(slot, _) if self.freshness() == Freshness::Broken => {
                self.answers.release(slot);
            }
            Event::Ordered(slot, question) => self.answers.order(slot, question),
            Event::Released(slot) => self.answers.release(slot),
            Event::Replied(reply) => {
                if let Some(flight) = self.land() {
                    self.take_in(flight, *reply);
                }
            }
            Event::Crashed(message) => {
                if let Some(flight) = self.land() {
                    self.forget();
                    (self.place, self.home) = (self.place.start(), None);
                    self.crash = (flight.text == self.text).then_some(message);
                }
            }
        }
    }

    /// What to send to the worker now, if anything. It is then in flight until its reply or a crash.
    pub fn next_turn(&mut self) -> Option<Turn> {
        if self.flight.is_some() || self.crash.is_some() {
            return None;
        }
        let orders = self.answers.pending_orders().filter(|(_, order)| self.is_ready_for(order));
        let ready: Vec<_> = orders.map(|(slot, _)| slot).collect();
        let has_order = !ready.is_empty();
        let edit = self.is_behind().then(|| self.text.clone());
        let surveyed = self.next_standing().filter(|_| !has_order);
        let is_idle = edit.is_none() && surveyed.is_none() && !has_order;
        if is_idle && !self.is_working() && !self.has_words_pending() {
            return None;
        }
        let (asked, questions) = self.answers.send(&ready);
        self.flight = Some(Flight { text: self.text.clone(), asked, surveyed, is_obsolete: false });
        // The run waits for an order, so that an export does not crawl beside it.
        let goal = (!self.is_stopped && !has_order).then(|| self.goal());
        let known = self.known.as_ref().map(|(text, snapshot)| (text.clone(), snapshot.checkpoint));
        let (position, survey) = (self.position, surveyed.map(|first| (self.text.clone(), first)));
        Some(Turn { known, edit, position, survey, goal, notation: self.notation(), questions })
    }

    fn open(&mut self, permalink: Permalink) {
        // The editor knows only one kind of line break.
        let text = permalink.text.replace("\r\n", "\n").replace('\r', "\n");
        self.survey.take_if(|(listed, _)| **listed != text);
        if *self.text != text || self.position != permalink.position {
            self.leave();
        }
        self.edit(text.into());
        (self.position, self.own_notation) = (permalink.position, None);
        (self.place, self.home) = (Place::of(&permalink), None);
        (self.furthest, self.linked) = (self.place.instance, permalink.notation);
        self.assign(
            permalink.exercise,
            Progress { moves: permalink.moves.clone(), ..Progress::default() },
        );
        self.open_list(permalink);
    }

    /// Goes to the problem at `position` in the list.
    fn choose(&mut self, position: usize) {
        if position != self.position && self.survey().is_some_and(|it| position < it.count()) {
            let progress = self.progress();
            self.opening.progress.insert(self.position, progress);
            self.leave();
            (self.position, self.crash) = (position, None);
            self.arrive(None);
        }
    }

    /// Leaves the problem on show, so that nothing of it is taken for the next.
    fn leave(&mut self) {
        self.forget();
        self.flight.iter_mut().for_each(|flight| flight.is_obsolete = true);
    }

    fn edit(&mut self, text: Arc<str>) {
        self.is_survey_stopped &= self.text == text;
        (self.text, self.crash) = (text, None);
        self.answers.cancel_orders();
    }

    fn go(&mut self, to: Move) {
        (self.place, self.home) = (self.place.after(to), None);
        let earlier = if matches!(to, Move::Jump(_)) { 0 } else { self.furthest };
        self.furthest = earlier.max(self.place.instance);
    }

    /// Forgets all that the worker has said.
    fn forget(&mut self) {
        self.read = None;
        self.forget_problem();
    }

    /// The same, but for what it has made of the text.
    fn forget_problem(&mut self) {
        self.known = None;
        self.answers.cancel_orders();
        self.answers.outdate();
        self.begin_problem();
    }

    fn begin_problem(&mut self) {
        self.problem += 1;
        self.moves.clear();
        (self.effort, self.is_stopped) = (Effort::default(), false);
    }

    /// Ends the flight, and returns it unless its reply is to be dropped.
    fn land(&mut self) -> Option<Flight> {
        self.flight.take().filter(|flight| !flight.is_obsolete)
    }

    fn take_in(
        &mut self,
        flight: Flight,
        Reply { parsed, is_new_problem, snapshot, standings, responses }: Reply,
    ) {
        let is_read_as_problem = parsed.as_ref().is_some_and(|parsed| parsed.is_problem);
        if let Some(mut parsed) = parsed {
            self.take_in_list(&flight.text, parsed.list.take());
            // What was ordered for this text must not be answered for an earlier one.
            if !parsed.is_problem && flight.text == self.text {
                self.answers.cancel_orders();
            }
            self.read = Some((flight.text.clone(), Arc::new(parsed)));
        }
        self.take_in_standings(flight.surveyed, standings);
        // The last problem that could be read may be another of the list, and must not stand under this one's name.
        if self.survey.is_some()
            && self.known.is_some()
            && self.parsed().is_some_and(|it| !it.is_problem)
        {
            return self.forget_problem();
        }
        if let Some(new) = snapshot {
            let (old_text, old) = self.known.take().unzip();
            if old.as_ref().is_none_or(|old| old.checkpoint.revision != new.checkpoint.revision) {
                self.answers.outdate();
            }
            if let Some(old) = old.filter(|_| is_new_problem) {
                self.begin_problem();
                self.carry_place(&old.statement, &new.statement);
            }
            let text = old_text.filter(|_| !is_read_as_problem).unwrap_or(flight.text);
            self.known = Some((text, Arc::new(new)));
        }
        self.answers.take_in(flight.asked, responses);
        self.settle_place();
        self.settle_standing();
    }
}
