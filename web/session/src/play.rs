//! Where a step leads, and where Play ends.
//!
//! The main type is [`Playhead`]. It only names the next move: the page keeps the time.

use schunif_link::{Detail, Step};
use schunif_render::script::Script;

use crate::machine::Machine;
use crate::place::{LAST, Move};
use crate::view::View;

/// The position of the beat of `script` that `step` stands for. One that it lacks is its rest.
pub fn position(script: &Script, step: Option<Step>) -> usize {
    let last = script.beats.len() - 1;
    match step {
        Some(Step::At(position)) if position as usize <= last => position as usize,
        Some(Step::Finale) => last.min(script.rest + 1),
        Some(Step::Last) => last,
        _ => script.rest,
    }
}

/// The reader's place, as the buttons that step and play see it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Playhead {
    view: View,
    /// The views before and after it in the menu.
    neighbours: [Option<View>; 2],
    /// The problems before and after this one in the list.
    problems: [Option<usize>; 2],
    /// Whether this one cannot be read, and so has no steps.
    is_blank: bool,
    instance: u64,
    detail: Detail,
    /// The step on show and how many there are, once that is known. A step is a beat, a rule, a
    /// live state or a k, and a view that has none of these has one step.
    step: Option<(u32, u32)>,
    is_plain: bool,
    /// The instance at which Play ends, once that is known.
    last: Option<u64>,
    /// How many instances there are to show, unless more may come.
    count: Option<u64>,
}

impl Machine {
    /// The instance on show. A problem without rules has only one, whatever a link may say.
    pub fn instance(&self) -> u64 {
        if self.snapshot().is_some_and(|it| it.is_plain()) { 0 } else { self.place.instance }
    }

    /// The playhead, with `script` on the stage. That may still be the script of another instance.
    /// Any other view has as many `steps` as it says.
    pub fn playhead(&self, script: Option<&Script>, steps: Option<u32>) -> Playhead {
        let (menu, instance, detail) = (self.menu(), self.instance(), self.place.detail);
        let script = script.filter(|script| script.instance == instance);
        let among = |at: u32, steps: u32| (at.min(steps.saturating_sub(1)), steps);
        let step = match menu.shown {
            View::Run => script.map(|it| (position(it, detail.step) as u32, it.beats.len() as u32)),
            View::Rules => steps.map(|steps| among(detail.rules_done, steps)),
            View::Proof => Some(among(detail.state, steps.unwrap_or(1))),
            View::Unifier => Some(among(detail.member, steps.unwrap_or(1))),
            _ => Some((0, 1)),
        };
        let (last, count) = match self.snapshot().map(|it| (&it.run, it.checkpoint.reached)) {
            Some((None, _)) => (Some(0), Some(1)),
            Some((Some(run), reached)) => (run.last, (!self.is_running()).then_some(reached)),
            None => (None, None),
        };
        let is_plain = self.snapshot().is_some_and(|it| it.is_plain());
        let (view, neighbours) = (menu.shown, menu.neighbours());
        let problems = self.neighbours();
        let is_blank = self.parsed().is_some() && self.snapshot().is_none();
        Playhead {
            view,
            neighbours,
            problems,
            is_blank,
            instance,
            detail,
            step,
            is_plain,
            last,
            count,
        }
    }

    /// Whether the story has come to its end, in the view on show. Until then a lecturer would not
    /// have the timeline give that end away.
    pub fn has_reached_the_end(&self, script: Option<&Script>) -> bool {
        let Playhead { view, instance, last, step, .. } = self.playhead(script, None);
        let is_in_finale = script.zip(step).is_some_and(|(it, (at, _))| at as usize > it.rest);
        last.is_some_and(|last| {
            instance > last || instance == last && (view != View::Run || is_in_finale)
        })
    }
}

impl Playhead {
    /// To the next step, which may be the first of the next instance.
    pub fn forward(self) -> Option<Move> {
        let (at, steps) = self.step?;
        if at + 1 < steps {
            return Some(self.to(self.instance, at + 1));
        }
        // Any instance can be unfolded, but the other views need its store.
        let has_next = self.has_next() || self.view == View::Unfolded;
        (has_next && self.view.follows_instance()).then(|| self.to(self.instance + 1, 0))
    }

    /// To the step before, which may be the last of the instance before.
    pub fn back(self) -> Option<Move> {
        match self.step {
            Some((at @ 1.., _)) => Some(self.to(self.instance, at - 1)),
            _ if self.view.follows_instance() => Some(self.to(self.instance.checked_sub(1)?, LAST)),
            _ => None,
        }
    }

    /// Where a clicker leads: through the steps of each view, then to the next view, and then to the
    /// next problem.
    pub fn click_forward(self) -> Option<Move> {
        let is_last_step = self.step.is_some_and(|(at, steps)| at + 1 == steps);
        let is_last_instance = !self.view.follows_instance() || self.last == Some(self.instance);
        match (is_last_step && is_last_instance) || self.is_blank {
            true => self.neighbours[1].map(Move::Begin).or(self.problems[1].map(Move::Problem)),
            false => self.forward(),
        }
    }

    /// The way back from [`click_forward`](Self::click_forward).
    pub fn click_back(self) -> Option<Move> {
        let view = self.neighbours[0].map(|view| Move::End(view, self.last.unwrap_or(0)));
        self.back().or(view).or(self.problems[0].map(Move::Problem))
    }

    /// To the instance that lies `by` further, if there is one.
    pub fn by_instances(self, by: i64) -> Option<Move> {
        let has_instances = !self.is_plain && self.view.follows_instance();
        self.instance.checked_add_signed(by).filter(|_| has_instances).map(Move::Instance)
    }

    /// Where Play goes next. From past its end, that is back to the finale.
    pub fn play_on(self) -> Option<Move> {
        match (self.step, self.last) {
            _ if self.has_ended() => None,
            (Some((at, steps)), Some(last)) if at + 1 == steps && self.instance > last => {
                Some(Move::Step(last, Step::Finale))
            }
            _ => self.forward(),
        }
    }

    /// Where Play goes when it is pressed. At its start or its end, that is the problem as written.
    pub fn begin(self) -> Option<Move> {
        let is_at_rest = self.view == View::Run && self.detail.step.is_none() && !self.is_plain;
        let is_at_an_end = self.instance == 0 || self.last == Some(self.instance);
        match self.view {
            view if !view.follows_instance() => Some(Move::Begin(View::Run)),
            view if is_at_rest && is_at_an_end || self.has_ended() => Some(Move::Begin(view)),
            _ => self.play_on(),
        }
    }

    /// Whether Play has come to its point, or cannot go on.
    pub fn has_ended(self) -> bool {
        let is_past = |instance| self.instance >= instance;
        match (self.step, self.last.filter(|&last| is_past(last))) {
            _ if !self.view.follows_instance() => true,
            (None, _) => self.count.is_some_and(is_past),
            (Some((at, steps)), _) if at + 1 < steps => false,
            // Only the stores have a finale to go back to.
            (_, Some(last)) => last == self.instance || self.view != View::Run,
            (_, None) => !self.has_next(),
        }
    }

    /// The move to the step `at` of `instance`.
    fn to(self, instance: u64, at: u32) -> Move {
        match self.view {
            View::Run => Move::Step(instance, if at == LAST { Step::Last } else { Step::At(at) }),
            View::Rules => Move::Rule(instance, at),
            View::Proof => Move::Detail(Detail { state: at, ..self.detail }),
            View::Unifier => Move::Detail(Detail { member: at, ..self.detail }),
            _ => Move::Instance(instance),
        }
    }

    fn has_next(self) -> bool {
        self.count.is_none_or(|count| self.instance + 1 < count)
    }
}
