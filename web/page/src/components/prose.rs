//! Words with formulas or typed text in them.

use leptos::either::Either;
use leptos::prelude::*;
use schunif::explain::{Phrase, Sentence};

use super::math::Math;

#[component]
pub(crate) fn Prose(#[prop(into)] sentence: Sentence) -> impl IntoView {
    let phrase = |phrase: &Phrase| match phrase {
        Phrase::Words(words) => Either::Left(words.clone()),
        Phrase::Formula(formula) => Either::Right(view! { <Math typeset=formula /> }),
    };
    sentence.phrases().iter().map(phrase).collect_view()
}

/// A message in which what the reader would type stands between backticks.
#[component]
pub(crate) fn Verbatim(#[prop(into)] text: String) -> impl IntoView {
    let stretch = |(position, stretch): (usize, &str)| match position % 2 {
        0 => Either::Left(stretch.to_owned()),
        _ => Either::Right(view! { <code>{stretch.to_owned()}</code> }),
    };
    text.split('`').enumerate().map(stretch).collect_view()
}
