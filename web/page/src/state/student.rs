//! A student's answer and attempts, as the [`Session`] keeps them.

use leptos::prelude::*;
use schunif_link::{Attempted, Progress};
use schunif_session::{Event, Machine};

use super::session::Session;

/// A field of an answer. Learn stores them by position, so a new one goes last.
#[derive(Clone, Copy)]
pub(crate) enum Field {
    /// What is chosen from a list.
    Choice,
    /// What is typed.
    Text,
    /// An unfolding on the board.
    Unfolding,
    /// The earlier store of a repeat that is being claimed.
    Earlier,
    /// The μ of that claim.
    Renaming,
}

impl Session {
    /// What `field` holds. The session follows it, so that it outlives the calling component.
    pub(crate) fn field(self, field: Field) -> RwSignal<String> {
        self.field_about(field, String::new(), String::new())
    }

    /// The same for a field that serves one `subject` after another, and begins anew as `blank` with each.
    pub(crate) fn field_about(
        self,
        field: Field,
        subject: String,
        blank: String,
    ) -> RwSignal<String> {
        let (at, Progress { fields, .. }) = (field as usize, self.peek(Machine::progress));
        let held = fields.get(at).and_then(|held| held.strip_prefix(&subject));
        let text = RwSignal::new(held.map_or(blank, String::from));
        Effect::new(move || self.send(Event::Filled(at, format!("{subject}{}", text.read()))));
        text
    }

    /// Counts an attempt and tells the page around of it, unless the exercise has ended.
    pub(crate) fn report(self, attempted: Attempted) {
        if let Some(exercise) = self.peek(|it| it.exercise().filter(|_| it.is_held_back())) {
            self.send(Event::Attempted(attempted));
            let attempts = self.peek(Machine::progress).attempts;
            let number = self.peek(|it| it.survey().map(|_| it.position() + 1));
            self.host().announce(exercise.name(), attempted.name(), attempts, number);
        }
    }
}
