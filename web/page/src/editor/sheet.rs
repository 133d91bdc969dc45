//! What the text area holds: the whole text, or one part of a long one.
//!
//! The main type is [`Sheet`]. A browser takes about a second to lay out a megabyte in a text area,
//! and long over each key after that, so a long text opens in parts. One that is pasted stays whole,
//! since replacing it would clear the undo history.

use std::ops::Range;
use std::sync::Arc;

use leptos::html::Textarea;
use leptos::prelude::*;
use web_sys::HtmlTextAreaElement;

use super::excerpt::{Excerpt, is_long};
use crate::model::Model;
use crate::text::highlight::to_utf16;
use crate::widgets::{all, block, button, live, nothing, say, scroll_to, slider_with};

#[derive(Clone, Copy)]
pub(super) struct Sheet {
    pub(super) area: NodeRef<Textarea>,
    pub(super) excerpt: RwSignal<Excerpt>,
}

impl Sheet {
    pub(super) fn new(model: Model) -> Self {
        let sheet =
            Self { area: NodeRef::new(), excerpt: RwSignal::new(Excerpt::whole("".into())) };
        Effect::new(move || {
            let text = model.text.get();
            // What was typed is there already, with its undo history.
            if sheet.area.read().is_some() && text != sheet.excerpt.read_untracked().text {
                sheet.show(if is_long(&text) {
                    Excerpt::in_parts(text)
                } else {
                    Excerpt::whole(text)
                });
            }
        });
        sheet
    }

    /// Takes `value` as what the text area now holds, and returns the whole text.
    pub(super) fn edit(self, value: &str) -> Arc<str> {
        let mut excerpt = self.excerpt.write();
        excerpt.replace(value);
        excerpt.text.clone()
    }

    /// Selects a span of the whole text, in whichever part it lies, and scrolls to it.
    pub(super) fn select(self, span: &Range<usize>) {
        let part = self.excerpt.read_untracked().part_at(span.start);
        self.turn_to(part);
        let excerpt = self.excerpt.read_untracked();
        let span = excerpt.within(span);
        let [start, end] = [span.start, span.end].map(|at| to_utf16(excerpt.as_str(), at) as u32);
        let Some(area) = self.area.get_untracked() else { return };
        let _ = area.set_selection_range(start, end).and_then(|()| area.focus());
        // By the next frame the coloured copy is that of the part.
        request_animation_frame(move || {
            let mark = format!("[data-mark='{}']", span.start);
            scroll_to(area.parent_element().and_then(|sheets| sheets.query_selector(&mark).ok()?));
        });
    }

    /// For a long text: which part is on show, and the ways to another or to all of it.
    pub(super) fn pager(self) -> AnyView {
        // Whether the text is shown whole, unless it is too short for that to be a choice.
        let is_whole = Memo::new(move |_| {
            let excerpt = self.excerpt.read();
            Some(excerpt.count() == 1).filter(|&is_whole| !is_whole || is_long(&excerpt.text))
        });
        let toggle = move || {
            let text = self.excerpt.read_untracked().text.clone();
            self.show(match is_whole.get_untracked() {
                Some(true) => Excerpt::in_parts(text),
                _ => Excerpt::whole(text),
            });
        };
        live(move || {
            let (label, turning) = match is_whole.get()? {
                true => ("Show it in parts, which is quicker", nothing()),
                false => ("Show all of it", untrack(|| self.turning())),
            };
            Some(block("actions stepper pager", [button(label, toggle), turning]))
        })
    }

    fn turning(self) -> AnyView {
        let chosen = Signal::derive(move || self.excerpt.read().chosen as u64);
        let last = Signal::derive(move || self.excerpt.read().count() as u64 - 1);
        let turn = Callback::new(move |part| self.turn_to(part as usize));
        let note = live(move || {
            let rest =
                if self.excerpt.read().breaks_a_line() { " Its last line goes on." } else { "" };
            let (part, count) = (chosen.get() + 1, last.get() + 1);
            Some(say("note", &format!("This long text is in parts: {part} of {count}.{rest}")))
        });
        all([slider_with("Part of the text", chosen, last, turn), note])
    }

    fn turn_to(self, part: usize) {
        let mut excerpt = self.excerpt.get_untracked();
        if part != excerpt.chosen && part < excerpt.count() {
            excerpt.chosen = part;
            self.show(excerpt);
        }
    }

    fn show(self, excerpt: Excerpt) {
        if let Some(area) = self.area.get_untracked() {
            forget_undo(&area);
            area.set_value(excerpt.as_str());
            if excerpt.count() > 1 {
                let _ = area.set_selection_range(0, 0);
            }
            area.closest(".editor").ok().flatten().inspect(|frame| frame.set_scroll_top(0));
        }
        self.excerpt.set(excerpt);
    }
}

/// Chromium keeps the undo history when the value is set, and would put pieces of the old text into
/// the new. It drops the history of an element that is moved, even to where it was.
fn forget_undo(area: &HtmlTextAreaElement) {
    let had_focus = area.matches(":focus") == Ok(true);
    area.parent_node().map(|parent| parent.append_child(area));
    if had_focus {
        let _ = area.focus();
    }
}
