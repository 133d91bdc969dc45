//! The link, and the three ways to embed.

use leptos::prelude::*;
use leptos::task::spawn_local;
use schunif::syntax::MAX_TEXT_BYTES;
use schunif_link::Permalink;
use wasm_bindgen_futures::JsFuture;
use web_sys::{FocusEvent, HtmlInputElement};

use crate::model::Model;
use crate::text::snippet;
use crate::widgets::{all, block, button, live, say};

/// A field with more bytes than this hides them until it has the focus.
const LONG_VALUE: usize = 32_000;

/// Makes what a field holds from a link and its fragment.
type Write = fn(Model, &Permalink, &str) -> String;
const URL: Write = |model, _, fragment| model.url(fragment);

/// Copies text, and says whether that worked.
#[derive(Clone, Copy)]
pub(super) struct Clipboard {
    model: Model,
    report: RwSignal<String>,
}

impl Clipboard {
    pub(super) fn new(model: Model) -> Self {
        Self { model, report: RwSignal::new(String::new()) }
    }

    pub(super) fn copy_link(self) {
        self.copy("Link", URL);
    }

    fn copy(self, what: &'static str, write: Write) {
        let (model, link) = (self.model, untrack(|| self.model.link()));
        self.report.set(String::new());
        spawn_local(async move {
            let text = write(model, &link, &model.pack(&link).await);
            let copied = JsFuture::from(model.host().copy(&text));
            self.report.set(match copied.await.ok().and_then(|copied| copied.as_bool()) {
                Some(true) => format!("{what} copied."),
                _ => "The browser would not copy it. Select it below and copy it yourself.".into(),
            });
        });
    }
}

pub(super) fn share(model: Model, clipboard: Clipboard) -> AnyView {
    let fragment = model.fragment();
    let field = move |label: &'static str, advice: &'static str, write: Write| {
        let value = Memo::new(move |_| match fragment.read().as_deref() {
            None => String::new(),
            Some(fragment) => untrack(|| write(model, &model.link(), fragment)),
        });
        let is_long = move || value.read().len() > LONG_VALUE;
        let select = |event: FocusEvent| event_target::<HtmlInputElement>(&event).select();
        let input = if label == "Link" {
            view! { <input type="text" readonly prop:value=move || value.get() on:focus=select /> }
                .into_any()
        } else {
            view! { <textarea readonly rows="2" prop:value=move || value.get()></textarea> }
                .into_any()
        };
        let input = view! { <label class:long=is_long><b>{label}</b> {input}</label> };
        let copy = button(format!("Copy {}", label.to_lowercase()), move || {
            clipboard.copy(label, write);
        });
        let note = live(move || {
            let hint =
                if is_long() { " It is long, and shows only when you select it." } else { "" };
            Some(say("note", &format!("{advice}{hint}")))
        });
        block("field", [input.into_any(), copy, note])
    };
    let download = move || {
        let page = model.host().standalone(&snippet::element(&untrack(|| model.link())));
        model.host().save("problem.html", &page);
    };
    let too_long =
        "This text is past the limit of 1 MiB, so these will not open. Save it as a file.";
    all([
        view! { <p class="report" aria-live="polite">{clipboard.report}</p> }.into_any(),
        live(move || (model.text.read().len() > MAX_TEXT_BYTES).then(|| say("trouble", too_long))),
        field(
            "Link",
            "It holds the text, the instance and the view. Nothing is stored on a server.",
            URL,
        ),
        field(
            "Script snippet",
            "For your own pages. Add readonly or theme=\"dark\" to the element if you like.",
            |model, link, _| snippet::script(&model.host().locate("embed.js"), link),
        ),
        field("Iframe snippet", "For course systems that strip scripts.", |model, _, fragment| {
            snippet::iframe(&model.host().locate("embed.html"), fragment)
        }),
        block(
            "actions",
            [button("Download as HTML", download), say("note", "One file that works offline.")],
        ),
    ])
}
