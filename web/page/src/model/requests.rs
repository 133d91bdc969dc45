//! Questions to the worker.
//!
//! Every request belongs to one text, and its answer is dropped if another text has replaced that.
//! So a late answer never overwrites a newer one.

use std::sync::Arc;

use js_sys::Uint8Array;
use leptos::prelude::*;
use leptos::task::spawn_local;
use serde::de::DeserializeOwned;
use wasm_bindgen_futures::JsFuture;

use super::{Answer, Model};
use crate::solver::{Query, Task, decode, encode};

/// A text and what to do with it, unless there is nothing to ask just now.
type Request = Option<(Arc<str>, Task)>;
type Receiver = dyn Fn(&Arc<str>, Option<&[u8]>) -> bool + Send + Sync;

impl Model {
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
            let answer = self.ask(&source.text, Task::Answer(query)).await;
            if let Some(content) = answer.as_deref().and_then(decode::<Option<String>>) {
                self.host().save(name, &content);
            }
        });
    }

    pub(super) fn about_source(
        self,
        query: Box<dyn Fn() -> Option<Query> + Send + Sync>,
    ) -> Memo<Request> {
        Memo::new(move |_| Some((self.source.get()?.text.clone(), Task::Answer(query()?))))
    }

    /// Keeps at most one `request` in flight, always the latest, and passes the answers to
    /// `receive`. That gets `None` while there is no request, and returns whether to ask again.
    pub(super) fn serve(self, request: Memo<Request>, receive: Box<Receiver>) {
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

    pub(super) async fn ask(self, text: &str, task: Task) -> Option<Vec<u8>> {
        match JsFuture::from(self.host().ask(encode(&(text, task)))).await {
            Ok(answer) => Some(Uint8Array::from(answer).to_vec()),
            Err(message) => {
                self.crash.set(Some(message.as_string().unwrap_or_default()));
                None
            }
        }
    }
}
