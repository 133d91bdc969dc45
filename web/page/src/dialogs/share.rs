//! The link, and the ways to embed.

use leptos::either::Either;
use leptos::ev::FocusEvent;
use leptos::prelude::*;
use leptos::task::spawn_local;
use schunif::MAX_TEXT_BYTES;
use schunif_render::snippet;
use wasm_bindgen_futures::JsFuture;
use web_sys::HtmlInputElement;

use super::choice::Chooser;
use super::clipboard::{Clipboard, Form};
use crate::state::Session;

/// A field with more bytes than this hides them until it has the focus.
const LONG_VALUE: usize = 32_000;

#[component]
pub(super) fn Share(clipboard: Clipboard) -> impl IntoView {
    let session = expect_context::<Session>();
    let fragment = session.fragment(Signal::derive(move || clipboard.permalink()));
    let lacks_files = RwSignal::new(false);
    let download = move |_| {
        let host = session.host();
        let page = JsFuture::from(host.standalone(&snippet::element(&clipboard.permalink())));
        spawn_local(async move {
            let page = page.await.ok().and_then(|page| page.as_string());
            lacks_files.try_set(page.inspect(|page| host.save("problem.html", page)).is_none());
        });
    };
    view! {
        <p class="report" aria-live="polite" prop:textContent=move || clipboard.report()></p>
        <Show when=move || { session.text.read().len() > MAX_TEXT_BYTES }>
            <p class="trouble">"This text is past the limit of 1 MiB, so these will not open. Save it as a file."</p>
        </Show>
        <Field form=Form::Link fragment clipboard advice="It holds the text and your place in it. Nothing is stored on a server." />
        <details class="embeds">
            <summary>"Embed it, or set an exercise"</summary>
            <Chooser choice=clipboard.choice />
            <Field form=Form::Block fragment clipboard advice="For notes in Markdown, on a site that loads embed.js. The manual has the set-up." />
            <Field form=Form::Script fragment clipboard advice="For your own pages. Add readonly or theme=\"dark\" to the element if you like." />
            <Field form=Form::Iframe fragment clipboard advice="For course systems that strip scripts. On a dark page, put ?theme=dark before the #." />
            <div class="actions">
                <button type="button" on:click=download>"Download as HTML"</button>
                <span class="note">"One file that works offline. Upload it where a course system refuses .wasm."</span>
            </div>
            <Show when=move || lacks_files.get()>
                <p class="trouble" role="alert">"The site's scripts could not be fetched. Check the connection, and try again."</p>
            </Show>
        </details>
    }
}

#[component]
fn Field(
    form: Form,
    fragment: Memo<Option<String>>,
    clipboard: Clipboard,
    advice: &'static str,
) -> impl IntoView {
    let session = expect_context::<Session>();
    let value = Memo::new(move |_| {
        let write = |fragment| form.write(session, &untrack(|| clipboard.permalink()), fragment);
        fragment.read().as_deref().map(write).unwrap_or_default()
    });
    let is_long = move || value.read().len() > LONG_VALUE;
    let select = |event: FocusEvent| event_target::<HtmlInputElement>(&event).select();
    let input = match form {
        Form::Link => {
            Either::Left(view! { <input type="text" readonly prop:value=value on:focus=select /> })
        }
        _ => Either::Right(view! { <textarea readonly rows="2" prop:value=value></textarea> }),
    };
    view! {
        <div class="field">
            <label class:long=is_long><b>{form.label()}</b> {input}</label>
            <button type="button" aria-label=format!("Copy {}", form.label().to_lowercase()) on:click=move |_| clipboard.copy(form)>
                "Copy"
            </button>
            <p class="note">{advice} <Show when=is_long><span>" It is long, and shows only when you select it."</span></Show></p>
        </div>
    }
}
