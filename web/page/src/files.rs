//! Opening `.su` files, chosen or dropped.

use js_sys::Uint8Array;
use leptos::prelude::*;
use leptos::task::spawn_local;
use leptos::{ev, html};
use schunif::syntax::{MAX_FILE_BYTES, decode};
use wasm_bindgen_futures::JsFuture;
use web_sys::{DragEvent, File, FileList};

use crate::address::Address;
use crate::widgets::button;

/// The Open button. It also makes the whole window take a dropped file.
pub(crate) fn opener(address: Address) -> AnyView {
    let has_files = |event: &DragEvent| {
        event.data_transfer().is_some_and(|data| data.types().includes(&"Files".into(), 0))
    };
    window_event_listener(ev::dragover, move |event| {
        if has_files(&event) {
            event.prevent_default();
        }
    });
    window_event_listener(ev::drop, move |event| {
        if has_files(&event) {
            event.prevent_default();
            open(address, event.data_transfer().and_then(|data| data.files()));
        }
    });
    let input = NodeRef::<html::Input>::new();
    let chosen = move |_| {
        if let Some(input) = input.get_untracked() {
            open(address, input.files());
            input.set_value("");
        }
    };
    view! {
        {button("Open", move || input.get_untracked().iter().for_each(|input| input.click()))}
        <input type="file" accept=".su,.txt,text/plain" hidden node_ref=input on:change=chosen />
    }
    .into_any()
}

fn open(address: Address, files: Option<FileList>) {
    let Some(file) = files.and_then(|files| files.get(0)) else { return };
    spawn_local(async move {
        match text(&file).await {
            Ok(text) => address.open(text),
            Err(why) => {
                address.trouble.set(Some(format!("{} was not opened: {why}.", file.name())));
            }
        }
    });
}

async fn text(file: &File) -> Result<String, String> {
    let unreadable = |_| String::from("it is a folder, or it cannot be read");
    // One byte too many is enough to tell that a file is too long.
    let start = file.slice_with_i32_and_i32(0, MAX_FILE_BYTES as i32 + 1).map_err(unreadable)?;
    let buffer = JsFuture::from(start.array_buffer()).await.map_err(unreadable)?;
    decode(&Uint8Array::new(&buffer).to_vec()).map_err(|errors| errors.to_string())
}
