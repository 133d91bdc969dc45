//! Connects the state machine of `schunif_session` to components and to the worker.
//!
//! The main type is [`Session`]. Components send it events, and read what is derived from it.

use std::sync::Arc;

use js_sys::Uint8Array;
use leptos::prelude::*;
use leptos::task::spawn_local;
use schunif::BindingNotation;
use schunif_account::{Practice, Recipe};
use schunif_link::{Detail, Exercise};
use schunif_protocol::{Fix, Message, Overview, Parsed, Snapshot, decode, encode};
use schunif_session::{Event, Freshness, Machine, Menu, Move, Place, Score, Section, Status, View};
use wasm_bindgen_futures::JsFuture;

use super::lasting::lasting;
use super::shared::shared;
use crate::browser::{CodeMirror, Host};

#[derive(Clone, Copy)]
pub(crate) struct Session {
    machine: RwSignal<Machine>,
    host: StoredValue<Host, LocalStorage>,
    /// The editor, if there is one on the page.
    pub(crate) editor: RwSignal<Option<CodeMirror>, LocalStorage>,
    /// Fires when a button elsewhere has chosen the view, so that the reader is taken there.
    pub(crate) revealed: Trigger,

    // What many components read of the machine. Each notifies them only when it changes.
    pub(crate) text: Signal<Arc<str>>,
    pub(crate) parsed: Signal<Option<Arc<Parsed>>>,
    pub(crate) snapshot: Signal<Option<Arc<Snapshot>>>,
    pub(crate) freshness: Signal<Freshness>,
    pub(crate) status: Signal<Status>,
    pub(crate) is_list: Signal<bool>,
    pub(crate) position: Signal<usize>,
    pub(crate) title: Signal<Option<String>>,
    pub(crate) place: Signal<Place>,
    pub(crate) instance: Signal<u64>,
    pub(crate) menu: Signal<Menu>,
    pub(crate) view: Signal<View>,
    pub(crate) exercise: Signal<Option<Exercise>>,
    pub(crate) linked_exercise: Signal<Option<Exercise>>,
    pub(crate) score: Signal<Score>,
    pub(crate) practice: Signal<Option<Practice>>,
    pub(crate) notation: Signal<BindingNotation>,
    pub(crate) is_held_back: Signal<bool>,
    pub(crate) is_locked: Signal<bool>,
    pub(crate) is_plain: Signal<bool>,
    /// Whether the worker is slow to read the text.
    is_lagging: Signal<bool>,
}

fn select<T: Clone + PartialEq + Send + Sync + 'static>(
    machine: RwSignal<Machine>,
    part: impl Fn(&Machine) -> T + Send + Sync + 'static,
) -> Signal<T> {
    shared(Memo::new(move |_| part(&machine.read())))
}

impl Session {
    pub(super) fn new(host: Host) -> Self {
        let machine = RwSignal::new(Machine::default());
        let session = Self {
            machine,
            host: StoredValue::new_local(host),
            editor: RwSignal::new_local(None),
            revealed: Trigger::new(),
            text: select(machine, |it| it.text().clone()),
            parsed: select(machine, |it| it.parsed().cloned()),
            snapshot: select(machine, |it| it.snapshot().cloned()),
            freshness: select(machine, Machine::freshness),
            status: select(machine, Machine::status),
            is_list: select(machine, |it| it.survey().is_some()),
            position: select(machine, Machine::position),
            title: select(machine, Machine::title),
            place: select(machine, Machine::place),
            instance: select(machine, Machine::instance),
            menu: select(machine, Machine::menu),
            view: select(machine, |it| it.menu().shown),
            exercise: select(machine, Machine::exercise),
            linked_exercise: select(machine, Machine::linked_exercise),
            score: select(machine, Machine::score),
            practice: select(machine, Machine::practice),
            notation: select(machine, Machine::notation),
            is_held_back: select(machine, Machine::is_held_back),
            is_locked: select(machine, Machine::is_locked),
            is_plain: select(machine, |it| it.snapshot().is_some_and(|it| it.is_plain())),
            is_lagging: lasting(select(machine, |it| it.freshness() == Freshness::Behind)),
        };
        Effect::new(move || session.take_turn());
        session
    }

    /// Follows one thing that is derived from the machine.
    pub(crate) fn select<T: Clone + PartialEq + Send + Sync + 'static>(
        self,
        part: impl Fn(&Machine) -> T + Send + Sync + 'static,
    ) -> Signal<T> {
        select(self.machine, part)
    }

    /// Reads the machine as it is now.
    pub(crate) fn peek<T>(self, part: impl FnOnce(&Machine) -> T) -> T {
        self.machine.with_untracked(part)
    }

    /// An embed may have been taken down by the time that an event comes.
    pub(crate) fn send(self, event: Event) {
        self.machine.try_update(|machine| machine.handle(event));
    }

    /// Sends the machine's next turn to the worker, whenever it has one.
    fn take_turn(self) {
        self.machine.track();
        if let Some(turn) = self.machine.write_untracked().next_turn() {
            let reply = self.post(&Message::Turn(turn));
            spawn_local(async move {
                self.send(
                    reply.await.map_or_else(Event::Crashed, |it| Event::Replied(decode(&it))),
                );
            });
        }
    }

    /// The worker's reply to `message`, or the message of its panic.
    pub(super) fn post(
        self,
        message: &Message,
    ) -> impl Future<Output = Result<Vec<u8>, String>> + use<> {
        let reply = JsFuture::from(self.host().ask(encode(message)));
        async move {
            let reply = reply.await.map_err(|panic| panic.as_string().unwrap_or_default())?;
            Ok(Uint8Array::from(reply).to_vec())
        }
    }

    /// The text of the problems that the worker makes from `recipe`, or why there are none.
    pub(crate) async fn generate(self, recipe: Recipe) -> Result<String, String> {
        decode(&self.post(&Message::Generate(recipe)).await?)
    }

    pub(crate) fn host(self) -> Host {
        self.host.get_value()
    }

    pub(crate) fn go(self, to: Move) {
        self.send(Event::Moved(to));
    }

    /// Changes the place within the view.
    pub(crate) fn adjust(self, change: impl FnOnce(&mut Detail)) {
        let mut detail = self.place.get_untracked().detail;
        change(&mut detail);
        self.go(Move::Detail(detail));
    }

    /// Shows the first view of `section`.
    pub(crate) fn open(self, section: Section) {
        let first = self.menu.read_untracked().views(section).next();
        first.into_iter().for_each(|(view, _)| self.go(Move::View(view)));
    }

    /// Shows `view`, and takes the reader there.
    pub(crate) fn reveal(self, view: View) {
        self.go(Move::View(view));
        self.revealed.notify();
    }

    /// The editor, unless its text is newer than the one that was read, whose places mean nothing there.
    pub(crate) fn editor_as_read(self) -> Option<CodeMirror> {
        self.editor.get().filter(|_| self.freshness.get() != Freshness::Behind)
    }

    pub(crate) fn apply(self, Fix { from, to, insert, .. }: &Fix) {
        self.editor_as_read().inspect(|editor| editor.replace(*from, *to, insert));
    }

    /// Whether the results on show are about another text than the present one.
    pub(crate) fn is_stale(self) -> bool {
        self.has_errors() || self.is_lagging.get()
    }

    /// Whether the last text that was read has errors.
    pub(crate) fn has_errors(self) -> bool {
        self.parsed.read().as_ref().is_some_and(|parsed| !parsed.is_problem)
    }

    /// Something of the paper's run, if there is one.
    pub(crate) fn run<T>(self, part: impl FnOnce(&Overview) -> T) -> Option<T> {
        self.snapshot.read().as_ref()?.run.as_ref().map(part)
    }

    /// How many instances have a store so far.
    pub(crate) fn stores(self) -> u64 {
        self.run(|run| run.stores).unwrap_or(0)
    }
}
