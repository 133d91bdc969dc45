//! An embed as the element holds it, so that it can be taken down and put up again as it was.

use std::any::Any;

use leptos::prelude::*;
use schunif_link::{Permalink, Progress};
use wasm_bindgen::prelude::*;
use web_sys::HtmlElement;

use crate::browser::Host;
use crate::embed::Embed;

/// An embed on a page. Freeing this takes it down.
#[wasm_bindgen]
pub struct Mounted {
    shown: ArcRwSignal<Permalink>,
    _handle: Box<dyn Any>,
}

impl Mounted {
    pub(crate) fn new(
        parent: HtmlElement,
        host: Host,
        permalink: Permalink,
        readonly: bool,
        progress: Option<Progress>,
    ) -> Self {
        let shown = ArcRwSignal::new(permalink);
        let permalink = shown.clone();
        let handle = mount_to(parent, move || {
            view! { <Embed host permalink readonly progress /> }.into_any()
        });
        Self { shown, _handle: Box::new(handle) }
    }
}

#[wasm_bindgen]
impl Mounted {
    /// The text, as the reader has left it.
    pub fn text(&self) -> String {
        self.shown.read_untracked().text.clone()
    }

    /// The present value of the option `name`, if it has one.
    pub fn option(&self, name: &str) -> Option<String> {
        self.shown
            .read_untracked()
            .options()
            .find(|option| option.0 == name)
            .map(|(_, value)| value)
    }
}
