//! The link, and the three ways to embed.

use leptos::prelude::*;
use leptos::task::spawn_local;
use schunif::syntax::MAX_TEXT_BYTES;
use wasm_bindgen_futures::JsFuture;
use web_sys::{FocusEvent, HtmlInputElement};

use crate::model::Model;
use crate::text::parts::is_long;
use crate::text::snippet;
use crate::widgets::{all, block, button, live, say};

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
        let (model, link) = (self.model, untrack(|| self.model.link()));
        spawn_local(async move { self.copy("Link", &model.url(&model.pack(&link).await)) });
    }

    fn copy(self, what: &'static str, text: &str) {
        let copied = JsFuture::from(self.model.host().copy(text));
        self.report.set(String::new());
        spawn_local(async move {
            self.report.set(match copied.await.ok().and_then(|copied| copied.as_bool()) {
                Some(true) => format!("{what} copied."),
                _ => "The browser would not copy it. Select it below and copy it yourself.".into(),
            });
        });
    }
}

pub(super) fn share(model: Model, clipboard: Clipboard) -> AnyView {
    let field = move |label: &'static str, advice: &str, value: Signal<String>| {
        let select = |event: FocusEvent| event_target::<HtmlInputElement>(&event).select();
        let input = if label == "Link" {
            view! { <input type="text" readonly prop:value=value on:focus=select /> }.into_any()
        } else {
            view! { <textarea readonly rows="2" prop:value=value></textarea> }.into_any()
        };
        let copy = button(format!("Copy {}", label.to_lowercase()), move || {
            clipboard.copy(label, &value.get_untracked());
        });
        block(
            "field",
            [view! { <label><b>{label}</b> {input}</label> }.into_any(), copy, say("note", advice)],
        )
    };
    let fragment = model.fragment();
    let once_packed = |write: fn(Model, &str) -> String| {
        Signal::derive(move || match fragment.read().as_str() {
            "" => String::new(),
            fragment => write(model, fragment),
        })
    };
    let script = |model: Model, _: &str| {
        snippet::script(&model.host().locate("embed.js"), &untrack(|| model.link()))
    };
    let iframe = |model: Model, fragment: &str| {
        snippet::iframe(&model.host().locate("embed.html"), fragment)
    };
    let download = move || {
        let page = model.host().standalone(&snippet::element(&untrack(|| model.link())));
        model.host().save("problem.html", &page);
    };
    let too_long =
        "This text is past the limit of 1 MiB, so these will not open. Save it as a file.";
    let is_long = move || is_long(&model.text.read());
    let unshown = "The text is long, so each field shows its content only when you select it.";
    let fields = all([
        view! { <p class="report" aria-live="polite">{clipboard.report}</p> }.into_any(),
        live(move || (model.text.read().len() > MAX_TEXT_BYTES).then(|| say("trouble", too_long))),
        live(move || is_long().then(|| say("note", unshown))),
        field(
            "Link",
            "It holds the text, the instance and the view. Nothing is stored on a server.",
            once_packed(Model::url),
        ),
        field(
            "Script snippet",
            "For your own pages. Add readonly or theme=\"dark\" to the element if you like.",
            once_packed(script),
        ),
        field("Iframe snippet", "For course systems that strip scripts.", once_packed(iframe)),
        block(
            "actions",
            [button("Download as HTML", download), say("note", "One file that works offline.")],
        ),
    ]);
    view! { <div class="share" class:long=is_long>{fields}</div> }.into_any()
}
