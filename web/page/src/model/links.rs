//! The model as a link, and a link as the model.

use std::sync::Arc;

use leptos::prelude::*;
use schunif_link::Permalink;

use super::{LAST_INSTANCE, Model};
use crate::solver::{Task, decode};
use crate::views::Tab;

/// The longest text whose link is packed on the page's own thread.
pub(crate) const QUICK_LINK_BYTES: usize = 1 << 17;

impl Model {
    /// Shows another problem, with no trace of the last.
    pub(crate) fn open(self, link: Permalink) {
        // A text area knows only one kind of line break.
        let text = match link.text.contains('\r') {
            true => link.text.replace("\r\n", "\n").replace('\r', "\n"),
            false => link.text,
        };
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

    pub(crate) fn link(self) -> Permalink {
        Permalink {
            text: self.text.get().to_string(),
            instance: self.instance.get(),
            view: self.tab.get().name().into(),
            compare: self.compare.get(),
        }
    }

    /// The fragment for `link`.
    pub(crate) async fn pack(self, link: &Permalink) -> String {
        if link.text.len() > QUICK_LINK_BYTES
            && let Some(answer) = self.ask(&link.payload(), Task::Pack).await
        {
            return decode(&answer);
        }
        link.encode()
    }

    /// Follows the fragment for what is on show. There is none while the worker is packing it.
    pub(crate) fn fragment(self) -> Memo<Option<String>> {
        let request = Memo::new(move |_| {
            let is_long = self.text.read().len() > QUICK_LINK_BYTES;
            is_long.then(|| (Arc::from(self.link().payload()), Task::Pack))
        });
        let answered = RwSignal::new((Arc::from(""), None));
        let receive = move |payload: &Arc<str>, answer: Option<&[u8]>| {
            answered.try_set((payload.clone(), answer.map(decode::<String>)));
            false
        };
        self.serve(request, Box::new(receive));
        Memo::new(move |_| {
            let (payload, packed) = answered.get();
            match (request.get(), packed) {
                (Some((wanted, _)), _) if wanted != payload => None,
                (Some(_), Some(packed)) => Some(packed),
                // The text is short, or the worker failed.
                _ => Some(self.link().encode()),
            }
        })
    }

    /// The address at which the full playground opens `fragment`.
    pub(crate) fn url(self, fragment: &str) -> String {
        format!("{}#{fragment}", self.host().home())
    }
}
