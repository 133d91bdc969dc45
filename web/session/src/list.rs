//! A text that is a list: the problem on show, the verdicts of all, and the exercise on each.
//!
//! All else in the machine is about the one problem on show. To go to another is like opening it.

use std::collections::BTreeMap;
use std::ops::Range;
use std::sync::Arc;

use schunif::Group;
use schunif_account::{Finding, Standing, Survey, Task};
use schunif_link::{Attempted, Exercise, Permalink, Progress};

use crate::machine::{Machine, Opening};
use crate::place::Place;

/// What the list shows of one problem.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Tile {
    /// It has not been tried yet.
    Untried,
    /// It is an exercise that has yet to end, so its verdict is held back.
    ToDo,
    /// This is its standing.
    Told(Standing),
    /// It is an exercise that has ended so.
    Done(Attempted),
}

/// How many problems of a list are exercises, and how those have gone.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Score {
    /// All of them.
    pub exercises: usize,
    /// Those that have ended.
    pub ended: usize,
    /// Those that are solved.
    pub solved: usize,
}

impl Score {
    /// Whether an exercise has yet to end.
    pub fn is_open(self) -> bool {
        self.ended < self.exercises
    }
}

impl Machine {
    /// The problems of the last text that was read, if that is a list.
    pub fn survey(&self) -> Option<&Survey> {
        self.survey.as_ref().map(|(_, survey)| survey)
    }

    /// That text, and the same.
    pub fn surveyed(&self) -> Option<(&str, &Survey)> {
        self.survey.as_ref().map(|(text, survey)| (&**text, survey))
    }

    /// Which of them is on show.
    pub fn position(&self) -> usize {
        self.position
    }

    /// What that one is called.
    pub fn title(&self) -> Option<String> {
        Some(self.survey()?.group(self.position)?.title(self.position))
    }

    /// Whether the survey is of an earlier text.
    pub fn is_survey_stale(&self) -> bool {
        self.survey.as_ref().is_some_and(|(text, _)| *text != self.text)
    }

    /// Whether the reader has stopped the survey.
    pub fn is_survey_stopped(&self) -> bool {
        self.is_survey_stopped
    }

    /// What the list shows of the problem at `position`.
    pub fn tile(&self, position: usize) -> Tile {
        let Some(survey) = self.survey() else { return Tile::Untried };
        let is_exercise = survey.group(position).is_some_and(|it| self.has_exercise(it));
        match (self.opening.done.get(position), survey.standings.get(position)) {
            (_, Some(standing)) if !is_exercise || standing.finding.is_err() => {
                Tile::Told(standing.clone())
            }
            _ if !is_exercise => Tile::Untried,
            (Some(&Some(ended)), _) => Tile::Done(ended),
            _ => Tile::ToDo,
        }
    }

    /// How far the student has come with the list.
    pub fn score(&self) -> Score {
        let groups = self.survey().into_iter().flat_map(|survey| survey.groups.iter());
        let mut score = Score::default();
        for Range { start, end } in
            groups.filter(|it| self.has_exercise(it)).map(|it| it.positions.clone())
        {
            score.exercises += end - start;
            for &ended in self.opening.done.iter().take(end).skip(start).flatten() {
                score.ended += 1;
                score.solved += usize::from(ended == Attempted::Right);
            }
        }
        score
    }

    /// The exercises that each problem tried so far allows, if the text is a list. Which stores have
    /// a μ is not known of them.
    pub fn exercises_for_all(&self) -> Option<Vec<Exercise>> {
        let standings = &self.survey()?.standings;
        let allows = |exercise, it: &Standing| match (exercise, &it.finding) {
            (Exercise::Mu, _) | (_, Err(_)) => false,
            (Exercise::Verdict, Ok(finding)) => finding.is_decided(),
            (Exercise::ByHand(Task::Unfold | Task::Store), _) => !it.is_plain,
            _ => true,
        };
        let is_allowed = |&exercise: &Exercise| standings.iter().all(|it| allows(exercise, it));
        Some(Exercise::ALL.into_iter().filter(is_allowed).collect())
    }

    /// The problems before and after the one on show.
    pub fn neighbours(&self) -> [Option<usize>; 2] {
        let count = self.survey().map_or(0, Survey::count);
        [-1, 1].map(|by| self.position.checked_add_signed(by).filter(|&it| it < count))
    }

    /// The exercise of the link to what is on show. A problem of a list may have another of its own.
    pub fn linked_exercise(&self) -> Option<Exercise> {
        if self.survey.is_some() { self.opening()?.exercise } else { self.exercise() }
    }

    /// The place of that link. On a sheet, its instances are those that each problem is asked about.
    pub(crate) fn linked_place(&self) -> Place {
        match self.linked_exercise().filter(|_| self.survey.is_some()) {
            None | Some(Exercise::Verdict) => self.at_question(),
            Some(_) => Place {
                instance: self.opening.place.instance,
                compare: self.opening.place.compare,
                ..self.place
            },
        }
    }

    /// There is none once the text has been edited, so no option locks it under its writer's hands.
    pub(crate) fn opening(&self) -> Option<&Opening> {
        Some(&self.opening).filter(|it| it.text == self.text)
    }

    fn has_exercise(&self, group: &Group) -> bool {
        self.opening().is_some_and(|it| it.exercise.is_some() || own_exercise(group).is_some())
    }

    /// Notes how `permalink` has been opened, in case it is a list.
    pub(crate) fn open_list(&mut self, Permalink { exercise, done, moves, .. }: Permalink) {
        let progress = BTreeMap::from([(self.position, Progress { moves, ..Progress::default() })]);
        let (text, place, is_pending) = (self.text.clone(), self.place, self.survey.is_none());
        self.opening = Opening { text, exercise, place, done, progress, is_pending };
        if !is_pending {
            self.arrive(Some(place));
        }
    }

    /// Begins the problem at the present position as its options say, unless a link has `asked` for a place.
    pub(crate) fn arrive(&mut self, asked: Option<Place>) {
        let group = self
            .survey()
            .filter(|_| !self.is_survey_stale())
            .and_then(|it| it.group(self.position));
        let own = group.and_then(own_exercise);
        let exercise = self.opening().and_then(|it| own.or(it.exercise));
        let start = match exercise {
            Some(it) if it != Exercise::Verdict && own.is_none() => {
                let Place { instance, compare, .. } = self.opening.place;
                Place { instance, compare, ..Place::default() }
            }
            _ => Place::default(),
        };
        let mut link = start.link_to(String::new());
        // The worker refuses a problem with an option that cannot be read.
        group.into_iter().flat_map(|it| &it.options).for_each(|option| _ = link.set(option));
        let asked = asked.filter(|&it| it != Place::default() && exercise.is_none());
        (self.place, self.home) = (asked.unwrap_or(Place::of(&link)), None);
        (self.furthest, self.own_notation) = (self.place.instance, link.notation);

        let left = self.opening().and_then(|it| it.progress.get(&self.position)).cloned();
        let ended = self.opening.done.get(self.position).copied().flatten();
        self.assign(exercise, Progress { ended, ..left.unwrap_or_default() });
    }

    /// The problem that typing has changed to make `text`, if that is not the one on show.
    pub(crate) fn edited_problem(&self, text: &str) -> Option<usize> {
        let (listed, survey) = self.survey.as_ref().filter(|(listed, _)| **listed != *text)?;
        let at = listed.bytes().zip(text.bytes()).take_while(|(old, new)| old == new).count();
        let group = survey.groups.iter().rfind(|it| it.span.start <= at)?;
        (!group.positions.contains(&self.position)).then_some(group.positions.start)
    }

    /// The first problem of the present text that has no standing, if one is wanted.
    pub(crate) fn next_standing(&self) -> Option<usize> {
        match self.survey().filter(|_| !self.is_survey_stale()) {
            _ if self.is_survey_stopped => None,
            Some(survey) => (!survey.is_complete()).then_some(survey.standings.len()),
            None => self.is_behind().then_some(0),
        }
    }

    /// Takes in whether `text` is a `list`, and which of its problems was read.
    pub(crate) fn take_in_list(&mut self, text: &Arc<str>, list: Option<(Survey, usize)>) {
        let (survey, position) = list.unzip();
        let known = self.survey.take().filter(|(listed, _)| listed == text);
        self.survey = known.or(survey.map(|survey| (text.clone(), survey)));
        self.position = position.unwrap_or(0);
        if std::mem::take(&mut self.opening.is_pending)
            && self.survey.is_some()
            && self.opening().is_some()
        {
            self.arrive(Some(self.place));
        }
    }

    pub(crate) fn take_in_standings(&mut self, first: Option<usize>, standings: Vec<Standing>) {
        if let Some((_, survey)) = &mut self.survey
            && first == Some(survey.standings.len())
        {
            survey.standings.extend(standings);
        }
    }

    /// Gives the list a verdict that the reader has searched further for.
    pub(crate) fn settle_standing(&mut self) {
        if let (Some((listed, survey)), Some((text, snapshot))) = (&mut self.survey, &self.known)
            && let Some(standing) = survey.standings.get_mut(snapshot.checkpoint.position)
            && matches!(standing.finding, Ok(Finding::CheckedTo(_)))
            && snapshot.summary.finding.is_decided()
            && listed == text
        {
            standing.finding = Ok(snapshot.summary.finding);
        }
    }
}

fn own_exercise(group: &Group) -> Option<Exercise> {
    let mut link = Permalink::default();
    group.options.iter().for_each(|option| _ = link.set(option));
    link.exercise
}
