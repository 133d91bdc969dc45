//! The whole page.

use std::sync::Arc;

use leptos::ev;
use leptos::prelude::*;

use crate::address::Address;
use crate::editor::editor;
use crate::files;
use crate::gallery::EXAMPLES;
use crate::host::Host;
use crate::model::Model;
use crate::panels::{Panel, Panels};
use crate::result::result;
use crate::storage::Slot;
use crate::timeline::arrow_keys;
use crate::typeset::typeset;
use crate::widgets::{block, button, focus, live, nothing, say};

pub(crate) fn playground(host: Host) -> AnyView {
    let model = Model::new(host);
    let address = Address::new(model);
    let panels = Panels::new(model, address);
    window_event_listener(ev::keydown, move |event| arrow_keys(model, &event));
    let typed = Callback::new(move |text: Arc<str>| address.typed(&text));
    let trouble = move || {
        let trouble = address.trouble.get()?;
        Some(view! { <p class="trouble" role="alert">{trouble}</p> }.into_any())
    };
    view! {
        <div class="playground">
            <header>
                <h1>"schunif"</h1>
                <nav aria-label="Tools">
                    {panels.button(Panel::Examples)}
                    {panels.button(Panel::Syntax)}
                    {files::opener(address)}
                    {button("Save", move || model.host().save("problem.su", &model.text.get_untracked()))}
                    {panels.button(Panel::Export)}
                    {panels.button(Panel::Share)}
                    {theme()}
                </nav>
            </header>
            <main>
                {panels.view()}
                <h2 class="question">
                    "Unfold the rules 0, 1, 2, … times: can the equations be unified every time?"
                </h2>
                {live(trouble)}
                <div class="problem">
                    <div>{editor(model, false, typed)} {shortcuts(model, address)}</div>
                    <div class="typeset" class:stale=move || model.is_stale()>{typeset(model)}</div>
                </div>
                {result(model, false)}
            </main>
            <footer>
                "After David M. Cerna, " <a href="https://arxiv.org/abs/2306.09152">"Schematic Unification"</a>
                ". Everything runs in your browser. " <a href="notes.html">"See it embedded in course notes."</a>
            </footer>
        </div>
    }
    .into_any()
}

/// Under the editor: the way back to a draft, and on to the next example.
fn shortcuts(model: Model, address: Address) -> AnyView {
    let draft = live(move || {
        let (text, shelf) = (model.text.get(), address.drafts.shelf.read());
        let draft = shelf.iter().find(|draft| ***draft != *text)?.clone();
        let count = if shelf.len() > 1 {
            say("note", &format!("{} kept, in turn", shelf.len()))
        } else {
            nothing()
        };
        let restore = button("Bring back my draft", move || {
            address.drafts.bring_back(&draft);
            address.open(draft.clone());
            focus(document().query_selector(".editor textarea").ok().flatten());
        });
        Some(block("lesson", [restore, count]))
    });
    let next = live(move || {
        let text = model.text.get();
        let at = EXAMPLES.iter().position(|example| *example.text == *text)?;
        let next = EXAMPLES[(at + 1) % EXAMPLES.len()];
        let place = say("note", &format!("Example {} of {}", at + 1, EXAMPLES.len()));
        Some(block(
            "lesson",
            [place, button("Another example", move || address.open(next.text.into()))],
        ))
    });
    block("shortcuts", [next, draft])
}

/// The page follows the system's theme until this button is pressed.
fn theme() -> AnyView {
    let system = window().match_media("(prefers-color-scheme: dark)").ok().flatten();
    let chosen = RwSignal::new(Slot::Theme.get());
    Effect::new(move || {
        if let (Some(theme), Some(root)) = (chosen.get(), document().document_element()) {
            let _ = root.set_attribute("data-theme", &theme);
        }
    });
    button("Theme", move || {
        let system_is_dark = || system.as_ref().is_some_and(|query| query.matches());
        let is_dark = chosen.get_untracked().map_or_else(system_is_dark, |theme| theme == "dark");
        let theme = if is_dark { "light" } else { "dark" };
        Slot::Theme.set(theme);
        chosen.set(Some(theme.into()));
    })
}
