//! The problem as it was read, with its class.

use leptos::prelude::*;
use schunif::Class;

use super::formulas::Formulas;
use super::prose::Prose;
use super::topic::Topic;
use crate::state::Session;

#[component]
pub(crate) fn AsRead() -> impl IntoView {
    let session = expect_context::<Session>();
    let title = move || if session.is_stale() { "As last read" } else { "As read" };
    view! {
        <ShowLet some=move || session.as_read() let:problem>
            <div class="as-read" class:stale=move || session.is_stale()>
                <Topic
                    title
                    explanation="A rule holds for every i ≥ 0. Instance n is the equations with their recursive \
                        variables replaced by these right sides, n times over."
                >
                    <Formulas listing=problem.lines.clone() />
                    <p class="note"><Prose sentence=describe(problem.class) /></p>
                </Topic>
            </div>
        </ShowLet>
    }
}

fn describe(class: Option<Class>) -> String {
    let Some(class) = class else { return "With no rules, this is ordinary unification.".into() };
    let meaning = match class {
        Class::Primitive => "Each rule calls at most itself, at the same index or the next.",
        Class::Uniform => "Each rule calls at most itself, at one fixed step.",
        Class::Simple => "Each rule calls only itself, but at several steps.",
        _ => "Some rule calls another.",
    };
    format!("Class: {class}. {meaning}")
}
