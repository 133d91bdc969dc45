//! The state of one playground or embed, and the tasks that keep it in step with the text.
//!
//! The main type is [`Model`]. Every task belongs to one problem and ends when another replaces it,
//! so a late answer never overwrites a newer one.

use std::sync::Arc;

use js_sys::Uint8Array;
use leptos::prelude::*;
use leptos::task::spawn_local;
use schunif::paper::{Outcome, Run};
use schunif::syntax::Diagnostic;
use schunif_link::Link;
use serde::de::DeserializeOwned;
use wasm_bindgen_futures::JsFuture;

use crate::host::Host;
use crate::solver::{
    Clipped, Finding, Overview, Printed, Query, Reading, Searched, decode, encode,
};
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

/// What is wrong with a text.
#[derive(Debug)]
pub(crate) struct Marks {
    pub(crate) text: Arc<str>,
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

    /// Shows another problem, with no trace of the last.
    pub(crate) fn open(self, link: Link) {
        let text = link.text.replace("\r\n", "\n").replace('\r', "\n");
        if *self.text.get_untracked() != text {
            self.source.set(None);
            self.searched.set(None);
            self.marks.set(None);
            self.crash.set(None);
            self.text.set(text.into());
        }
        self.instance.set(link.instance.min(LAST_INSTANCE));
        self.tab.set(Tab::named(&link.view));
        self.compare.set(link.compare.map(|(i, j)| (i.min(LAST_INSTANCE), j.min(LAST_INSTANCE))));
    }

    /// Shows `tab`, and takes the reader there.
    pub(crate) fn reveal(self, tab: Tab) {
        self.tab.set(tab);
        self.revealed.notify();
    }

    pub(crate) fn link(self) -> Link {
        Link {
            text: self.text.get().to_string(),
            instance: self.instance.get(),
            view: self.tab.get().name().into(),
            compare: self.compare.get(),
        }
    }

    /// The address at which the full playground shows what is on show here.
    pub(crate) fn url(self) -> String {
        format!("{}#{}", self.host().home(), self.link().encode())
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

    /// Follows the answer to `query`, which may change as often as it likes.
    pub(crate) fn follow<T>(
        self,
        query: impl Fn() -> Option<Query> + Send + Sync + 'static,
    ) -> Answer<T>
    where
        T: DeserializeOwned + Send + Sync + 'static,
    {
        let answer = RwSignal::new(None);
        self.serve(
            self.about_source(Box::new(query)),
            Box::new(move |_, value| {
                answer.try_set(value.and_then(decode).map(Arc::new));
                false
            }),
        );
        answer
    }

    /// Asks once for a file about the problem, and offers it as a download.
    pub(crate) fn download(self, name: &'static str, query: Query) {
        let Some(source) = self.source.get_untracked() else { return };
        spawn_local(async move {
            let answer = self.ask(&source.text, query).await;
            if let Some(content) = answer.as_deref().and_then(decode::<Option<String>>) {
                self.host().save(name, &content);
            }
        });
    }

    fn keep_reading(self) {
        let request = Memo::new(move |_| Some((self.text.get(), Query::Read)));
        self.serve(
            request,
            Box::new(move |text, value| {
                let Some(Reading { problem, diagnostics }) = value.and_then(decode) else {
                    return false;
                };
                self.marks.set(Some(Arc::new(Marks {
                    text: text.clone(),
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

    fn keep_searching(self) {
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

    fn keep_running(self) {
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

    fn about_source(self, query: Box<dyn Fn() -> Option<Query> + Send + Sync>) -> Memo<Request> {
        Memo::new(move |_| Some((self.source.get()?.text.clone(), query()?)))
    }

    /// Keeps at most one `request` in flight, always the latest, and passes the answers to
    /// `receive`. That gets `None` while there is no request, and returns whether to ask again.
    fn serve(self, request: Memo<Request>, receive: Box<Receiver>) {
        let (receive, busy) = (Arc::<Receiver>::from(receive), StoredValue::new(false));
        Effect::new(move || {
            if request.read().is_none() {
                receive(&"".into(), None);
            } else if !busy.get_value() {
                busy.set_value(true);
                let receive = receive.clone();
                spawn_local(async move {
                    while let Some(Some(asked)) = request.try_get_untracked() {
                        let answer = self.ask(&asked.0, asked.1).await;
                        let now = request.try_get_untracked().flatten();
                        let is_current = now.as_ref().is_some_and(|now| now.0 == asked.0);
                        let again = is_current && receive(&asked.0, answer.as_deref());
                        if !again && now == Some(asked) {
                            break;
                        }
                    }
                    busy.try_set_value(false);
                });
            }
        });
    }

    async fn ask(self, text: &str, query: Query) -> Option<Vec<u8>> {
        match JsFuture::from(self.host().ask(encode(&(text, query)))).await {
            Ok(answer) => Some(Uint8Array::from(answer).to_vec()),
            Err(message) => {
                self.crash.set(Some(message.as_string().unwrap_or_default()));
                None
            }
        }
    }
}

type Request = Option<(Arc<str>, Query)>;
type Receiver = dyn Fn(&Arc<str>, Option<&[u8]>) -> bool + Send + Sync;
