//! Play: which beat is on the stage, and when the next one comes.
//!
//! The main type is [`Player`].

use std::sync::Arc;
use std::time::Duration;

use leptos::prelude::*;
use schunif_link::Step;
use schunif_protocol::Watch;
use schunif_render::script::{Beat, Scene, Script};
use schunif_session::{Event, Machine, Move, Pace, Playhead, Timing, View, position};

use super::session::Session;
use super::shared::shared;

/// How long a rule or an instance stays, in a view that has no beats.
const STILL: Duration = Duration::from_millis(2_400);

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
}

impl PartialEq for Moment {
    fn eq(&self, other: &Self) -> bool {
        Arc::ptr_eq(&self.script, &other.script)
            && (self.position, self.entrance) == (other.position, other.entrance)
    }
}

/// Keeps the time for the machine's [`Playhead`].
#[derive(Clone, Copy)]
pub(crate) struct Player {
    session: Session,
    playhead: Signal<Playhead>,
    /// How many steps the view on show says that it has.
    steps: RwSignal<Option<Signal<Option<u32>>>>,
    /// Whether the end of the story may be shown. A presentation keeps it until it is reached.
    pub(crate) shows_the_end: Signal<bool>,
    /// The last move that was played, and how far its entrance has come. Any other place is cut to.
    entered: RwSignal<Option<(Move, Entrance)>>,
    /// While the next script is on its way, this is the last moment of the one before.
    pub(crate) moment: Signal<Option<Moment>>,
    /// The problem that is being played, if any is.
    played: RwSignal<Option<u64>>,
    pace: StoredValue<Pace>,
    pub(crate) is_playing: Signal<bool>,
    pub(crate) is_presenting: RwSignal<bool>,
    /// How many times faster than usual it plays.
    pub(crate) speed: RwSignal<f64>,
}

impl Player {
    pub(super) fn new(session: Session) -> Self {
        let script = session.follow(move || {
            (session.view.get() == View::Run).then(|| Watch(session.instance.get()))
        });
        let (entered, played) = (RwSignal::new(None), RwSignal::new(None));
        let moment = Memo::new(move |before: Option<&Option<Moment>>| {
            let (script, instance) = (script.get()?, session.instance.get());
            let step = session.place.read().detail.step;
            if script.instance != instance {
                return before?.clone().filter(|before| Arc::ptr_eq(&before.script, &script));
            }
            let position = position(&script, step);
            let entrance = match entered.get() {
                Some((to, _)) if Some(to) != step.map(|step| Move::Step(instance, step)) => {
                    Entrance::Cut
                }
                Some((_, Entrance::Cued)) if script.beats[position].cue.is_none() => {
                    Entrance::Moved
                }
                entered => entered.map_or(Entrance::Cut, |(_, entrance)| entrance),
            };
            Some(Moment { script, position, entrance })
        });
        let steps = RwSignal::new(None::<Signal<Option<u32>>>);
        let is_presenting = RwSignal::new(false);
        let player = Self {
            session,
            playhead: session.select(move |machine| {
                machine.playhead(script.read().as_deref(), steps.get().and_then(|it| it.try_get()?))
            }),
            steps,
            shows_the_end: session.select(move |machine| {
                !is_presenting.get() || machine.has_reached_the_end(script.read().as_deref())
            }),
            entered,
            moment: shared(moment),
            played,
            pace: StoredValue::default(),
            is_playing: session.select(move |machine| played.get() == Some(machine.problem())),
            is_presenting,
            speed: RwSignal::new(1.0),
        };
        Effect::new(move || player.schedule());
        Effect::watch(move || session.position.get(), move |_, _, _| player.present_next(), false);
        player
    }

    /// Sets the timer for whatever comes next.
    fn schedule(self) {
        let wait = |delay: Duration, then: fn(Self)| {
            let delay = delay.div_f64(self.speed.get());
            if let Ok(timer) = set_timeout_with_handle(move || untrack(|| then(self)), delay) {
                on_cleanup(move || timer.clear());
            }
        };
        let instance = self.session.instance.get();
        match self.moment.get().filter(|moment| moment.script.instance == instance) {
            Some(moment) if moment.entrance == Entrance::Cued => {
                wait(self.timing().cue, Self::end_cue);
            }
            _ if !self.is_playing.get() => {}
            _ if self.playhead.get().has_ended() => self.played.set(None),
            Some(_) => wait(self.timing().stay, Self::play_on),
            None if self.session.view.get() != View::Run => wait(STILL, Self::play_on),
            None => {}
        }
    }

    /// The times of the beat on the stage. One that is stepped to is never hurried.
    fn timing(self) -> Timing {
        let played = self.moment.get().filter(|_| self.is_playing.get());
        played.map_or(Timing::FULL, |moment| self.pace.read_value().timing(moment.beat()))
    }

    /// How long the glyphs take to reach the scene on the stage.
    pub(crate) fn motion_time(self) -> Duration {
        self.timing().motion.div_f64(self.speed.get())
    }

    /// Plays or pauses. A view that Play does not move gives way to Watch, from its start.
    pub(crate) fn toggle(self) {
        if self.is_playing.get() {
            return self.played.set(None);
        }
        let to = self.playhead.get().begin();
        if let Some(Move::Begin(_)) = to {
            self.pace.set_value(Pace::default());
        }
        self.enter(to, Entrance::Cued);
        self.played.set(Some(self.session.peek(Machine::problem)));
    }

    /// Enters or leaves the presentation.
    pub(crate) fn toggle_presenting(self) {
        if !self.is_presenting.get() {
            self.session.send(Event::Presented);
        }
        self.is_presenting.set(!self.is_presenting.get());
    }

    /// Goes on with a presentation that has come to another problem, unless that is an exercise.
    fn present_next(self) {
        if self.session.is_held_back.get_untracked() {
            self.is_presenting.set(false);
        } else if self.is_presenting.get_untracked() {
            self.session.send(Event::Presented);
        }
    }

    fn play_on(self) {
        if let Some(moment) = self.moment.get() {
            self.pace.write_value().note(moment.beat());
        }
        self.enter(self.playhead.get().play_on(), Entrance::Cued);
    }

    /// Lets the calling component tell how many `steps` its view has, for as long as it lives.
    pub(crate) fn count_steps(self, steps: impl Fn() -> Option<u32> + Send + Sync + 'static) {
        let steps = Signal::derive(steps);
        self.steps.set(Some(steps));
        on_cleanup(move || _ = self.steps.try_update(|told| told.take_if(|it| *it == steps)));
    }

    /// Pauses, and goes one step on. In a presentation, that may be to the next view.
    pub(crate) fn step_forward(self) {
        self.played.set(None);
        let playhead = self.playhead.get();
        let to =
            if self.is_presenting.get() { playhead.click_forward() } else { playhead.forward() };
        self.enter(to, Entrance::Cued);
    }

    /// Pauses, and goes one step back.
    pub(crate) fn step_back(self) {
        self.played.set(None);
        let playhead = self.playhead.get();
        let to = if self.is_presenting.get() { playhead.click_back() } else { playhead.back() };
        self.enter(to, Entrance::Cut);
    }

    /// Pauses, and goes to the beat at `position` in this instance.
    pub(crate) fn go_to_beat(self, position: usize) {
        self.played.set(None);
        let to = Move::Step(self.session.instance.get(), Step::At(position as u32));
        self.enter(Some(to), Entrance::Cued);
    }

    /// Goes `by` instances on, and comes to rest there.
    pub(crate) fn step_instance(self, by: i64) {
        self.enter(self.playhead.get().by_instances(by), Entrance::Cut);
    }

    fn enter(self, to: Option<Move>, entrance: Entrance) {
        if let Some(to) = to {
            self.entered.set(Some((to, entrance)));
            self.session.go(to);
        }
    }

    fn end_cue(self) {
        self.entered.update(|entered| entered.iter_mut().for_each(|it| it.1 = Entrance::Moved));
    }
}
