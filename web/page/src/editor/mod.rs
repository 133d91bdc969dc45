//! A text area over a coloured copy of its text, and below them the errors.

mod excerpt;
mod marks;
mod sheet;

use std::sync::Arc;

use leptos::prelude::*;

use self::excerpt::is_long;
use self::sheet::Sheet;
use crate::model::Model;
use crate::text::highlight::{from_utf16, highlight};
use crate::widgets::live;

/// The editor. `typed` hears of every change that the user makes.
pub(crate) fn editor(model: Model, readonly: bool, typed: Callback<Arc<str>>) -> AnyView {
    let sheet = Sheet::new(model);
    let area = sheet.area;
    let caret = RwSignal::new(None);
    let track_caret =
        move || caret.set(area.get_untracked().and_then(|area| area.selection_start().ok()?));
    let input = move |event| {
        let text = sheet.edit(&event_target_value(&event));
        model.text.set(text.clone());
        typed.run(text);
        track_caret();
    };
    // With this much in it the text area draws its own text, and errors are only listed.
    let is_plain = Memo::new(move |_| is_long(sheet.excerpt.read().as_str()));
    let backdrop = move || {
        if is_plain.get() {
            return String::new();
        }
        let excerpt = sheet.excerpt.get();
        let marks = model.marks.get().filter(|marks| marks.text == excerpt.text);
        let marks = marks.iter().flat_map(|marks| &marks.list.value);
        let spans: Vec<_> = marks.map(|mark| excerpt.within(&mark.span)).collect();
        let text = excerpt.as_str();
        highlight(text, &spans, caret.get().map(|units| from_utf16(text, units as usize)))
    };
    view! {
        <div class="editor" class:plain=move || is_plain.get() class:broken=move || model.is_stale()>
            <div class="sheets">
                <div class="backdrop" aria-hidden="true" inner_html=backdrop></div>
                <textarea
                    aria-label="Problem"
                    aria-describedby="marks"
                    aria-invalid=move || model.is_stale().to_string()
                    spellcheck="false"
                    autocapitalize="off"
                    autocomplete="off"
                    readonly=readonly
                    node_ref=area
                    on:input=input
                    on:keyup=move |_| track_caret()
                    on:click=move |_| track_caret()
                    on:blur=move |_| caret.set(None)
                ></textarea>
            </div>
        </div>
        {sheet.pager()}
        <div id="marks" class="marks" aria-live="polite">{live(move || marks::marks(model, sheet))}</div>
    }
    .into_any()
}
