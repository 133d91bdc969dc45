//! One unifier for all instances, with a slider for k.

use leptos::either::Either;
use leptos::prelude::*;
use schunif::{Family, Formula};
use schunif_protocol::{Unified, Unify};
use schunif_render::Listing;

use crate::components::{Formulas, Prose, Slider, Topic};
use crate::state::Session;

const LAST_K: u64 = 20;
const SCHEMATIC: &str = "One substitution for all instances. A line with k stands for one binding for \
    each k ≥ 0. A right side may mention variables that are bound too, so a value can be an infinite term.";
const PLAIN: &str =
    "Put each value in the place of its variable, and the two sides become the same.";

#[component]
pub(super) fn Unifier() -> impl IntoView {
    let session = expect_context::<Session>();
    let answer = session.follow(|| Some(Unify));
    view! {
        <ShowLet some=answer let:answer>
            {match (*answer).clone() {
                Ok(unified) => Either::Left(view! { <Bindings unified is_plain=session.is_plain.get() /> }),
                Err(sentence) => Either::Right(view! { <p class="lead"><Prose sentence /></p> }),
            }}
        </ShowLet>
    }
}

#[component]
fn Bindings(unified: Unified, is_plain: bool) -> impl IntoView {
    let Unified { generality, lines, families } = unified;
    let (title, explanation) =
        if is_plain { ("Unifier", PLAIN) } else { ("Schematic unifier", SCHEMATIC) };
    view! {
        <p class="lead"><Prose sentence=generality /></p>
        <div class="columns cards">
            <Topic title explanation><Formulas listing=lines empty="It binds no variable." /></Topic>
            {(!families.is_empty()).then(|| view! { <Members families /> })}
        </div>
    }
}

#[component]
fn Members(families: Vec<Family>) -> impl IntoView {
    let k = RwSignal::new(0);
    let members = Memo::new(move |_| {
        families.iter().map(|family| Formula::from(&family.at(k.get()))).collect::<Listing>()
    });
    view! {
        <Topic title="The families at one k" explanation="Move the slider to see which bindings each line with k stands for.">
            <div class="actions stepper">
                <Slider label="k" value=k max=LAST_K on_input=move |it| k.set(it) />
                <span class="math"><i>"k"</i> " = " {k}</span>
            </div>
            <Formulas listing=members />
        </Topic>
    }
}
