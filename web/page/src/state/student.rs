//! A student's answer and attempts, as the [`Session`] keeps them.

use leptos::prelude::*;
use schunif_link::Attempted;
use schunif_session::{Event, Machine};

use super::session::Session;

/// A field of an answer. Learn stores them by position, so a new one goes last.
#[derive(Clone, Copy)]
pub(crate) enum Field {
    /// What is chosen from a list.
    Choice,
    /// What is typed.
    Text,
    /// The text from which an unfolding was begun.
    Template,
    /// That text as the student has changed it.
    Unfolding,
}

impl Session {
    /// What `field` holds. The session follows it, so that it outlives the calling component.
    pub(crate) fn field(self, field: Field) -> RwSignal<String> {
        let at = field as usize;
        let text =
            RwSignal::new(self.peek(Machine::progress).fields.get(at).cloned().unwrap_or_default());
        Effect::new(move || self.send(Event::Filled(at, text.get())));
        text
    }

    /// Counts an attempt and tells the page around of it, unless the exercise has ended.
    pub(crate) fn report(self, attempted: Attempted) {
        if let Some(exercise) = self.peek(|it| it.exercise().filter(|_| it.is_held_back())) {
            self.send(Event::Attempted(attempted));
            let attempts = self.peek(Machine::progress).attempts;
            self.host().announce(exercise.name(), attempted.name(), attempts);
        }
    }
}
