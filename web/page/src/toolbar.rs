//! The top of the playground.

use leptos::prelude::*;
use leptos::task::spawn_local;
use leptos::{ev, html};
use schunif_history::{Event, Slot, Storage};
use web_sys::FileList;

use crate::browser::{WebStorage, files};
use crate::components::IconButton;
use crate::dialogs::{Dialog, DialogButton};
use crate::state::{Address, Session};

/// An icon, as a path in a square of side 16.
const MENU: &str = "M2 4h12M2 8h12M2 12h12";

#[component]
pub(crate) fn Toolbar() -> impl IntoView {
    let (session, address) = (expect_context::<Session>(), expect_context::<Address>());
    let save = move |_| session.host().save(&address.file_name(), &session.text.read());
    // On a narrow screen, the tools are folded under one button.
    let is_unfolded = RwSignal::new(false);
    view! {
        <h1>"schunif"</h1>
        <nav aria-label="Help">
            <a href="manual/tutorial.html">"Learn"</a>
            <DialogButton dialog=Dialog::Examples on:click=move |_| is_unfolded.set(false) />
        </nav>
        <IconButton
            label="More"
            icon=MENU
            attr:aria-expanded=move || is_unfolded.get().to_string()
            on:click=move |_| is_unfolded.set(!is_unfolded.get())
        />
        <nav aria-label="Tools" class="tools" class:unfolded=is_unfolded on:click=move |_| is_unfolded.set(false)>
            <DialogButton dialog=Dialog::Syntax />
            <a href="manual/index.html">"Manual"</a>
            <DialogButton dialog=Dialog::Generate />
            <Open />
            <button type="button" on:click=save>"Save"</button>
            <DialogButton dialog=Dialog::Export />
            <Theme />
        </nav>
        <DialogButton dialog=Dialog::Share on:click=move |_| is_unfolded.set(false) />
    }
}

/// The button that opens a file. It also makes the whole window take one that is dropped.
#[component]
fn Open() -> impl IntoView {
    let address = expect_context::<Address>();
    window_event_listener(ev::dragover, |event| {
        if files::has_files(&event) {
            event.prevent_default();
        }
    });
    window_event_listener(ev::drop, move |event| {
        if files::has_files(&event) {
            event.prevent_default();
            open(address, event.data_transfer().and_then(|data| data.files()));
        }
    });
    let input = NodeRef::<html::Input>::new();
    let chosen = move |_| {
        if let Some(input) = input.get() {
            open(address, input.files());
            input.set_value("");
        }
    };
    view! {
        <button type="button" on:click=move |_| _ = input.get().map(|input| input.click())>"Open"</button>
        <input type="file" accept=".su,.txt,text/plain" hidden node_ref=input on:change=chosen />
    }
}

fn open(address: Address, chosen: Option<FileList>) {
    let Some(file) = chosen.and_then(|files| files.get(0)) else { return };
    spawn_local(async move {
        match files::text(&file).await {
            Ok(text) => address.send(Event::OpenedFile { name: file.name(), text }),
            Err(why) => {
                address.trouble.set(Some(format!("{} was not opened: {why}.", file.name())));
            }
        }
    });
}

/// The page follows the system's theme until this button is pressed.
#[component]
fn Theme() -> impl IntoView {
    let chosen = RwSignal::new(WebStorage.get(Slot::Theme));
    Effect::new(move |_| {
        document().document_element()?.set_attribute("data-theme", &chosen.get()?).ok()
    });
    let toggle = move |_| {
        let system = window().match_media("(prefers-color-scheme: dark)").ok().flatten();
        let is_dark =
            chosen.get().map_or(system.is_some_and(|it| it.matches()), |theme| theme == "dark");
        let theme = if is_dark { "light" } else { "dark" };
        WebStorage.set(Slot::Theme, theme);
        chosen.set(Some(theme.into()));
    };
    view! { <button type="button" on:click=toggle>"Theme"</button> }
}
