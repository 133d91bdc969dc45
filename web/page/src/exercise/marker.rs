//! Has the worker mark an entry, and keeps the grade for as long as it is true.

use leptos::prelude::*;
use leptos::task::spawn_local;
use schunif_protocol::{Attempt, Grade};

use super::entry::Entry;
use crate::state::Session;

#[derive(Clone, Copy)]
pub(super) struct Marker {
    session: Session,
    entry: Entry,
    /// An attempt waits here until the search has ended.
    waiting: RwSignal<Option<Attempt>>,
    /// How often the entry or the problem has changed.
    edits: StoredValue<u64>,
    pub(super) grade: RwSignal<Option<Grade>>,
}

impl Marker {
    /// `on_grade` hears of each grade that the worker gives.
    pub(super) fn new(session: Session, entry: Entry, on_grade: Callback<Grade>) -> Self {
        let (waiting, grade) = (RwSignal::new(None), RwSignal::new(None));
        let marker = Self { session, entry, waiting, edits: StoredValue::new(0), grade };
        marker.forget_on_edit();
        marker.forget_on_further_search();
        Effect::new(move || {
            if let Some(attempt) = waiting.get().filter(|_| session.finding().is_some()) {
                waiting.set(None);
                spawn_local(marker.mark(attempt, marker.edits.get_value(), on_grade));
            }
        });
        marker
    }

    /// Hands the entry in, or says what it lacks.
    pub(super) fn submit(self) {
        match self.entry.get() {
            Ok(attempt) => self.waiting.set(Some(attempt)),
            Err(missing) => self.grade.set(Some(Grade::Unknown(missing.into()))),
        }
    }

    async fn mark(self, attempt: Attempt, edits: u64, on_grade: Callback<Grade>) {
        let grade = self.session.ask(attempt).await;
        if let Some(grade) = grade.filter(|_| self.edits.try_get_value() == Some(edits)) {
            on_grade.run(grade.clone());
            self.grade.set(Some(grade));
        }
    }

    /// An attempt and its grade are about one answer to one problem.
    fn forget_on_edit(self) {
        Effect::new(move || {
            _ = (self.entry.read(), self.session.as_read());
            *self.edits.write_value() += 1;
            self.waiting.set(None);
            self.grade.set(None);
        });
    }

    /// A further search may settle what could not be judged.
    fn forget_on_further_search(self) {
        let finding = Memo::new(move |_| self.session.finding());
        let forget = move |_: &_, before: Option<&Option<_>>, _| {
            let is_unknown = matches!(*self.grade.read_untracked(), Some(Grade::Unknown(_)));
            if is_unknown && before.is_some_and(Option::is_some) {
                self.grade.set(None);
            }
        };
        Effect::watch(move || finding.get(), forget, false);
    }
}
