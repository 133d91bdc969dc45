//! The two sides as trees.

use leptos::prelude::*;
use schunif_render::figure::Figure;

use super::drawing::Drawing;
use super::topic::Topic;

/// The `trees` of a beat, or the `failure` that takes their place.
#[component]
pub(crate) fn Sides(
    #[prop(into)] trees: Signal<Option<Figure>>,
    /// Whether the beat's cue is on show. Nothing has happened yet, so the trees before it stay.
    #[prop(into)]
    is_cued: Signal<bool>,
    #[prop(optional, into)] failure: Signal<Option<Figure>>,
) -> impl IntoView {
    let trees = Memo::new(move |before: Option<&Option<_>>| match (is_cued.get(), before) {
        (true, Some(before)) => before.clone(),
        _ => trees.get(),
    });
    let figure = Memo::new(move |_| failure.get().or_else(|| trees.get()).unwrap_or_default());
    let title = move || failure.get().map_or("The two sides".into(), |figure| figure.title);
    view! {
        <div class="sides card">
            <Topic
                title
                explanation="The two sides of each equation, as trees. A variable steps aside for its value, so \
                    what is solved is the same on both sides. In a large tree that part is folded, and the picture \
                    follows what is left to solve."
            >
                <Show when=move || failure.read().is_none() fallback=move || view! { <Drawing name="failure" figure /> }>
                    <Show when=move || trees.read().is_some() fallback=|| view! { <p class="empty">"They are too large to draw."</p> }>
                        <Drawing name="trees" figure />
                    </Show>
                </Show>
            </Topic>
        </div>
    }
}
