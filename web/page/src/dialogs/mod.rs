//! The dialogs that open under the toolbar. They are not modal: the page stays usable beside them.

mod choice;
mod cite;
mod clipboard;
mod coq;
mod examples;
mod export;
mod generate;
mod list_files;
mod share;
mod syntax;

use leptos::ev::{KeyboardEvent, MouseEvent};
use leptos::html;
use leptos::prelude::*;
use web_sys::HtmlElement;

use self::choice::Choice;
use self::cite::Cite;
use self::clipboard::Clipboard;
use self::examples::Examples;
use self::export::Export;
use self::generate::Generate;
use self::share::Share;
use self::syntax::Syntax;
use crate::state::Session;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Dialog {
    Examples,
    Generate,
    Syntax,
    Export,
    Share,
    Cite,
}

/// Which dialog is open.
#[derive(Clone, Copy)]
pub(crate) struct Dialogs {
    open: RwSignal<Option<Dialog>>,
    /// The button that gets the focus back.
    opener: StoredValue<Option<HtmlElement>, LocalStorage>,
    clipboard: Clipboard,
}

impl Dialog {
    fn title(self) -> &'static str {
        match self {
            Self::Examples => "Examples",
            Self::Generate => "New problems",
            Self::Syntax => "Syntax",
            Self::Export => "Export",
            Self::Share => "Share",
            Self::Cite => "How to cite",
        }
    }
}

impl Dialogs {
    pub(crate) fn new(session: Session) -> Self {
        let (open, opener) = (RwSignal::new(None), StoredValue::new_local(None));
        Self { open, opener, clipboard: Clipboard::new(session) }
    }

    fn close(self) {
        self.open.set(None);
        _ = self.opener.get_value().map(|opener| opener.focus());
    }
}

#[component]
pub(crate) fn DialogButton(dialog: Dialog) -> impl IntoView {
    let (session, dialogs) = (expect_context::<Session>(), expect_context::<Dialogs>());
    let is_open = move || dialogs.open.get() == Some(dialog);
    let is_share = dialog == Dialog::Share;
    let click = move |event: MouseEvent| {
        dialogs.opener.set_value(Some(event_target(&event)));
        // Pressing Share always copies the link, so it never closes its dialog.
        if is_share {
            if !is_open() {
                dialogs.clipboard.choice.set(Choice::unchanged(session));
            }
            dialogs.clipboard.copy_link();
        }
        dialogs.open.set((is_share || !is_open()).then_some(dialog));
    };
    view! {
        <button type="button" class:primary=is_share aria-expanded=move || is_open().to_string() on:click=click>
            {dialog.title()}
        </button>
    }
}

/// The dialog that is open, if one is.
#[component]
pub(crate) fn OpenDialog() -> impl IntoView {
    let dialogs = expect_context::<Dialogs>();
    view! {
        <For each=move || dialogs.open.get() key=|dialog| dialog.title() let(dialog)>
            <Frame dialog />
        </For>
    }
}

#[component]
fn Frame(dialog: Dialog) -> impl IntoView {
    let dialogs = expect_context::<Dialogs>();
    let frame = NodeRef::<html::Dialog>::new();
    frame.on_load(|frame| _ = frame.focus());
    let escape = move |event: KeyboardEvent| {
        if event.key() == "Escape" {
            dialogs.close();
        }
    };
    let content = match dialog {
        Dialog::Examples => view! { <Examples on_open=move |()| dialogs.close() /> }.into_any(),
        Dialog::Generate => view! { <Generate on_open=move |()| dialogs.close() /> }.into_any(),
        Dialog::Syntax => view! { <Syntax /> }.into_any(),
        Dialog::Export => view! { <Export /> }.into_any(),
        Dialog::Share => view! { <Share clipboard=dialogs.clipboard /> }.into_any(),
        Dialog::Cite => view! { <Cite /> }.into_any(),
    };
    view! {
        <dialog open aria-labelledby="dialog-title" tabindex="-1" node_ref=frame on:keydown=escape>
            <div class="heading">
                <h2 id="dialog-title">{dialog.title()}</h2>
                <button type="button" on:click=move |_| dialogs.close()>"Close"</button>
            </div>
            {content}
        </dialog>
    }
}
