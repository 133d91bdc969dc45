//! The gallery.

use leptos::prelude::*;

use crate::gallery::{EXAMPLES, Example};
use crate::widgets::button;

pub(super) fn examples(open: Callback<&'static str>) -> AnyView {
    let item = |example: Example| view! { <li>{button(example.title(), move || open.run(example.text))} <p>{example.notice()}</p></li> };
    view! { <ol class="gallery">{Vec::from(EXAMPLES.map(item))}</ol> }.into_any()
}
