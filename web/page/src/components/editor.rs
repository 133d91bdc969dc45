//! The editor: text goes from it to the session, and what the core makes of that text comes back.

use std::sync::Arc;

use leptos::html::Div;
use leptos::prelude::*;
use schunif_session::{Event, Freshness};
use wasm_bindgen::prelude::*;
use wasm_bindgen_futures::JsFuture;

use super::afresh::Words;
use super::notices::Notices;
use crate::browser::{CodeMirror, Editors};
use crate::state::{Session, Spotlight};

/// So much of the text stands in the place of the editor, until that has come.
const EARLY_CHARACTERS: usize = 2_000;

/// The text of the problem, and under it its errors or warnings.
#[component]
pub(crate) fn Editor(
    #[prop(optional)] readonly: bool,
    /// Hears of every change that the reader makes.
    #[prop(optional, into)]
    on_type: Option<Callback<String>>,
) -> impl IntoView {
    let (session, spotlight) = (expect_context::<Session>(), expect_context::<Spotlight>());
    // What CodeMirror holds. The session's text differs from it only when something was opened.
    let held = StoredValue::new(session.text.get_untracked());
    let typed = Closure::<dyn Fn(String)>::new(move |text: String| {
        held.set_value(Arc::from(text.as_str()));
        session.send(Event::Typed(held.get_value()));
        on_type.inspect(|on_type| on_type.run(text));
    });
    let pointed = Closure::<dyn Fn(Option<usize>)>::new(move |position: Option<usize>| {
        let parsed = untrack(|| session.parsed.get());
        spotlight.pointed.set(position.and_then(|at| parsed?.mentions.get(at).cloned()));
    });
    let callbacks = StoredValue::new_local([typed.into_js_value(), pointed.into_js_value()]);

    let parent = NodeRef::<Div>::new();
    let editors = LocalResource::new(move || {
        let editors = JsFuture::from(session.host().editors());
        async move { editors.await.ok() }
    });
    Effect::new(move |_| {
        let (parent, editors) = (parent.get()?, editors.get()??.unchecked_into::<Editors>());
        held.set_value(session.text.get_untracked());
        let [typed, pointed] = callbacks.get_value();
        session.editor.set(Some(editors.make(&parent, &held.get_value(), &typed, &pointed)));
        Some(())
    });
    let is_locked = Signal::derive(move || readonly || session.is_locked.get());
    Effect::new(move |_| session.editor.get().map(|editor| editor.lock(is_locked.get())));
    on_cleanup(move || _ = session.editor.try_update(|it| it.take().inspect(CodeMirror::destroy)));

    Effect::new(move |_| {
        let (editor, text) = (session.editor.get()?, session.text.get());
        if text != held.get_value() {
            editor.show(&text);
            held.set_value(text);
        }
        let parsed =
            session.parsed.get().filter(|_| session.freshness.get() != Freshness::Behind)?;
        editor.annotate(&parsed);
        Some(())
    });
    Effect::new(move |_| {
        let (editor, position, _) =
            (session.editor.get()?, session.position.get(), session.is_list.get());
        session.peek(|machine| {
            let (text, survey) = machine.surveyed().filter(|_| !machine.is_survey_stale())?;
            let (span, units) =
                (&survey.group(position)?.span, |end| text[..end].encode_utf16().count() as u32);
            editor.reveal(units(span.start), units(span.end));
            Some(())
        })
    });
    let lit = Memo::new(move |_| {
        let parsed = spotlight.is_on().then(|| session.parsed.get()).flatten();
        let mentions = parsed.iter().flat_map(|parsed| &parsed.mentions).zip(0..);
        mentions.filter(|(mention, _)| spotlight.lights(mention)).map(|(_, at)| at).collect()
    });
    Effect::new(move |_| session.editor.get().map(|editor| editor.light(lit.get())));

    let start = move || String::from_iter(session.text.read().chars().take(EARLY_CHARACTERS));
    view! {
        <div class="editor" translate="no" class:broken=move || session.has_errors() node_ref=parent>
            <Show when=move || session.editor.read().is_none()>
                <pre class="early-text" prop:textContent=start></pre>
            </Show>
        </div>
        <Show when=move || matches!(*editors.read(), Some(None))>
            <p class="trouble" role="alert">
                "The editor's script could not be fetched, so the text cannot be changed. "
                <button type="button" on:click=move |_| editors.refetch()>"Try again"</button>
            </p>
        </Show>
        <Show when=move || !readonly && is_locked.get()>
            <p class="note"><Words text=move || format!("The text is locked until {} exercise has ended.", if session.is_list.get() { "each" } else { "the" }) /></p>
        </Show>
        <Notices is_locked />
    }
}
