//! The exercise that is set, and what the student has done by hand.
//!
//! An exercise is about the text that it was set on, which is locked until it ends. It ends once.

use schunif::{ProblemList, Style, outline};
use schunif_account::{Finding, Practice};
use schunif_link::{Attempted, Exercise, Permalink, Progress};

use crate::machine::{Assignment, Machine};
use crate::place::Place;
use crate::view::{Section, View};

impl Machine {
    /// What the reader is asked about the present text, if anything.
    pub fn exercise(&self) -> Option<Exercise> {
        self.assignment().map(|it| it.exercise)
    }

    /// A number that changes whenever something is opened.
    pub fn opened(&self) -> u64 {
        self.opened
    }

    /// The place that the exercise asks about.
    pub fn posed(&self) -> Place {
        self.assignment().map_or(self.place, |it| it.place)
    }

    /// Whether the exercise has yet to end. Till then the answer is hidden.
    pub fn is_held_back(&self) -> bool {
        self.assignment().is_some_and(|it| it.ended.is_none())
    }

    /// Whether the text is locked. An edit would end all exercises on it, and show their answers.
    pub fn is_locked(&self) -> bool {
        self.is_held_back() || self.score().is_open()
    }

    /// How far the student has come.
    pub fn progress(&self) -> Progress {
        let (attempts, ended) = self.assignment().map_or((0, None), |it| (it.attempts, it.ended));
        let moves = self.practice().map(|it| it.moves).unwrap_or_default();
        Progress { ended, attempts, moves, fields: self.fields.clone() }
    }

    /// What is being done by hand, in the exercise or else in the view on show.
    pub fn practice(&self) -> Option<Practice> {
        let (task, instance) = match self.exercise() {
            Some(Exercise::ByHand(task)) => (task, self.posed().instance),
            _ => (self.menu().shown.task()?, self.place.instance),
        };
        let moves = self.moves.get(&(task, instance)).cloned().unwrap_or_default();
        Some(Practice { task, instance, moves })
    }

    /// The link that sets `exercise` on the present problem, or else none. Neither the reader's place
    /// nor their comments go into a new exercise, since either may give the answer away.
    pub fn permalink_as(&self, exercise: Option<Exercise>) -> Permalink {
        let shown = self.permalink();
        let Place { instance, compare, .. } = self.at_question();
        let start = Place::default();
        let is_new = exercise.is_some() && exercise != shown.exercise;
        let position = if is_new { 0 } else { self.position };
        let (text, place) = match exercise {
            None if shown.exercise.is_none() => return Permalink { done: Vec::new(), ..shown },
            None => (shown.text, self.place),
            _ if !is_new && self.survey().is_some() => (shown.text, self.opening.place),
            _ if !is_new => (shown.text, self.posed()),
            Some(Exercise::Verdict) => (self.without_comments(), start),
            Some(Exercise::Mu) => (self.without_comments(), Place { compare, ..start }),
            Some(_) => (self.without_comments(), Place { instance, ..start }),
        };
        Permalink { exercise, position, notation: shown.notation, ..place.link_to(text) }
    }

    /// The reader's place, but with the instances that the exercise asks about.
    pub(crate) fn at_question(&self) -> Place {
        match self.exercise() {
            None | Some(Exercise::Verdict) => self.place,
            Some(Exercise::Mu) => Place { compare: self.posed().compare, ..self.place },
            Some(_) => Place { instance: self.posed().instance, ..self.place },
        }
    }

    fn assignment(&self) -> Option<&Assignment> {
        self.assignment.as_ref().filter(|it| it.text == self.text)
    }

    /// Sets `exercise` on the text and the place that are on show, and goes on from `progress`.
    pub(crate) fn assign(&mut self, exercise: Option<Exercise>, progress: Progress) {
        let (text, place) = (self.text.clone(), self.place);
        let assign = |exercise| Assignment { exercise, text, place, attempts: 0, ended: None };
        (self.assignment, self.fields) = (exercise.map(assign), Vec::new());
        self.opened += 1;
        self.moves.clear();
        self.resume(progress);
    }

    pub(crate) fn resume(&mut self, Progress { ended, attempts, moves, fields }: Progress) {
        self.fields = fields;
        if let Some(assignment) = &mut self.assignment {
            (assignment.attempts, assignment.ended) = (attempts, ended);
        }
        if let Some(Practice { task, instance, .. }) = self.practice() {
            self.moves.insert((task, instance), moves);
        }
        if ended.is_some() && self.place == self.posed() {
            self.show_answer();
        }
    }

    pub(crate) fn fill(&mut self, field: usize, text: String) {
        self.fields.resize(self.fields.len().max(field + 1), String::new());
        self.fields[field] = text;
    }

    pub(crate) fn count(&mut self, attempted: Attempted) {
        let is_open = self.is_held_back();
        let Some(assignment) = self.assignment.as_mut().filter(|_| is_open) else { return };
        assignment.attempts += u32::from(attempted != Attempted::GaveUp);
        if attempted != Attempted::Wrong {
            assignment.ended = Some(attempted);
            if self.survey.is_some() {
                let done = &mut self.opening.done;
                done.resize(done.len().max(self.position + 1), None);
                done[self.position] = Some(attempted);
            }
            self.show_answer();
        }
    }

    /// Goes to the view that has the answer. The stores of a problem that fails may look harmless.
    fn show_answer(&mut self) {
        let holds = self.snapshot().is_some_and(|it| it.summary.finding == Finding::Unifiable);
        let view = match (self.exercise(), self.place.view) {
            (Some(Exercise::Mu), _) => View::Mu,
            (Some(Exercise::Unifier), _) => View::Unfolded,
            (Some(Exercise::Verdict), view) if view.section() == Section::Watch && !holds => {
                View::Failure
            }
            (_, view) => view,
        };
        (self.place, self.home) = (Place { view, ..self.at_question() }, None);
    }

    /// The text without its comments, and without the lines that held nothing else. A list keeps the
    /// headings and the options of its problems.
    fn without_comments(&self) -> String {
        let text = &*self.text;
        let list = self.survey().and_then(|_| text.parse::<ProblemList>().ok());
        let highlights =
            list.as_ref().map_or_else(|| outline(text), ProblemList::outline).highlights;
        let (mut kept, mut done) = (String::new(), 0);
        for comment in highlights.iter().filter(|it| it.style == Style::Comment) {
            kept += text[done..comment.span.start].trim_end_matches([' ', '\t']);
            done = comment.span.end;
            match text[done..].chars().next() {
                Some('\n') if kept.is_empty() || kept.ends_with('\n') => done += 1,
                Some('\n') | None => {}
                Some(_) => kept.push(' '),
            }
        }
        (kept + &text[done..]).trim_end().into()
    }
}
