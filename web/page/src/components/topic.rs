//! A heading that explains itself on request.

use leptos::prelude::*;
use schunif_render::Linker;

use super::afresh::Afresh;
use super::prose::{GlossaryLink, Prose};
use crate::state::Session;

#[component]
pub(crate) fn Topic(
    #[prop(into)] title: TextProp,
    #[prop(into)] explanation: TextProp,
    children: Children,
) -> impl IntoView {
    let title = Memo::new(move |_| title.get().to_string());
    let session = expect_context::<Session>();
    let gloss = move || {
        let entry = Linker::default().split(&title.read()).into_iter().find_map(|(_, entry)| entry);
        Some((explanation.get().to_string(), entry.and_then(|it| session.glossary_url(it))))
    };
    view! {
        <div class="topic">
            <details>
                <summary><h3 prop:textContent=title></h3></summary>
                <Afresh some=gloss let((sentence, url))>
                    <p class="explanation">
                        <Prose sentence />
                        {url.map(|url| view! { " " <GlossaryLink url>"See the glossary."</GlossaryLink> })}
                    </p>
                </Afresh>
            </details>
            {children()}
        </div>
    }
}
