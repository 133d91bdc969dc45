//! The clash or the cycle in the least failing instance.

use std::sync::Arc;

use leptos::prelude::*;
use schunif_protocol::{Failed, Forced, ShowFailure};

use crate::components::{Drawing, Math, Prose, Topic};
use crate::state::Session;

#[component]
pub(super) fn Failure() -> impl IntoView {
    let session = expect_context::<Session>();
    let failed = session.follow(move || Some(ShowFailure));
    view! {
        <ShowLet some=failed let:failed>
            <Conflict failed />
        </ShowLet>
    }
}

#[component]
fn Conflict(failed: Arc<Failed>) -> impl IntoView {
    let Failed { instance, is_cycle, figure, equations } = Arc::unwrap_or_clone(failed);
    let (title, why) = match is_cycle {
        true => (
            "The cycle, binding by binding",
            "these bindings close a cycle, and no finite term contains itself",
        ),
        false => (
            "The equations that lead to the clash",
            "these equations end in a clash of two terms that start differently",
        ),
    };
    let sentence = match instance {
        Some(instance) => format!("Instance {instance} is the first that fails: {why}."),
        None => format!("There is no unifier: {why}."),
    };
    let row = move |forced| view! { <Reasoned forced names_instance=instance.is_some() /> };
    view! {
        <p class="lead"><Prose sentence /></p>
        <div class="failure">
            <div class="card"><Drawing name="failure" figure /></div>
            <Topic title explanation="Each equation is forced by the problem, and says where it comes from.">
                <ul class="formulas reasoned">{equations.into_iter().map(row).collect_view()}</ul>
            </Topic>
        </div>
    }
}

/// An equation, and where it comes from.
#[component]
fn Reasoned(forced: Forced, names_instance: bool) -> impl IntoView {
    let Forced { formula, instance, source, omitted_before } = forced;
    let when = if names_instance { format!("instance {instance}, by ") } else { "by ".into() };
    view! {
        {(omitted_before > 0).then(|| view! { <li class="note">{format!("⋮ {omitted_before} more like these")}</li> })}
        <li><Math typeset=&formula /> " " <span class="note">{when} <Prose sentence=source /></span></li>
    }
}
