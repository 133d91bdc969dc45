//! The fields in which a student gives formulas.

use leptos::prelude::*;
use schunif::{Formula, Notation, Renaming, Variable};
use schunif_protocol::Posed;

use super::formulas::Formulas;
use super::prose::Prose;

/// What is said while a [`Renamer`] is not filled in.
pub(crate) const UNNAMED: &str = "Choose a new name for each variable first.";

/// What stands under a [`TermField`] that may need indices.
pub(crate) const HOW_TO_INDEX: &str = "Type an index as in X[2] and L_3, or just X2 and L3.";

const NORMALIZED: &str = "Stores are normalized before they are compared, which may shorten them.";

/// A field for terms, which a phone must not correct.
#[component]
pub(crate) fn TermField(label: &'static str, text: RwSignal<String>) -> impl IntoView {
    let rows = move || text.read().split('\n').count().clamp(2, 8);
    view! {
        <textarea aria-label=label rows=rows spellcheck="false" autocapitalize="off" autocomplete="off" bind:value=text></textarea>
    }
    .attr("autocorrect", "off")
}

/// Two stores, the earlier first, and a choice of what each variable of the later is renamed to.
#[component]
pub(crate) fn Renamer(
    stores: [Posed; 2],
    /// The position of each choice among its options, with a comma between each two.
    choices: RwSignal<String>,
    /// Hears of the renaming, which there is once all is chosen.
    #[prop(into)]
    on_change: Callback<Option<Renaming>>,
) -> impl IntoView {
    let [earlier, later] = stores;
    let is_changed = earlier.is_changed || later.is_changed;
    let given = choices.get_untracked();
    let given =
        given.split(',').chain(std::iter::repeat("")).map(|it| RwSignal::new(it.to_owned()));
    let images: Vec<_> = later.variables.into_iter().zip(given).collect();
    let field = |(from, choice): &(Variable, _)| {
        view! { <Image from=from.clone() choice=*choice options=earlier.variables.clone() /> }
    };
    let fields = images.iter().map(field).collect_view();
    Effect::new(move || {
        choices.set(Vec::from_iter(images.iter().map(|(_, choice)| choice.get())).join(","));
        let pair = |(from, choice): &(Variable, RwSignal<String>)| {
            Some((
                from.clone(),
                earlier.variables.get(choice.read().parse::<usize>().ok()?)?.clone(),
            ))
        };
        on_change.run(images.iter().map(pair).collect());
    });
    view! {
        <div class="stores">
            <div><h3>{format!("Store {}", later.instance)}</h3><Formulas listing=later.store empty="Empty" /></div>
            <div><h3>{format!("Store {}", earlier.instance)}</h3><Formulas listing=earlier.store empty="Empty" /></div>
        </div>
        {is_changed.then(|| view! { <p class="note"><Prose sentence=NORMALIZED /></p> })}
        <div class="actions">{fields}</div>
    }
}

/// The choice of what `from` is renamed to.
#[component]
fn Image(from: Variable, choice: RwSignal<String>, options: Vec<Variable>) -> impl IntoView {
    let entry = |(at, to): (usize, &Variable)| {
        view! { <option value=at selected=choice.get_untracked() == at.to_string()>{subscripted(to)}</option> }
    };
    view! {
        <label class="math" translate="no">
            {format!("{} ↦ ", subscripted(&from))}
            <select on:change=move |event| choice.set(event_target_value(&event))>
                <option value="">"?"</option>
                {options.iter().enumerate().map(entry).collect_view()}
            </select>
        </label>
    }
}

/// An `<option>` can hold only text.
fn subscripted(variable: &Variable) -> String {
    Notation::Paper.typeset(&Formula::from(variable))
}
