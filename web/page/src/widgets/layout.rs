//! Parts of the page put together, and prose.

use leptos::prelude::*;

use crate::text::html;

/// A part of the page that is drawn again whenever a signal that it reads changes.
pub(crate) fn live(draw: impl Fn() -> Option<AnyView> + Send + Sync + 'static) -> AnyView {
    let draw: Box<dyn Fn() -> Option<AnyView> + Send + Sync> = Box::new(draw);
    draw.into_any()
}

/// Several parts, one after another.
pub(crate) fn all(parts: impl IntoIterator<Item = AnyView>) -> AnyView {
    Vec::from_iter(parts).into_any()
}

pub(crate) fn nothing() -> AnyView {
    ().into_any()
}

pub(crate) fn block(class: &'static str, parts: impl IntoIterator<Item = AnyView>) -> AnyView {
    fn inner(class: &'static str, parts: AnyView) -> AnyView {
        view! { <div class=class>{parts}</div> }.into_any()
    }
    inner(class, all(parts))
}

/// A paragraph, in which what stands between backticks is typeset.
pub(crate) fn say(class: &'static str, sentence: &str) -> AnyView {
    view! { <p class=class inner_html=html::sentence(sentence)></p> }.into_any()
}

/// Markup that [`html`] or a drawing has made, and so holds no user's text unescaped.
pub(crate) fn markup(class: &'static str, markup: String) -> AnyView {
    view! { <div class=class inner_html=markup></div> }.into_any()
}

/// A titled part of a view, with a short explanation on demand.
pub(crate) fn topic(title: &str, explanation: &str, body: AnyView) -> AnyView {
    view! {
        <section class="topic">
            <details>
                <summary><h3 inner_html=html::sentence(title)></h3></summary>
                {say("explanation", explanation)}
            </details>
            {body}
        </section>
    }
    .into_any()
}
