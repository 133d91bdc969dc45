//! The four tasks that keep a [`Session`] in step with its text: to read it, to search for a
//! verdict, to run the paper's procedure, and to tell the story of the two.
//!
//! A story tells of one verdict and one end of the run. When either changes, it is dropped at once
//! and asked for again, so that a new verdict never stands beside an old reason.

use std::sync::Arc;

use leptos::prelude::*;
use schunif::Run;
use schunif_protocol::{Advance, Decide, Overview, Parsed, Read, Searched, Tell};

use super::session::Session;

impl Session {
    pub(super) fn start_tasks(self) {
        self.asker.keep_asking(
            move || Some((self.text.get(), Read)),
            move |text, parsed| parsed.into_iter().for_each(|parsed| self.take_in(text, parsed)),
        );
        self.asker.keep_asking(
            move || self.about_problem(self.search()?),
            move |_, searched| self.take_in_search(searched),
        );
        self.asker.keep_asking(
            move || self.about_problem(self.advance()?),
            move |_, overview| self.take_in_run(overview),
        );
        self.asker.keep_asking(
            move || self.about_problem(self.tell()?),
            move |_, story| self.story.set(story.map(Arc::new)),
        );
    }

    /// Forgets what was found out about the problem.
    pub(super) fn forget_results(self) {
        self.effort.set(1);
        self.is_stopped.set(false);
        self.asker.crash.set(None);
        self.searched.set(None);
        self.overview.set(None);
        self.story.set(None);
    }

    fn take_in(self, text: &Arc<str>, parsed: Parsed) {
        let has_crashed = self.asker.crash.read_untracked().is_some();
        let old = self.problem.get_untracked().filter(|_| !has_crashed).map(|(_, old)| old);
        // A change to comments or spacing leaves the results as they are.
        if let Some(new) = parsed.problem.clone().filter(|new| old.as_ref() != Some(new)) {
            if old.is_some() {
                self.compare.set(None);
            }
            self.forget_results();
            self.problem.set(Some((text.clone(), new)));
        }
        self.parsed.set(Some((text.clone(), Arc::new(parsed))));
    }

    fn take_in_search(self, searched: Option<Searched>) {
        if self.searched.read_untracked().as_deref() != searched.as_ref() {
            self.story.set(None);
            self.searched.set(searched.map(Arc::new));
        }
    }

    fn take_in_run(self, overview: Option<Overview>) {
        let (old, new) = (self.overview.get_untracked(), overview.map(Arc::new));
        let [old_end, new_end] = [&old, &new].map(|run| run.as_ref()?.end.as_ref());
        if new_end.is_none() || new_end != old_end {
            self.story.set(None);
        }
        if old != new {
            self.overview.set(new);
        }
    }

    /// A verdict that arrives after the text has changed may no longer be about it.
    fn search(self) -> Option<Decide> {
        (self.is_live() && !self.is_behind()).then(|| Decide { effort: self.effort.get() })
    }

    fn advance(self) -> Option<Advance> {
        let compared = self.compare.get().map_or(0, |(i, j)| i.max(j));
        let wanted =
            [self.instance.get(), compared].into_iter().filter(|&i| i <= Run::LAST_INSTANCE);
        let through = wanted.fold(self.first_horizon(), u64::max);
        (self.is_live() && !self.is_plain()).then(|| Advance { through, effort: self.effort.get() })
    }

    fn tell(self) -> Option<Tell> {
        self.finding().filter(|_| self.story.get().is_none())?;
        let has_run = self.overview.get().is_some_and(|run| run.end.is_some());
        (self.is_plain() || has_run || self.is_stopped.get()).then_some(Tell)
    }
}
