//! Words that change.
//!
//! A page translator puts its own elements in the place of text nodes. A node that is then edited or
//! removed is no longer on the page, and the old words stay. So whatever has words that change
//! replaces a whole element, or all that is in one, by these components.

use leptos::prelude::*;

/// `text`, whatever stood there before.
#[component]
pub(crate) fn Words(#[prop(into)] text: TextProp) -> impl IntoView {
    view! { <span prop:textContent=move || text.get().to_string()></span> }
}

/// Like `ShowLet`, but builds its children anew for each value. They must be elements, not bare text.
#[component]
pub(crate) fn Afresh<T, V>(
    some: impl Fn() -> Option<T> + Send + Sync + 'static,
    children: impl Fn(T) -> V + Clone + Send + 'static,
) -> impl IntoView
where
    T: Clone + PartialEq + Send + Sync + 'static,
    V: IntoView + 'static,
{
    let value = Memo::new(move |_| some());
    let numbered = Memo::new(move |before: Option<&(u64, _)>| {
        (before.map_or(0, |(number, _)| number + 1), value.get())
    });
    let each = move || numbered.with(|(number, value)| Some((*number, value.clone()?)));
    view! { <For each key=|(number, _)| *number children=move |(_, value)| children(value) /> }
}
