//! Keeps the reading, the search and the paper's run in step with the text.

use std::sync::Arc;

use leptos::prelude::*;
use schunif::paper::Run;

use super::{LOOK_AHEAD, Marks, Model, SHORTEST_TIMELINE, Source};
use crate::solver::{Overview, Query, Reading, Searched, Task, decode};

impl Model {
    pub(super) fn keep_reading(self) {
        let request = Memo::new(move |_| Some((self.text.get(), Task::Read)));
        self.serve(
            request,
            Box::new(move |text, value| {
                let Some(Reading { problem, names, diagnostics }) = value.map(decode) else {
                    return false;
                };
                self.marks.set(Some(Arc::new(Marks {
                    text: text.clone(),
                    names,
                    are_errors: problem.is_none(),
                    list: diagnostics,
                })));
                // A change to comments or spacing leaves the results as they are.
                let old =
                    self.source.get_untracked().filter(|_| self.crash.read_untracked().is_none());
                if let Some(printed) =
                    problem.filter(|new| old.as_ref().is_none_or(|old| old.printed != *new))
                {
                    if old.is_some() {
                        self.compare.set(None);
                    }
                    self.effort.set(1);
                    self.stopped.set(false);
                    self.crash.set(None);
                    self.searched.set(None);
                    self.overview.set(None);
                    self.source.set(Some(Arc::new(Source { text: text.clone(), printed })));
                }
                false
            }),
        );
    }

    pub(super) fn keep_searching(self) {
        // A verdict that arrives after the text has changed may no longer be about it.
        let query = move || {
            (self.is_live() && !self.is_behind())
                .then(|| Query::Search { effort: self.effort.get() })
        };
        self.serve(
            self.about_source(Box::new(query)),
            Box::new(move |_, value| {
                let Some(searched) = value.and_then(decode::<Option<Searched>>) else {
                    return false;
                };
                let again = searched.percent.is_some();
                self.searched.set(Some(Arc::new(searched)));
                again
            }),
        );
    }

    pub(super) fn keep_running(self) {
        let query = move || {
            let end = self
                .outcome()
                .map_or(0, |outcome| SHORTEST_TIMELINE.max(outcome.instance + LOOK_AHEAD));
            let compared = self.compare.get().map_or(0, |(i, j)| i.max(j));
            let wanted =
                [self.instance.get(), compared].into_iter().filter(|&i| i <= Run::LAST_INSTANCE);
            let through = wanted.fold(end, u64::max);
            self.is_live().then(|| Query::Run { through, effort: self.effort.get() })
        };
        self.serve(
            self.about_source(Box::new(query)),
            Box::new(move |_, value| {
                let Some(overview) = value.and_then(decode::<Option<Overview>>) else {
                    return false;
                };
                let again = overview.busy;
                if self.overview.read_untracked().as_deref() != Some(&overview) {
                    self.overview.set(Some(Arc::new(overview)));
                }
                again
            }),
        );
    }
}
