//! Everything below the editor: the verdict, the timeline and the chosen view.

use leptos::prelude::*;

use crate::model::Model;
use crate::timeline::timeline;
use crate::verdict::verdict;
use crate::views::views;
use crate::widgets::{all, live};

/// `compact` puts the lesser objects of an instance behind a fold.
pub(crate) fn result(model: Model, compact: bool) -> AnyView {
    let has_problem = Memo::new(move |_| model.source.read().is_some());
    view! {
        <div class="result" class:stale=move || model.is_stale() aria-busy=move || model.is_behind().to_string()>
            <h2 class="unseen">"Result"</h2>
            {verdict(model)}
            {live(move || has_problem.get().then(|| untrack(|| all([timeline(model), views(model, compact)]))))}
        </div>
    }
    .into_any()
}
