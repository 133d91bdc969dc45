//! Play: which beat is on the stage, and when the next one comes.
//!
//! The main type is [`Player`].

use std::sync::Arc;
use std::time::Duration;

use leptos::prelude::*;
use schunif_protocol::{Solve, Watch};
use schunif_render::script::{Beat, Scene, Script};

use super::menu::Menu;
use super::session::{MAX_NUMBER, Session};
use super::view::View;

/// How long a cue stays, and how long the glyphs then take to move, at the usual speed.
const CUE: Duration = Duration::from_millis(900);
const MOVE: Duration = Duration::from_millis(1_000);
/// How long an instance stays in a view that has no beats.
const WHOLE_INSTANCE: Duration = Duration::from_millis(2_400);

/// How a beat was come to.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Entrance {
    /// From the beat before, and its cue is on show.
    Cued,
    /// From the beat before, and its glyphs are moving or have moved.
    Moved,
    /// From anywhere else, so there is no motion.
    Cut,
}

/// A beat that the reader has gone to. With none, the instance is at rest.
#[derive(Clone, Copy, PartialEq)]
struct Cursor {
    instance: u64,
    /// A position past the end stands for the last beat.
    position: usize,
    entrance: Entrance,
}

/// What is on the stage.
#[derive(Clone)]
pub(crate) struct Moment {
    pub(crate) script: Arc<Script>,
    pub(crate) position: usize,
    pub(crate) entrance: Entrance,
}

impl Moment {
    pub(crate) fn beat(&self) -> &Beat {
        &self.script.beats[self.position]
    }

    pub(crate) fn scene(&self) -> &Scene {
        let cue = self.beat().cue.as_ref().filter(|_| self.entrance == Entrance::Cued);
        cue.unwrap_or(&self.beat().scene)
    }

    fn is_at_end(&self) -> bool {
        self.position + 1 == self.script.beats.len()
    }
}

impl PartialEq for Moment {
    fn eq(&self, other: &Self) -> bool {
        Arc::ptr_eq(&self.script, &other.script)
            && (self.position, self.entrance) == (other.position, other.entrance)
    }
}

#[derive(Clone, Copy)]
pub(crate) struct Player {
    session: Session,
    menu: Menu,
    cursor: RwSignal<Option<Cursor>>,
    /// While the next script is on its way, this is the last moment of the one before.
    pub(crate) moment: Memo<Option<Moment>>,
    pub(crate) is_playing: RwSignal<bool>,
    pub(crate) is_presenting: RwSignal<bool>,
    /// How many times faster than usual it plays.
    pub(crate) speed: RwSignal<f64>,
}

impl Player {
    pub(super) fn new(session: Session, menu: Menu) -> Self {
        let is_watched = move || menu.shown.get() == View::Run;
        let solved = session.follow(move || (is_watched() && session.is_plain()).then_some(Solve));
        let watched = session.follow(move || {
            let instance = session.instance.get();
            let is_last = session.finding().is_some() && session.last() == Some(instance);
            let watch = Watch { instance, is_last };
            (is_watched() && instance < session.reached()).then_some(watch)
        });
        let cursor = RwSignal::new(None::<Cursor>);
        let moment = Memo::new(move |before: Option<&Option<Moment>>| {
            let script = if session.is_plain() { solved.get() } else { watched.get() }?;
            let (position, entrance) = match cursor.get() {
                None => (script.rest, Entrance::Cut),
                Some(cursor) if cursor.instance != script.instance => return before?.clone(),
                Some(cursor) => (cursor.position.min(script.beats.len() - 1), cursor.entrance),
            };
            let lacks_cue = entrance == Entrance::Cued && script.beats[position].cue.is_none();
            Some(Moment {
                script,
                position,
                entrance: if lacks_cue { Entrance::Moved } else { entrance },
            })
        });
        let (is_playing, is_presenting) = (RwSignal::new(false), RwSignal::new(false));
        let player = Self {
            session,
            menu,
            cursor,
            moment,
            is_playing,
            is_presenting,
            speed: RwSignal::new(1.0),
        };
        player.follow_session();
        Effect::new(move || player.schedule());
        player
    }

    /// Comes to rest when the problem changes, or when something else has chosen the instance.
    fn follow_session(self) {
        Effect::new(move || {
            self.session.problem.track();
            self.is_playing.set(false);
            self.cursor.set(None);
        });
        Effect::new(move || {
            let instance = self.instance();
            if self.cursor.get_untracked().is_some_and(|cursor| cursor.instance != instance) {
                self.cursor.set(None);
            }
        });
    }

    /// Sets the timer for whatever comes next.
    fn schedule(self) {
        let wait = |delay: Duration, then: fn(Self)| {
            let delay = delay.div_f64(self.speed.get());
            if let Ok(timer) = set_timeout_with_handle(move || untrack(|| then(self)), delay) {
                on_cleanup(move || timer.clear());
            }
        };
        match self.current() {
            Some(moment) if moment.entrance == Entrance::Cued => wait(CUE, Self::end_cue),
            _ if !self.is_playing.get() => {}
            _ if self.has_ended() => self.is_playing.set(false),
            Some(moment) => {
                let read = moment.beat().cue.as_ref().map_or(Duration::ZERO, |_| CUE);
                wait((moment.beat().reading_time() - read).max(MOVE + MOVE / 2), Self::forward);
            }
            None if self.menu.shown.get() != View::Run => wait(WHOLE_INSTANCE, Self::forward),
            None => {}
        }
    }

    fn instance(self) -> u64 {
        if self.session.is_plain() { 0 } else { self.session.instance.get() }
    }

    /// The moment on the stage, unless that is still one of another instance.
    fn current(self) -> Option<Moment> {
        let instance = self.instance();
        self.moment.get().filter(|moment| moment.script.instance == instance)
    }

    /// Whether Play has come to its point, or cannot go on.
    fn has_ended(self) -> bool {
        let (session, instance) = (self.session, self.instance());
        let is_cut_off = instance + 1 >= session.reached() && !session.is_running();
        let is_final = session.is_plain() || session.last() == Some(instance) || is_cut_off;
        match self.menu.shown.get() {
            View::Run if session.is_plain() || instance < session.reached() => {
                is_final && self.current().is_some_and(|moment| moment.is_at_end())
            }
            view => is_final || !view.follows_instance(),
        }
    }

    /// How long the glyphs take to reach the scene on the stage.
    pub(crate) fn motion_time(self) -> Duration {
        MOVE.div_f64(self.speed.get())
    }

    /// Plays or pauses. At its start or its end, Play begins with the problem as it is written.
    pub(crate) fn toggle(self) {
        if self.is_playing.get_untracked() {
            return self.is_playing.set(false);
        }
        let is_untouched = self.instance() == 0 && self.cursor.get().is_none();
        let is_elsewhere = !self.menu.shown.get().follows_instance();
        if is_elsewhere {
            self.session.view.set(View::Run);
        }
        if is_elsewhere || self.has_ended() || is_untouched && !self.session.is_plain() {
            self.go(0, 0, Entrance::Cut);
        } else {
            self.forward();
        }
        self.is_playing.set(true);
    }

    /// Pauses, and goes one step on.
    pub(crate) fn step_forward(self) {
        self.is_playing.set(false);
        self.forward();
    }

    /// Goes to the next beat, or to the next instance in a view that has no beats.
    fn forward(self) {
        let has_next_store =
            self.instance() + 1 < self.session.reached() || self.session.is_running();
        match self.current() {
            Some(moment) if !moment.is_at_end() => {
                self.go(self.instance(), moment.position + 1, Entrance::Cued);
            }
            Some(_) if has_next_store && !self.session.is_plain() => {
                self.go(self.instance() + 1, 0, Entrance::Cued);
            }
            None if self.menu.shown.get() != View::Run => self.step_instance(1),
            _ => {}
        }
    }

    /// Pauses, and goes to the beat before, or to the instance before in a view that has no beats.
    pub(crate) fn step_back(self) {
        self.is_playing.set(false);
        match (self.current(), self.instance()) {
            (Some(Moment { position: position @ 1.., .. }), instance) => {
                self.go(instance, position - 1, Entrance::Cut);
            }
            (Some(_), instance @ 1..) => self.go(instance - 1, usize::MAX, Entrance::Cut),
            _ => self.step_instance(-1),
        }
    }

    /// Goes to the beat at `position` in this instance.
    pub(crate) fn go_to_beat(self, position: usize) {
        self.is_playing.set(false);
        self.go(self.instance(), position, Entrance::Cued);
    }

    /// Goes `by` instances on, and comes to rest there.
    pub(crate) fn step_instance(self, by: i64) {
        if !self.session.is_plain() {
            self.session.instance.set(self.instance().saturating_add_signed(by).min(MAX_NUMBER));
            self.cursor.set(None);
        }
    }

    fn go(self, instance: u64, position: usize, entrance: Entrance) {
        self.cursor.set(Some(Cursor { instance, position, entrance }));
        if instance != self.instance() {
            self.session.instance.set(instance);
        }
    }

    fn end_cue(self) {
        self.cursor.update(|cursor| cursor.iter_mut().for_each(|it| it.entrance = Entrance::Moved));
    }
}
