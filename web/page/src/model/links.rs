//! The model as a link, and a link as the model.

use leptos::prelude::*;
use leptos::task::spawn_local;
use schunif_link::Link;

use super::{LAST_INSTANCE, Model};
use crate::solver::{Task, decode};
use crate::views::Tab;

/// The longest text whose link is packed on the page's own thread.
pub(crate) const QUICK_LINK_BYTES: usize = 1 << 17;

impl Model {
    /// Shows another problem, with no trace of the last.
    pub(crate) fn open(self, link: Link) {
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

    pub(crate) fn link(self) -> Link {
        Link {
            text: self.text.get().to_string(),
            instance: self.instance.get(),
            view: self.tab.get().name().into(),
            compare: self.compare.get(),
        }
    }

    /// The fragment for `link`.
    pub(crate) async fn pack(self, link: &Link) -> String {
        if link.text.len() > QUICK_LINK_BYTES
            && let Some(answer) = self.ask(&link.payload(), Task::Pack).await
        {
            return decode(&answer);
        }
        link.encode()
    }

    /// Follows the fragment for what is on show. It is empty while that is being packed.
    pub(crate) fn fragment(self) -> Signal<String> {
        let fragment = RwSignal::new(String::new());
        let busy = StoredValue::new(false);
        Effect::new(move || {
            let mut link = self.link();
            fragment.set(String::new());
            if busy.get_value() {
                return;
            }
            busy.set_value(true);
            spawn_local(async move {
                loop {
                    let packed = self.pack(&link).await;
                    let packed_link = std::mem::replace(&mut link, untrack(|| self.link()));
                    if packed_link == link {
                        fragment.try_set(packed);
                        busy.try_set_value(false);
                        return;
                    }
                }
            });
        });
        fragment.into()
    }

    /// The address at which the full playground opens `fragment`.
    pub(crate) fn url(self, fragment: &str) -> String {
        format!("{}#{fragment}", self.host().home())
    }
}
