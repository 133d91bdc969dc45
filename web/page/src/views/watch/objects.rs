//! The paper's bookkeeping for the instance on show, on request.

use leptos::prelude::*;
use schunif_protocol::{self as protocol, ListObjects};
use schunif_render::Listing;

use crate::components::{Formulas, Topic};
use crate::state::Session;

#[component]
pub(super) fn Objects() -> impl IntoView {
    let session = expect_context::<Session>();
    let is_open = RwSignal::new(false);
    let objects =
        session.follow(move || is_open.get().then(|| ListObjects(session.instance.get())));
    let list = move |part: fn(&protocol::Objects) -> &Listing| {
        Signal::derive(move || {
            objects.get().map(|objects| part(&objects).clone()).unwrap_or_default()
        })
    };
    view! {
        <div class="bookkeeping">
            <button type="button" class="link" aria-expanded=move || is_open.get().to_string() on:click=move |_| is_open.set(!is_open.get())>
                "The paper's bookkeeping"
            </button>
            <Show when=move || objects.read().is_some()>
                <div class="columns">
                    <Topic title="Whole store" explanation="The store of this instance, with its long terms in full.">
                        <Formulas listing=list(|it| &it.store) empty="Empty" />
                    </Topic>
                    <Topic title="New in the irrelevant set" explanation="All the bindings that this instance leaves behind.">
                        <Formulas listing=list(|it| &it.irrelevant) empty="None" />
                    </Topic>
                    <Topic
                        title="Normalized store"
                        explanation="The store with unfolded terms put back into their recursive variables, and with \
                            equal variables merged. These are what μ compares."
                    >
                        <Formulas listing=list(|it| &it.normalized) empty="Empty" />
                    </Topic>
                    <Topic
                        title="Step substitution"
                        explanation="What each recursive variable of the store unfolds to. Applied to the store, it \
                            gives the equations of the next instance."
                    >
                        <Formulas listing=list(|it| &it.step_substitution) empty="The identity" />
                    </Topic>
                    <Topic
                        title="Future relevant variables"
                        explanation="Variables of the store whose index a rule has not yet passed, so that a later \
                            unfolding may mention them again."
                    >
                        <Formulas listing=list(|it| &it.future_relevant) empty="None" />
                    </Topic>
                    <Topic
                        title="Merged variables"
                        explanation="The paper's σ^EQ. Where the store makes variables equal, it sends each to the \
                            one with the highest index."
                    >
                        <Formulas listing=list(|it| &it.eq) empty="None" />
                    </Topic>
                    <Topic
                        title="Stability ratio"
                        explanation="The variables in the normalized store, over the most that any of the first \
                            instances had. Above 1 the store is not stable: it may grow for ever, and the paper's \
                            procedure gives up."
                    >
                        <p class="math">{move || objects.get().map(|objects| stability(&objects))}</p>
                    </Topic>
                </div>
            </Show>
        </div>
    }
}

fn stability(
    &protocol::Objects { variables, stability_bound, stab, .. }: &protocol::Objects,
) -> String {
    match stability_bound {
        Some(bound) if variables > bound => format!("{variables}/{bound}: not stable"),
        Some(bound) => format!("{variables}/{bound}: stable"),
        None => format!("Not tested until instance {stab}"),
    }
}
