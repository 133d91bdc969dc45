//! The list of errors or warnings, each with a button that selects its place.

use leptos::prelude::*;
use schunif::syntax::Diagnostic;

use super::sheet::Sheet;
use crate::model::Model;
use crate::text::html;
use crate::widgets::{all, clipping};

pub(super) fn marks(model: Model, sheet: Sheet) -> Option<AnyView> {
    let marks = model.marks.get()?;
    let class = if marks.are_errors { "error" } else { "warning" };
    let mark = |Diagnostic { message, fix, line, column, span, .. }: &Diagnostic| {
        let span = span.clone();
        view! {
            <p class=class>
                <button type="button" on:click=move |_| sheet.select(&span)>{format!("Line {line}, column {column}")}</button>
                <span inner_html=html::verbatim(&format!(" {message}; {fix}."))></span>
            </p>
        }
        .into_any()
    };
    Some(all(marks.list.value.iter().map(mark).chain([clipping(marks.list.clipped)])))
}
