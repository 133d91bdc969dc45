//! A [`Session`] as a link.

use leptos::prelude::*;
use schunif_history::LONGEST_IN_ADDRESS;
use schunif_link::{Exercise, Permalink};
use schunif_protocol::{Message, decode};
use schunif_session::Machine;

use super::session::Session;

impl Session {
    /// The link to all that is on show.
    pub(crate) fn permalink(self) -> Permalink {
        self.track_link();
        self.peek(Machine::permalink)
    }

    /// The link that sets `exercise` on what is on show, or else none.
    pub(crate) fn permalink_as(self, exercise: Option<Exercise>) -> Permalink {
        self.track_link();
        self.peek(|machine| machine.permalink_as(exercise))
    }

    fn track_link(self) {
        _ = (self.text.read(), self.place.read(), self.notation.read());
        _ = (self.exercise.read(), self.practice.read(), self.position.read(), self.score.read());
    }

    /// The fragment for `permalink`. The worker packs a long one.
    pub(crate) async fn pack(self, permalink: &Permalink) -> String {
        if permalink.text.len() > LONGEST_IN_ADDRESS
            && let Ok(reply) = self.post(&Message::Pack(permalink.payload())).await
            && let Some(fragment) = decode(&reply)
        {
            return fragment;
        }
        permalink.encode()
    }

    /// Follows the fragment for `permalink`. There is none while the worker is packing it.
    pub(crate) fn fragment(self, permalink: Signal<Permalink>) -> Memo<Option<String>> {
        let long = Memo::new(move |_| {
            Some(permalink.get()).filter(|it| it.text.len() > LONGEST_IN_ADDRESS)
        });
        let packed = LocalResource::new(move || {
            let long = long.get();
            async move { Some((self.pack(long.as_ref()?).await, long)) }
        });
        Memo::new(move |_| match long.get() {
            None => Some(permalink.read().encode()),
            long => packed.get()?.filter(|(_, of)| *of == long).map(|(fragment, _)| fragment),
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
