//! The instance on show as an ordinary unification problem.

use leptos::prelude::*;
use schunif::Sentence;
use schunif_protocol::Unfold;

use crate::components::{Formulas, Prose, Topic};
use crate::state::Session;

#[component]
pub(super) fn Unfolded() -> impl IntoView {
    let session = expect_context::<Session>();
    let answer = session.follow(move || Some(Unfold(session.instance.get())));
    let unfolded = Memo::new(move |_| answer.get()?.as_ref().clone().ok());
    let too_large = move || answer.get()?.as_ref().clone().err();
    let title =
        move || format!("Instance {}", unfolded.read().as_ref().map_or(0, |it| it.instance));
    let equations =
        Signal::derive(move || unfolded.get().map(|it| it.equations).unwrap_or_default());
    let unifier =
        Signal::derive(move || unfolded.get().and_then(|it| it.unifier.ok()).unwrap_or_default());
    let conflict = Memo::new(move |_| unfolded.get()?.unifier.err());
    view! {
        <ShowLet some=too_large let:sentence>
            <p class="lead">"Too large to unfold: " <Prose sentence /> "."</p>
        </ShowLet>
        <Show when=move || unfolded.read().is_some()>
            <div class="cards stacked">
                <Topic
                    title
                    explanation="The equations with their recursive variables unfolded that many times. Those left \
                        over count as ordinary variables."
                >
                    <Formulas listing=equations />
                </Topic>
                <Topic
                    title="Its most general unifier"
                    explanation="Every other unifier of these equations comes from this one, by giving values to the \
                        variables that it leaves free."
                >
                    <ShowLet some=conflict let:why fallback=move || view! { <Formulas listing=unifier empty="The identity" /> }>
                        <p class="lead"><Prose sentence=Sentence::from("There is none: ").then(why) /></p>
                    </ShowLet>
                </Topic>
            </div>
        </Show>
    }
}
