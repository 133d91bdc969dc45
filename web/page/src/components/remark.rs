//! What is said to a student.

use leptos::prelude::*;
use schunif_account::{Grade, Told};

use super::formulas::Formulas;
use super::prose::{Prose, Verbatim};

#[component]
pub(crate) fn Remark(grade: Grade) -> impl IntoView {
    match grade {
        Grade::Right(told) => {
            view! { <Telling class="grade right" opening="Right." told /> }.into_any()
        }
        Grade::Wrong(why) => {
            view! { <Telling class="grade wrong" opening="Not yet." told=why /> }.into_any()
        }
        Grade::Unknown(sentence) => view! { <p class="grade"><Prose sentence /></p> }.into_any(),
        Grade::Unreadable(text) => {
            view! { <p class="grade">"Your answer cannot be read, at " <Verbatim text /> "."</p> }
                .into_any()
        }
    }
}

/// A sentence after a word in bold, and under it the formulas that it leads up to.
#[component]
pub(crate) fn Telling(
    class: &'static str,
    #[prop(into)] opening: String,
    #[prop(into)] told: Told,
) -> impl IntoView {
    let Told(sentence, listing) = told;
    view! {
        <div class=class>
            <p><b>{opening}</b> " " <Prose sentence /></p>
            {(!listing.rows.is_empty()).then(|| view! { <Formulas listing /> })}
        </div>
    }
}
