//! The dialogs that open under the toolbar. They are not modal: the page stays usable beside them.

mod examples;
mod export;
mod share;
mod syntax;

use leptos::html::Dialog;
use leptos::prelude::*;
use wasm_bindgen::JsCast;
use web_sys::{HtmlElement, KeyboardEvent, MouseEvent};

use crate::address::Address;
use crate::model::Model;
use crate::widgets::{button, live};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Panel {
    Examples,
    Syntax,
    Export,
    Share,
}

impl Panel {
    fn title(self) -> &'static str {
        match self {
            Self::Examples => "Examples",
            Self::Syntax => "Syntax",
            Self::Export => "Export",
            Self::Share => "Share",
        }
    }
}

#[derive(Clone, Copy)]
pub(crate) struct Panels {
    model: Model,
    address: Address,
    open: RwSignal<Option<Panel>>,
    /// The button that gets the focus back.
    opener: StoredValue<Option<HtmlElement>, LocalStorage>,
    clipboard: share::Clipboard,
}

impl Panels {
    pub(crate) fn new(model: Model, address: Address) -> Self {
        let (open, opener) = (RwSignal::new(None), StoredValue::new_local(None));
        Self { model, address, open, opener, clipboard: share::Clipboard::new(model) }
    }

    pub(crate) fn button(self, panel: Panel) -> AnyView {
        let is_open = move || self.open.get() == Some(panel);
        let click = move |event: MouseEvent| {
            self.opener.set_value(event.target().and_then(|target| target.dyn_into().ok()));
            // Pressing Share always copies the link, so it never closes its dialog.
            if panel == Panel::Share {
                self.clipboard.copy_link();
            }
            self.open.set((panel == Panel::Share || !untrack(is_open)).then_some(panel));
        };
        view! { <button type="button" aria-expanded=move || is_open().to_string() on:click=click>{panel.title()}</button> }
            .into_any()
    }

    pub(crate) fn view(self) -> AnyView {
        live(move || self.open.get().map(|panel| untrack(|| self.dialog(panel))))
    }

    fn dialog(self, panel: Panel) -> AnyView {
        let body = match panel {
            Panel::Examples => examples::examples(Callback::new(move |text: &str| {
                self.address.open(text.into());
                self.close();
            })),
            Panel::Syntax => syntax::syntax(),
            Panel::Export => export::export(self.model),
            Panel::Share => share::share(self.model, self.clipboard),
        };
        let dialog = NodeRef::<Dialog>::new();
        dialog.on_load(|dialog| _ = dialog.focus());
        let escape = move |event: KeyboardEvent| {
            if event.key() == "Escape" {
                self.close();
            }
        };
        view! {
            <dialog open aria-labelledby="panel-title" tabindex="-1" node_ref=dialog on:keydown=escape>
                <div class="heading"><h2 id="panel-title">{panel.title()}</h2> {button("Close", move || self.close())}</div>
                {body}
            </dialog>
        }
        .into_any()
    }

    fn close(self) {
        self.open.set(None);
        self.opener.get_value().map(|opener| opener.focus());
    }
}
