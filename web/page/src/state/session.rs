//! The text, the reader's place in its run, and what has been found out about it.
//!
//! The main type is [`Session`].

use std::sync::Arc;

use leptos::prelude::*;
use schunif_link::Exercise;
use schunif_protocol::{AsRead, Finding, Overview, Parsed, Question, Request, Searched};
use schunif_render::Story;

use super::asker::Asker;
use super::view::View;
use crate::browser::{CodeMirror, Host};

/// The greatest number that a field or a link may give for an instance.
pub(crate) const MAX_NUMBER: u64 = 1_000_000_000;
/// The timeline goes this far past the end of Play, and at least to [`SHORTEST_TIMELINE`].
const LOOK_AHEAD: u64 = 2;
const SHORTEST_TIMELINE: u64 = 6;

/// An answer from the worker, once there is one.
pub(crate) type Answer<T> = RwSignal<Option<Arc<T>>>;
/// An answer, with the text that it is about.
type About<T> = RwSignal<Option<(Arc<str>, Arc<T>)>>;

#[derive(Clone, Copy)]
pub(crate) struct Session {
    pub(crate) asker: Asker,
    /// The editor, if there is one on the page.
    pub(crate) editor: RwSignal<Option<CodeMirror>, LocalStorage>,

    pub(crate) text: RwSignal<Arc<str>>,
    pub(crate) instance: RwSignal<u64>,
    /// Fires when the reader has typed an instance in, and not stepped or slid there.
    pub(crate) jumped: Trigger,
    /// The view that was asked for. Another is shown if this one does not apply.
    pub(crate) view: RwSignal<View>,
    /// The later and the earlier instance being compared, if they were chosen by hand.
    pub(crate) compare: RwSignal<Option<(u64, u64)>>,
    /// What the reader is asked, and whether they have answered it or given up.
    pub(crate) exercise: RwSignal<Option<Exercise>>,
    pub(crate) is_revealed: RwSignal<bool>,
    /// How many default budgets may be spent.
    pub(super) effort: RwSignal<u64>,
    pub(crate) is_stopped: RwSignal<bool>,

    /// The last text that was read.
    pub(super) parsed: About<Parsed>,
    /// The last text that was a problem. All that follows is about this.
    pub(super) problem: About<AsRead>,
    pub(crate) searched: Answer<Searched>,
    pub(crate) overview: Answer<Overview>,
    pub(crate) story: Answer<Story>,
}

impl Session {
    pub(super) fn new(host: Host) -> Self {
        Self {
            asker: Asker::new(host),
            editor: RwSignal::new_local(None),
            text: RwSignal::new("".into()),
            instance: RwSignal::new(0),
            jumped: Trigger::new(),
            view: RwSignal::new(View::Run),
            compare: RwSignal::new(None),
            exercise: RwSignal::new(None),
            is_revealed: RwSignal::new(false),
            effort: RwSignal::new(1),
            is_stopped: RwSignal::new(false),
            parsed: RwSignal::new(None),
            problem: RwSignal::new(None),
            searched: RwSignal::new(None),
            overview: RwSignal::new(None),
            story: RwSignal::new(None),
        }
    }

    pub(crate) fn host(self) -> Host {
        self.asker.host.get_value()
    }

    /// Follows the answer to `question` about the problem. The question may change at any time.
    pub(crate) fn follow<Q: Question + Into<Request>>(
        self,
        question: impl Fn() -> Option<Q> + Copy + Send + Sync + 'static,
    ) -> Answer<Q::Answer> {
        let answer = RwSignal::new(None);
        self.asker.keep_asking(
            move || self.about_problem(question()?),
            move |_, new| _ = answer.try_set(new.map(Arc::new)),
        );
        // Just after an edit the old answer stays, so that the stage does not blink at each key.
        Effect::new(move || {
            if question().is_none() && !self.is_settling() && answer.read_untracked().is_some() {
                answer.set(None);
            }
        });
        answer
    }

    /// Asks `question` about the problem, once.
    pub(crate) async fn ask<Q: Question + Into<Request>>(self, question: Q) -> Option<Q::Answer> {
        let (text, _) = self.problem.try_get_untracked()??;
        self.asker.ask(text, question).await
    }

    pub(super) fn about_problem<Q>(self, question: Q) -> Option<(Arc<str>, Q)> {
        Some((self.problem.get()?.0, question))
    }

    pub(crate) fn as_read(self) -> Option<Arc<AsRead>> {
        Some(self.problem.get()?.1)
    }

    /// What was made of the last text that was read.
    pub(crate) fn last_parsed(self) -> Option<Arc<Parsed>> {
        Some(self.parsed.get()?.1)
    }

    /// Whether the worker has yet to read the latest text.
    pub(crate) fn is_behind(self) -> bool {
        self.parsed.get().is_none_or(|(text, _)| text != self.text.get())
    }

    /// Whether the results belong to an earlier text, because this one has errors.
    pub(crate) fn is_stale(self) -> bool {
        self.last_parsed().is_some_and(|parsed| parsed.problem.is_none())
    }

    /// Whether whatever gives the answer away must stay hidden.
    pub(crate) fn is_held_back(self) -> bool {
        self.exercise.read().is_some() && !self.is_revealed.get()
    }

    /// Whether the problem has no rules, and so only one instance.
    pub(crate) fn is_plain(self) -> bool {
        self.as_read().is_some_and(|problem| problem.class.is_none())
    }

    /// Whether the first answers about a new problem are still on their way.
    pub(crate) fn is_settling(self) -> bool {
        let lacks_run = !self.is_plain() && self.overview.read().is_none();
        self.is_live() && (self.searched.read().is_none() || lacks_run)
    }

    /// Whether the story of the problem is still to come.
    pub(crate) fn is_untold(self) -> bool {
        self.is_live() && self.story.read().is_none()
    }

    pub(crate) fn is_searching(self) -> bool {
        self.is_live() && self.searched.get().is_none_or(|searched| searched.percent.is_some())
    }

    pub(crate) fn is_running(self) -> bool {
        self.is_live() && !self.is_plain() && self.overview.get().is_none_or(|run| run.is_busy)
    }

    pub(super) fn is_live(self) -> bool {
        !self.is_stopped.get() && self.problem.read().is_some() && self.asker.crash.read().is_none()
    }

    /// The verdict, once the search has ended or was stopped.
    pub(crate) fn finding(self) -> Option<Finding> {
        self.searched.get().filter(|_| !self.is_searching()).map(|searched| searched.finding)
    }

    pub(crate) fn failing_instance(self) -> Option<u64> {
        let Finding::FailsAt(instance) = self.finding()? else { return None };
        Some(instance)
    }

    /// How many instances have a store so far.
    pub(crate) fn stores(self) -> u64 {
        self.overview.get().map_or(0, |run| run.stores)
    }

    /// How many instances the run has worked on: those with a store, and any at which it fails.
    pub(crate) fn reached(self) -> u64 {
        self.overview.get().map_or(0, |run| run.stores + u64::from(run.has_failed))
    }

    /// The later and the earlier instance between which the paper's procedure found μ.
    pub(crate) fn paper_pair(self) -> Option<(u64, u64)> {
        let overview = self.overview.get()?;
        overview.end.as_ref().and_then(|end| Some((end.instance, end.earlier?)))
    }

    /// The instance at which Play ends.
    pub(crate) fn last(self) -> Option<u64> {
        Some(self.story.get()?.last)
    }

    /// The last instance that the timeline shows before the reader goes further.
    pub(crate) fn first_horizon(self) -> u64 {
        let end = self.overview.get().and_then(|run| Some(run.end.as_ref()?.instance));
        (self.last().max(end).unwrap_or(0) + LOOK_AHEAD).max(SHORTEST_TIMELINE)
    }

    /// Goes on after a stop, or else doubles the budget.
    pub(crate) fn search_further(self) {
        if !self.is_stopped.get_untracked() {
            self.effort.update(|effort| *effort = effort.saturating_mul(2));
        }
        self.is_stopped.set(false);
    }
}
