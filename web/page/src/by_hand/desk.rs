//! The state of one board: what is on it, what is picked, and what was said of the last action.

use std::time::Duration;

use leptos::prelude::*;
use schunif::Sentence;
use schunif_account::{Action, Grade, Made, Maker, Practice, Reaction};
use schunif_link::Attempted;
use schunif_protocol::{Act, Board, LayOut, Offer};
use schunif_session::{Event, Machine};

use crate::state::{Entrance, Errand, Session};

/// A move is cued and played more briskly than in Watch, since the student has chosen it.
const CUE: Duration = Duration::from_millis(350);
pub(super) const MOTION: Duration = Duration::from_millis(750);

#[derive(Clone, Copy)]
pub(super) struct Desk {
    session: Session,
    pub(super) board: Memo<Option<Board>>,
    /// Why there is no board.
    pub(super) trouble: Memo<Option<Sentence>>,
    pub(super) entrance: Memo<Entrance>,
    /// The position of the equation that is picked.
    pub(super) picked: RwSignal<usize>,
    /// Whether the board on show is about to change. No action is taken meanwhile.
    pub(super) is_busy: Memo<bool>,
    /// Whether the student has done anything since the board was shown.
    pub(super) has_acted: StoredValue<bool>,
    /// Whether the next hint is to tell the move.
    has_asked: RwSignal<bool>,
    errand: Errand<Act>,
    /// What the last action was about.
    base: StoredValue<Option<Practice>>,
}

impl Desk {
    /// If it `is_exercise`, what the student does counts as attempts.
    pub(super) fn new(session: Session, is_exercise: bool) -> Self {
        let practice = session.practice;
        let laid_out = session.follow(move || practice.get().map(LayOut));
        let board = Memo::new(move |_| laid_out.get()?.as_ref().clone().ok());
        let shown = Memo::new(move |_| board.read().as_ref().map(|it| it.practice.clone()));
        let entrance =
            entrance(shown, move || board.read().as_ref().is_some_and(|it| it.beat.cue.is_some()));

        let (base, picked) = (StoredValue::new(None::<Practice>), RwSignal::new(0));
        let errand = Errand::<Act>::new(session, move |reaction| {
            if let (Reaction::Moved { moves, .. }, Some(base)) = (reaction, base.get_value()) {
                session.send(Event::Practised(Practice { moves: moves.clone(), ..base }));
            }
            if let Reaction::Hint(_, Some(row)) = *reaction {
                picked.set(row);
            }
            attempt(reaction).filter(|_| is_exercise).into_iter().for_each(|it| session.report(it));
        });
        // Moves that come with a link or a reload may be at the end already. That is no new attempt.
        Effect::new(move || {
            if let Some(Board { practice, offer: Offer::Review(_), .. }) =
                board.get().filter(|_| is_exercise)
            {
                session.send(Event::Attempted(ending(&practice.moves)));
            }
        });
        let has_asked = RwSignal::new(false);
        let forget = move |_: &_, _: Option<&_>, _| (errand.cancel(), has_asked.set(false));
        Effect::watch(move || practice.get(), forget, false);
        Effect::new(move |_| {
            board.read().as_ref().map(|it| picked.update(|at| *at = next_pick(it, *at)))
        });

        let is_waiting = session.select(Machine::is_view_pending);
        Self {
            session,
            board,
            trouble: Memo::new(move |_| laid_out.get()?.as_ref().clone().err()),
            entrance,
            picked,
            is_busy: Memo::new(move |_| {
                let is_behind = is_waiting.get() && shown.get() != practice.get();
                is_behind
                    || errand.is_pending.get()
                    || entrance.get() == Entrance::Cued
                    || session.is_stale()
            }),
            has_acted: StoredValue::new(false),
            has_asked,
            errand,
            base,
        }
    }

    /// Something of the board, or the default while there is none.
    pub(super) fn part<T: Default>(self, part: impl FnOnce(&Board) -> T) -> T {
        self.board.read().as_ref().map(part).unwrap_or_default()
    }

    /// What has come of the last action, until the board changes.
    pub(super) fn reaction(self) -> Option<Reaction> {
        self.errand.answer.get().as_deref().cloned()
    }

    pub(super) fn act(self, action: Action) {
        if let Some(practice) = self.begin() {
            self.base.set_value(Some(practice.clone()));
            self.errand.order(Act(practice, action));
        }
    }

    /// Asks where to look, and the second time what to do there.
    pub(super) fn ask(self) {
        if !self.is_busy.get() {
            self.act(if self.has_asked.get() { Action::AskWhat } else { Action::AskWhere });
            self.has_asked.set(true);
        }
    }

    /// Takes moves back.
    pub(super) fn revise(self, change: impl FnOnce(&mut Practice)) {
        if let Some(mut practice) = self.begin() {
            change(&mut practice);
            self.session.send(Event::Practised(practice));
        }
    }

    /// The practice on show, unless it is too soon for another action.
    fn begin(self) -> Option<Practice> {
        self.has_acted.set_value(true);
        self.part(|board| Some(board.practice.clone())).filter(|_| !self.is_busy.get())
    }
}

/// A move that is added is played. Anything else is cut to.
fn entrance(
    shown: Memo<Option<Practice>>,
    has_cue: impl Fn() -> bool + Send + Sync + 'static,
) -> Memo<Entrance> {
    let change = Memo::new(move |before: Option<&(Option<Practice>, bool)>| {
        let (before, now) = (before.and_then(|it| it.0.as_ref()), shown.get());
        let goes_on = before.zip(now.as_ref()).is_some_and(|(before, now)| {
            (before.task, before.instance) == (now.task, now.instance)
                && before.moves.len() < now.moves.len()
        });
        (now, goes_on)
    });
    let cued = RwSignal::new(None);
    Effect::new(move || {
        let practice = shown.get();
        cued.set(None);
        if let Ok(timer) = set_timeout_with_handle(move || cued.set(practice), CUE) {
            on_cleanup(move || timer.clear());
        }
    });
    Memo::new(move |_| match &*change.read() {
        (_, false) => Entrance::Cut,
        (now, true) if has_cue() && *cued.read() != *now => Entrance::Cued,
        _ => Entrance::Moved,
    })
}

/// The equation `picked` if it is still there and not solved, or else the next that is.
fn next_pick(board: &Board, picked: usize) -> usize {
    let rows = board.beat.scene.rows.len();
    let from = board.added.unwrap_or(picked).min(rows.saturating_sub(1));
    (from..rows).chain(0..from).find(|&at| board.solved.get(at) != Some(&true)).unwrap_or(from)
}

fn attempt(reaction: &Reaction) -> Option<Attempted> {
    match reaction {
        Reaction::Moved { moves, is_over: true } => Some(ending(moves)),
        Reaction::Refused(Grade::Wrong(_)) => Some(Attempted::Wrong),
        _ => None,
    }
}

/// An end to which the student was shown the way is not their own.
fn ending(moves: &[Made]) -> Attempted {
    if moves.iter().any(|it| it.by == Maker::Shown) { Attempted::GaveUp } else { Attempted::Right }
}
