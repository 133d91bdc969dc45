//! The state of one playground or embed.
//!
//! The main type is [`Model`]: signals that the views read, and that the user and the worker write.

mod links;
mod requests;
mod upkeep;

use std::sync::Arc;

use leptos::prelude::*;
use schunif::paper::Outcome;
use schunif::syntax::Diagnostic;

pub(crate) use self::links::QUICK_LINK_BYTES;
use crate::host::Host;
use crate::solver::{Clipped, Finding, Overview, Printed, Searched};
use crate::views::Tab;

/// The greatest instance that can be put on show.
pub(crate) const LAST_INSTANCE: u64 = 1_000_000_000;
/// The timeline goes this far past the end of the run, and at least to [`SHORTEST_TIMELINE`].
pub(crate) const LOOK_AHEAD: u64 = 2;
pub(crate) const SHORTEST_TIMELINE: u64 = 6;

/// The last text that was a problem.
#[derive(Debug, PartialEq)]
pub(crate) struct Source {
    pub(crate) text: Arc<str>,
    pub(crate) printed: Printed,
}

/// How a text was read, and what is wrong with it.
#[derive(Debug)]
pub(crate) struct Marks {
    pub(crate) text: Arc<str>,
    pub(crate) names: Option<String>,
    pub(crate) are_errors: bool,
    pub(crate) list: Clipped<Vec<Diagnostic>>,
}

/// An answer from the worker, once there is one.
pub(crate) type Answer<T> = RwSignal<Option<Arc<T>>>;

#[derive(Clone, Copy)]
pub(crate) struct Model {
    host: StoredValue<Host, LocalStorage>,
    pub(crate) text: RwSignal<Arc<str>>,
    pub(crate) instance: RwSignal<u64>,
    pub(crate) tab: RwSignal<Tab>,
    /// Fires when a button elsewhere has chosen the view.
    pub(crate) revealed: Trigger,
    /// The two instances being compared, if they were chosen by hand.
    pub(crate) compare: RwSignal<Option<(u64, u64)>>,
    /// How many times faster than usual the run plays.
    pub(crate) speed: RwSignal<f64>,
    /// How many default budgets may be spent.
    effort: RwSignal<u64>,
    pub(crate) stopped: RwSignal<bool>,

    pub(crate) marks: Answer<Marks>,
    pub(crate) source: Answer<Source>,
    pub(crate) searched: Answer<Searched>,
    pub(crate) overview: Answer<Overview>,
    /// The message of a panic in the worker.
    pub(crate) crash: RwSignal<Option<String>>,
}

impl Model {
    pub(crate) fn new(host: Host) -> Self {
        let model = Self {
            host: StoredValue::new_local(host),
            text: RwSignal::new("".into()),
            instance: RwSignal::new(0),
            tab: RwSignal::new(Tab::Run),
            revealed: Trigger::new(),
            compare: RwSignal::new(None),
            speed: RwSignal::new(1.0),
            effort: RwSignal::new(1),
            stopped: RwSignal::new(false),
            marks: RwSignal::new(None),
            source: RwSignal::new(None),
            searched: RwSignal::new(None),
            overview: RwSignal::new(None),
            crash: RwSignal::new(None),
        };
        model.keep_reading();
        model.keep_searching();
        model.keep_running();
        model
    }

    pub(crate) fn host(self) -> Host {
        self.host.get_value()
    }

    /// Shows `tab`, and takes the reader there.
    pub(crate) fn reveal(self, tab: Tab) {
        self.tab.set(tab);
        self.revealed.notify();
    }

    pub(crate) fn finding(self) -> Option<Finding> {
        self.searched.get().map(|searched| searched.finding)
    }

    pub(crate) fn failing_instance(self) -> Option<u64> {
        let Finding::FailsAt(instance) = self.finding()? else { return None };
        Some(instance)
    }

    pub(crate) fn outcome(self) -> Option<Outcome> {
        self.overview.get()?.outcome.clone()
    }

    /// How many instances have a store so far.
    pub(crate) fn stores(self) -> u64 {
        self.overview.get().map_or(0, |overview| overview.stores)
    }

    /// Whether the results on show belong to an earlier text, because this one has errors.
    pub(crate) fn is_stale(self) -> bool {
        self.marks.get().is_some_and(|marks| marks.are_errors)
    }

    /// Whether the worker has yet to read the latest text.
    pub(crate) fn is_behind(self) -> bool {
        self.marks.get().is_none_or(|marks| marks.text != self.text.get())
    }

    pub(crate) fn is_searching(self) -> bool {
        self.is_live() && self.searched.get().is_none_or(|searched| searched.percent.is_some())
    }

    pub(crate) fn is_running(self) -> bool {
        self.is_live() && self.overview.get().is_none_or(|overview| overview.busy)
    }

    fn is_live(self) -> bool {
        !self.stopped.get() && self.source.read().is_some() && self.crash.read().is_none()
    }

    /// Goes on after a stop, or else doubles the budget.
    pub(crate) fn search_further(self) {
        if !self.stopped.get_untracked() {
            self.effort.update(|effort| *effort = effort.saturating_mul(2));
        }
        self.stopped.set(false);
    }
}
