//! A [`Session`] as a link, and a link as a session.

use std::sync::Arc;

use leptos::prelude::*;
use schunif_history::LONGEST_IN_ADDRESS;
use schunif_link::Permalink;
use schunif_protocol::Pack;

use super::session::{MAX_NUMBER, Session};
use super::view::View;

impl Session {
    /// Shows another problem, with no trace of the last.
    pub(crate) fn open(self, permalink: Permalink) {
        let Permalink { text, instance, view, compare, exercise, .. } = permalink;
        // The editor knows only one kind of line break.
        let text = text.replace("\r\n", "\n").replace('\r', "\n");
        if *self.text.get_untracked() != text {
            self.parsed.set(None);
            self.problem.set(None);
            self.forget_results();
            self.text.set(text.into());
        }
        self.instance.set(instance.min(MAX_NUMBER));
        self.jumped.notify();
        self.view.set(View::named(&view));
        self.compare.set(compare.map(|(i, j)| (i.min(MAX_NUMBER), j.min(MAX_NUMBER))));
        self.exercise.set(exercise);
        self.is_revealed.set(false);
    }

    pub(crate) fn permalink(self) -> Permalink {
        Permalink {
            text: self.text.get().to_string(),
            instance: self.instance.get(),
            view: self.view.get().name().into(),
            compare: self.compare.get(),
            exercise: self.exercise.get(),
            ..Permalink::default()
        }
    }

    /// The fragment for `permalink`. The worker packs a long one.
    pub(crate) async fn pack(self, permalink: &Permalink) -> String {
        if permalink.text.len() > LONGEST_IN_ADDRESS
            && let Some(fragment) = self.asker.ask(permalink.payload().into(), Pack).await
        {
            return fragment;
        }
        permalink.encode()
    }

    /// Follows the fragment for `permalink`. There is none while the worker is packing it.
    pub(crate) fn fragment(self, permalink: Signal<Permalink>) -> Memo<Option<String>> {
        let long_payload = Memo::new(move |_| {
            let is_long = self.text.read().len() > LONGEST_IN_ADDRESS;
            let is_packed = is_long && self.asker.crash.read().is_none();
            is_packed.then(|| Arc::<str>::from(permalink.read().payload()))
        });
        let packed = RwSignal::new(None);
        self.asker.keep_asking(
            move || Some((long_payload.get()?, Pack)),
            move |payload, fragment| _ = packed.try_set(fragment.map(|it| (payload.clone(), it))),
        );
        Memo::new(move |_| match long_payload.get() {
            Some(wanted) => {
                packed.get().filter(|(payload, _)| *payload == wanted).map(|(_, it)| it)
            }
            None => Some(permalink.read().encode()),
        })
    }

    /// The address at which the full playground opens `fragment`.
    pub(crate) fn url(self, fragment: &str) -> String {
        format!("{}#{fragment}", self.host().home().unwrap_or_default())
    }

    /// The address of `entry` in the glossary, if the manual is to be had.
    pub(crate) fn glossary_url(self, entry: &str) -> Option<String> {
        let host = self.host();
        host.home().map(|_| host.locate(&format!("manual/glossary.html#{entry}")))
    }
}
