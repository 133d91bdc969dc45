//! Where a step leads, and where Play ends.
//!
//! The main type is [`Playhead`]. It only names the next move: the page keeps the time.

use schunif_link::Step;
use schunif_render::script::Script;

use crate::machine::Machine;
use crate::place::Move;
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
    instance: u64,
    /// The beat on the stage, and how many there are, once the script of the instance has come.
    beat: Option<(u32, u32)>,
    /// Whether the instance is at rest because no step was chosen.
    is_untouched: bool,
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
    pub fn playhead(&self, script: Option<&Script>) -> Playhead {
        let (view, instance, step) = (self.menu().shown, self.instance(), self.place.detail.step);
        let script = script.filter(|script| view == View::Run && script.instance == instance);
        let (last, count) = match self.snapshot().map(|it| (&it.run, it.checkpoint.reached)) {
            Some((None, _)) => (Some(0), Some(1)),
            Some((Some(run), reached)) => (run.last, (!self.is_running()).then_some(reached)),
            None => (None, None),
        };
        Playhead {
            view,
            instance,
            beat: script.map(|it| (position(it, step) as u32, it.beats.len() as u32)),
            is_untouched: step.is_none(),
            is_plain: self.snapshot().is_some_and(|it| it.is_plain()),
            last,
            count,
        }
    }
}

impl Playhead {
    /// To the next beat, or to the next instance in a view that has no beats.
    pub fn forward(self) -> Option<Move> {
        match self.beat {
            Some((at, beats)) if at + 1 < beats => {
                Some(Move::Step(self.instance, Step::At(at + 1)))
            }
            Some(_) => self.has_next().then_some(Move::Step(self.instance + 1, Step::At(0))),
            None => self.by_instances(1).filter(|_| self.view != View::Run),
        }
    }

    /// To the beat before, or to the instance before in a view that has no beats.
    pub fn back(self) -> Option<Move> {
        match self.beat {
            Some((at @ 1.., _)) => Some(Move::Step(self.instance, Step::At(at - 1))),
            Some(_) => Some(Move::Step(self.instance.checked_sub(1)?, Step::Last)),
            None => self.by_instances(-1),
        }
    }

    /// To the instance that lies `by` further, if there is one.
    pub fn by_instances(self, by: i64) -> Option<Move> {
        self.instance.checked_add_signed(by).filter(|_| !self.is_plain).map(Move::Instance)
    }

    /// Where Play goes next. From past its end, that is back to the finale.
    pub fn play_on(self) -> Option<Move> {
        match (self.beat, self.last) {
            _ if self.has_ended() => None,
            (Some((at, beats)), Some(last)) if at + 1 == beats && self.instance > last => {
                Some(Move::Step(last, Step::Finale))
            }
            _ => self.forward(),
        }
    }

    /// Where Play goes when it is pressed. At its start or its end, that is the problem as written.
    pub fn begin(self) -> Option<Move> {
        let is_at_start = self.instance == 0 && self.is_untouched && !self.is_plain;
        if is_at_start || self.has_ended() {
            Some(Move::Step(0, Step::At(0)))
        } else {
            self.play_on()
        }
    }

    /// Whether Play has come to its point, or cannot go on.
    pub fn has_ended(self) -> bool {
        let is_past = |instance| self.instance >= instance;
        match (self.view, self.beat) {
            (View::Run, Some((at, beats))) => {
                at + 1 == beats
                    && self
                        .last
                        .filter(|&last| is_past(last))
                        .map_or(!self.has_next(), |last| last == self.instance)
            }
            (View::Run, None) => self.count.is_some_and(is_past),
            (view, _) => {
                !view.follows_instance() || self.last.is_some_and(is_past) || !self.has_next()
            }
        }
    }

    fn has_next(self) -> bool {
        self.count.is_none_or(|count| self.instance + 1 < count)
    }
}
