//! A heading that explains itself on request.

use leptos::prelude::*;

use super::prose::Prose;

#[component]
pub(crate) fn Topic(
    #[prop(into)] title: TextProp,
    explanation: &'static str,
    children: Children,
) -> impl IntoView {
    view! {
        <div class="topic">
            <details>
                <summary><h3>{move || title.get()}</h3></summary>
                <p class="explanation"><Prose sentence=explanation /></p>
            </details>
            {children()}
        </div>
    }
}
