//! The text area, its errors, and the problem typeset as it was read.

use std::sync::Arc;

use leptos::html::Textarea;
use leptos::prelude::*;
use schunif::Class;
use schunif::syntax::Diagnostic;

use crate::model::Model;
use crate::text::highlight::{from_utf16, highlight, to_utf16};
use crate::text::html;
use crate::widgets::{all, clipping, formulas, live, nothing, say, topic};

/// Past this many bytes the text area draws its own text, and errors are only listed.
const BACKDROP_BYTES: usize = 40_000;

/// The editor. `typed` hears of every change that the user makes.
pub(crate) fn editor(model: Model, readonly: bool, typed: Callback<Arc<str>>) -> AnyView {
    let area = NodeRef::<Textarea>::new();
    let caret = RwSignal::new(None);
    // Setting the value clears the browser's undo history, so do it only for a text from elsewhere.
    Effect::new(move || {
        let text = model.text.get();
        if let Some(area) = area.get().filter(|area| area.value() != *text) {
            area.set_value(&text);
        }
    });
    let track_caret =
        move || caret.set(area.get_untracked().and_then(|area| area.selection_start().ok()?));
    let input = move |event| {
        let text = Arc::<str>::from(event_target_value(&event));
        model.text.set(text.clone());
        typed.run(text);
        track_caret();
    };
    let is_plain = move || model.text.read().len() > BACKDROP_BYTES;
    let backdrop = move || {
        let text = model.text.get();
        if is_plain() {
            return String::new();
        }
        let marks = model.marks.get().filter(|marks| marks.text == text);
        let spans: Vec<_> = marks
            .iter()
            .flat_map(|marks| &marks.list.value)
            .map(|mark| mark.span.clone())
            .collect();
        highlight(&text, &spans, caret.get().map(|units| from_utf16(&text, units as usize)))
    };
    view! {
        <div class="editor" class:plain=is_plain class:broken=move || model.is_stale()>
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
        <div id="marks" class="marks" aria-live="polite">{live(move || marks(model, area))}</div>
    }
    .into_any()
}

fn marks(model: Model, area: NodeRef<Textarea>) -> Option<AnyView> {
    let marks = model.marks.get()?;
    let class = if marks.are_errors { "error" } else { "warning" };
    let mark = |diagnostic: &Diagnostic| {
        let Diagnostic { message, fix, line, column, span, .. } = diagnostic.clone();
        let text = marks.text.clone();
        let select = move |_| {
            let [start, end] = [span.start, span.end].map(|offset| to_utf16(&text, offset) as u32);
            area.get_untracked()
                .map(|area| area.focus().and_then(|()| area.set_selection_range(start, end)));
        };
        view! {
            <p class=class>
                <button type="button" on:click=select>{format!("Line {line}, column {column}")}</button>
                <span inner_html=html::verbatim(&format!(" {message}; {fix}."))></span>
            </p>
        }
        .into_any()
    };
    Some(all(marks.list.value.iter().map(mark).chain([clipping(marks.list.clipped)])))
}

/// The problem as it was read, with its class.
pub(crate) fn typeset(model: Model) -> AnyView {
    live(move || {
        let Some(source) = model.source.get() else { return Some(nothing()) };
        let meaning = match source.printed.class {
            _ if !source.printed.text.contains('↦') => {
                "With no rules, this is ordinary unification."
            }
            Class::Primitive => "Each rule calls at most itself, at the same index or the next.",
            Class::Uniform => "Each rule calls at most itself, at one fixed step.",
            Class::Simple => "Each rule calls only itself, but at several steps.",
            _ => "Some rule calls another.",
        };
        let explanation = "A rule holds for every i ≥ 0. Instance n is the equations with their \
            recursive variables replaced by these right sides, n times over.";
        let lines = formulas(source.printed.text.lines(), "");
        let class = say("note", &format!("Class: {}. {meaning}", source.printed.class));
        Some(topic("As read", explanation, all([lines, class])))
    })
}
