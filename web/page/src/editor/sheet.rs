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

use crate::model::Model;
use crate::text::highlight::to_utf16;
use crate::text::parts::{is_long, parts};
use crate::widgets::{all, block, button, live, nothing, say, slider_with};

/// A stretch of a text.
#[derive(Clone, Default)]
pub(super) struct Excerpt {
    pub(super) whole: Arc<str>,
    range: Range<usize>,
}

impl Excerpt {
    pub(super) fn as_str(&self) -> &str {
        &self.whole[self.range.clone()]
    }

    /// What lies here of a `span` of the whole, counted from the start of the excerpt.
    pub(super) fn within(&self, span: &Range<usize>) -> Range<usize> {
        let place = |offset: usize| offset.saturating_sub(self.range.start).min(self.range.len());
        place(span.start)..place(span.end)
    }

    fn is_whole(&self) -> bool {
        self.range.len() == self.whole.len()
    }
}

#[derive(Clone, Copy)]
pub(super) struct Sheet {
    pub(super) area: NodeRef<Textarea>,
    pub(super) excerpt: RwSignal<Excerpt>,
}

impl Sheet {
    pub(super) fn new(model: Model) -> Self {
        let sheet = Self { area: NodeRef::new(), excerpt: RwSignal::default() };
        Effect::new(move || {
            let whole = model.text.get();
            // What was typed is there already, with its undo history.
            if sheet.area.read().is_some() && whole != sheet.excerpt.read_untracked().whole {
                let range = if is_long(&whole) { parts(&whole).remove(0) } else { 0..whole.len() };
                sheet.show(Excerpt { whole, range });
            }
        });
        sheet
    }

    /// Puts `value` in the place of the excerpt, and returns the whole text.
    pub(super) fn edit(self, value: &str) -> Arc<str> {
        let Excerpt { whole, range } = self.excerpt.get_untracked();
        let whole = Arc::<str>::from([&whole[..range.start], value, &whole[range.end..]].concat());
        let range = range.start..range.start + value.len();
        self.excerpt.set(Excerpt { whole: whole.clone(), range });
        whole
    }

    /// Selects a span of the whole text, in whichever part it lies.
    pub(super) fn select(self, span: &Range<usize>) {
        let excerpt = self.excerpt.get_untracked();
        if !excerpt.is_whole() && !excerpt.range.contains(&span.start) {
            self.turn_to(part_at(&parts(&excerpt.whole), span.start));
        }
        let excerpt = self.excerpt.get_untracked();
        let span = excerpt.within(span);
        let [start, end] = [span.start, span.end].map(|at| to_utf16(excerpt.as_str(), at) as u32);
        let area = self.area.get_untracked();
        area.map(|area| area.focus().and_then(|()| area.set_selection_range(start, end)));
    }

    /// For a long text: which part is on show, and the ways to another or to all of it.
    pub(super) fn pager(self) -> AnyView {
        // Whether the text is shown whole, unless it is too short for that to be a choice.
        let is_whole = Memo::new(move |_| {
            let excerpt = self.excerpt.read();
            Some(excerpt.is_whole()).filter(|&is_whole| !is_whole || is_long(&excerpt.whole))
        });
        let place = Memo::new(move |_| {
            let Excerpt { whole, range } = self.excerpt.get();
            let parts = parts(&whole);
            (part_at(&parts, range.start) as u64, parts.len() as u64 - 1)
        });
        let toggle = move || {
            let whole = self.excerpt.get_untracked().whole;
            if is_whole.get_untracked() == Some(true) {
                self.turn_to(0);
            } else {
                self.show(Excerpt { range: 0..whole.len(), whole });
            }
        };
        let turning = move || {
            let (at, last) = (move || place.get().0, move || place.get().1);
            let turn = Callback::new(move |part| self.turn_to(part as usize));
            let note =
                move || format!("This long text is in parts: {} of {}.", at() + 1, last() + 1);
            all([
                slider_with("Part of the text", Signal::derive(at), Signal::derive(last), turn),
                live(move || Some(say("note", &note()))),
            ])
        };
        live(move || {
            let (label, turning) = match is_whole.get()? {
                true => ("Show it in parts, which is quicker", nothing()),
                false => ("Show all of it", untrack(turning)),
            };
            Some(block("actions stepper pager", [button(label, toggle), turning]))
        })
    }

    fn turn_to(self, part: usize) {
        let whole = self.excerpt.get_untracked().whole;
        if let Some(range) = parts(&whole).into_iter().nth(part) {
            self.show(Excerpt { whole, range });
        }
    }

    fn show(self, excerpt: Excerpt) {
        if let Some(area) = self.area.get_untracked() {
            forget_undo(&area);
            area.set_value(excerpt.as_str());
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

/// The position of the part that holds `offset`, or else of the last.
fn part_at(parts: &[Range<usize>], offset: usize) -> usize {
    parts.iter().skip(1).take_while(|part| part.start <= offset).count()
}
