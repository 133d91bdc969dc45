//! Theorem 1: the problem before and after it is made primitive.

use leptos::either::Either;
use leptos::prelude::*;
use schunif_protocol::{Transform, Transformed};

use crate::components::{Formulas, Prose, Topic};
use crate::state::Session;

#[component]
pub(super) fn Primitive() -> impl IntoView {
    let answer = expect_context::<Session>().follow(|| Some(Transform));
    view! {
        <ShowLet some=answer let:answer>
            {match (*answer).clone() {
                Ok(transformed) => Either::Left(view! { <BeforeAndAfter transformed /> }),
                Err(sentence) => Either::Right(view! { <p class="lead"><Prose sentence /></p> }),
            }}
        </ShowLet>
    }
}

#[component]
fn BeforeAndAfter(transformed: Transformed) -> impl IntoView {
    let session = expect_context::<Session>();
    let Transformed { lines, hazards, renamings } = transformed;
    let before = Signal::derive(move || {
        session.snapshot.get().map(|it| it.statement.lines.clone()).unwrap_or_default()
    });
    let sentence = match hazards.is_empty() {
        true => "Exact: the primitive problem has the same instances, up to renaming.",
        false => "Not exact: the primitive problem may have a different answer.",
    };
    view! {
        <p class="lead"><Prose sentence /></p>
        {hazards.into_iter().map(|sentence| view! { <p><Prose sentence /></p> }).collect_view()}
        <div class="columns cards">
            <Topic title="Before" explanation="The problem as it was read."><Formulas listing=before /></Topic>
            <Topic title="After" explanation="Every rule now steps by at most 1."><Formulas listing=lines /></Topic>
        </div>
        <Topic
            title="New names"
            explanation="For a rule of step m, each sequence of variables in it is split into m, by the remainder of \
                the index. The r in a new name stands before that remainder."
        >
            <Formulas listing=renamings empty="Nothing is renamed." />
        </Topic>
    }
}
