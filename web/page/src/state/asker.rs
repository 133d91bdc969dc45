//! The page's end of the questions to the worker.
//!
//! Every question is about one text, and its answer is dropped if another text has replaced that.
//! So a late answer never overwrites a newer one.

use std::sync::Arc;

use js_sys::Uint8Array;
use leptos::prelude::*;
use leptos::task::spawn_local;
use schunif_protocol::{Checkpoint, Question, Request, decode, encode, split};
use wasm_bindgen_futures::JsFuture;

use crate::browser::Host;

/// A text and a question about it, unless there is nothing to ask just now.
type Wanted = Memo<Option<(Arc<str>, Request)>>;
/// Takes a text and the reply about it, and returns whether to ask again.
type Receiver = Arc<dyn Fn(&Arc<str>, &[u8]) -> bool + Send + Sync>;

#[derive(Clone, Copy)]
pub(crate) struct Asker {
    pub(super) host: StoredValue<Host, LocalStorage>,
    /// The last text that the worker has worked on, and how far it came.
    checkpoint: StoredValue<Option<(Arc<str>, Checkpoint)>>,
    /// The message of a panic in the worker.
    pub(crate) crash: RwSignal<Option<String>>,
}

impl Asker {
    pub(super) fn new(host: Host) -> Self {
        let (checkpoint, crash) = (StoredValue::new(None), RwSignal::new(None));
        Self { host: StoredValue::new_local(host), checkpoint, crash }
    }

    /// Asks once.
    pub(crate) async fn ask<Q: Question + Into<Request>>(
        self,
        text: Arc<str>,
        question: Q,
    ) -> Option<Q::Answer> {
        answer_in::<Q>(&self.send(&text, question.into()).await?)
    }

    /// Asks what is `wanted` whenever that changes, and for as long as the answer is partial. At most
    /// one question is in flight, and the next is always the latest.
    pub(super) fn keep_asking<Q: Question + Into<Request>>(
        self,
        wanted: impl Fn() -> Option<(Arc<str>, Q)> + Send + Sync + 'static,
        receive: impl Fn(&Arc<str>, Option<Q::Answer>) + Send + Sync + 'static,
    ) {
        let wanted = Memo::new(move |_| wanted().map(|(text, question)| (text, question.into())));
        let receive = move |text: &Arc<str>, reply: &[u8]| {
            let answer = answer_in::<Q>(reply);
            let is_partial = answer.as_ref().is_some_and(Q::is_partial);
            receive(text, answer);
            is_partial
        };
        self.keep_sending(wanted, Arc::new(receive));
    }

    fn keep_sending(self, wanted: Wanted, receive: Receiver) {
        let is_busy = StoredValue::new(false);
        Effect::new(move || {
            if wanted.read().is_none() || is_busy.get_value() {
                return;
            }
            is_busy.set_value(true);
            let receive = receive.clone();
            spawn_local(async move {
                while let Some(Some(asked)) = wanted.try_get_untracked() {
                    let reply = self.send(&asked.0, asked.1.clone()).await;
                    let now = wanted.try_get_untracked().flatten();
                    let is_current = now.as_ref().is_some_and(|now| now.0 == asked.0);
                    let goes_on =
                        is_current && reply.is_some_and(|reply| receive(&asked.0, &reply));
                    if !goes_on && now == Some(asked) {
                        break;
                    }
                }
                is_busy.try_set_value(false);
            });
        });
    }

    async fn send(self, text: &Arc<str>, request: Request) -> Option<Vec<u8>> {
        let known = self.checkpoint.try_get_value()?.filter(|(about, _)| about == text);
        let message = encode(text, known.map(|(_, checkpoint)| checkpoint), request);
        match JsFuture::from(self.host.try_get_value()?.ask(message)).await {
            Ok(reply) => {
                let reply = Uint8Array::from(reply).to_vec();
                let (checkpoint, rest) = split(&reply).expect("the worker runs this same module");
                if let Some(checkpoint) = checkpoint {
                    self.checkpoint.try_set_value(Some((text.clone(), checkpoint)));
                }
                Some(rest.into())
            }
            Err(message) => {
                self.checkpoint.try_set_value(None);
                self.crash.try_set(Some(message.as_string().unwrap_or_default()));
                None
            }
        }
    }
}

fn answer_in<Q: Question>(reply: &[u8]) -> Option<Q::Answer> {
    decode::<Q>(reply).expect("the worker runs this same module")
}
