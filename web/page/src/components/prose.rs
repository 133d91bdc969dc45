//! Words with formulas or typed text in them.

use leptos::either::Either;
use leptos::prelude::*;
use schunif::{Phrase, Sentence};
use schunif_render::Linker;

use super::math::Math;
use crate::state::Session;

/// A sentence in which each term of art leads to the glossary.
#[component]
pub(crate) fn Prose(#[prop(into)] sentence: Sentence) -> impl IntoView {
    let session = expect_context::<Session>();
    let mut linker = Linker::default();
    let stretch = |(words, entry): (&str, Option<&str>)| {
        let words = words.to_owned();
        match entry.and_then(|entry| session.glossary_url(entry)) {
            Some(url) => Either::Left(view! { <GlossaryLink url>{words}</GlossaryLink> }),
            None => Either::Right(words),
        }
    };
    let phrases = sentence.phrases();
    let phrase = |(at, phrase): (usize, &Phrase)| match phrase {
        Phrase::Words(words) => {
            let taken = at.checked_sub(1).map_or(0, |before| stop_after(phrases, before).len());
            Either::Left(linker.split(&words[taken..]).into_iter().map(stretch).collect_view())
        }
        Phrase::Formula(formula) => Either::Right(view! {
            <span class="unbroken"><Math typeset=formula />{stop_after(phrases, at).to_owned()}</span>
        }),
    };
    phrases.iter().enumerate().map(phrase).collect_view()
}

/// The punctuation that follows a formula `at` that position. Left to itself, it could start a line.
fn stop_after(phrases: &[Phrase], at: usize) -> &str {
    match &phrases[at..] {
        [Phrase::Formula(_), Phrase::Words(words), ..]
            if words.starts_with(['.', ',', ':', ';']) =>
        {
            &words[..1]
        }
        _ => "",
    }
}

/// Opens an entry beside the page, so that the reader keeps their place.
#[component]
pub(super) fn GlossaryLink(url: String, children: Children) -> impl IntoView {
    view! { <a class="term" href=url target="_blank" rel="noopener">{children()}</a> }
}

/// A message in which what the reader would type stands between backticks.
#[component]
pub(crate) fn Verbatim(#[prop(into)] text: String) -> impl IntoView {
    let stretch = |(position, stretch): (usize, &str)| match position % 2 {
        0 => Either::Left(stretch.to_owned()),
        _ => Either::Right(view! { <code translate="no">{stretch.to_owned()}</code> }),
    };
    text.split('`').enumerate().map(stretch).collect_view()
}
