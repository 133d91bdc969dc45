//! Which renaming turns the later store into the earlier one?

use leptos::prelude::*;
use schunif::{Formula, Notation, Variable};
use schunif_protocol::{Attempt, Pose, Posed};

use super::entry::Entry;
use crate::components::{Afresh, Formulas, Words};
use crate::state::Session;

const NO_MU: &str = "There is no μ to ask for. The exercise needs two small stores that match.";

#[component]
pub(super) fn MuQuestion(entry: Entry) -> impl IntoView {
    let session = expect_context::<Session>();
    let pair =
        session.select(|it| it.posed().compare.or_else(|| it.snapshot()?.run.as_ref()?.pair));
    let is_ready = session.select(|machine| !machine.is_busy() && !machine.is_running());
    let posed = session.follow(move || pair.get().map(|(later, earlier)| Pose(later, earlier)));
    let stores = Memo::new(move |_| posed.get().as_deref().cloned());
    let lack = move || {
        entry.set(Err(NO_MU));
        view! { <p class="lead"><Words text=move || if is_ready.get() { NO_MU } else { "Looking for two stores that match…" } /></p> }
    };
    view! {
        <Show when=move || stores.read().is_some() fallback=lack>
            <Afresh some=move || stores.get() let:stores><Puzzle stores entry /></Afresh>
        </Show>
    }
}

#[component]
fn Puzzle(stores: [Posed; 2], entry: Entry) -> impl IntoView {
    let [earlier, later] = stores;
    let pose = Pose(later.instance, earlier.instance);
    let images: Vec<_> =
        later.variables.into_iter().map(|from| (from, RwSignal::new(None))).collect();
    let fields = images
        .iter()
        .cloned()
        .map(|(from, image)| view! { <Image from image options=earlier.variables.clone() /> });
    let fields = fields.collect_view();
    Effect::new(move || {
        let pairs = images.iter().map(|(from, image)| Some((from.clone(), image.get()?)));
        let renaming =
            pairs.collect::<Option<_>>().ok_or("Choose a new name for each variable first.");
        entry.set(renaming.map(|renaming| Attempt::Mu(pose, renaming)));
    });
    view! {
        <p class="lead">{format!("Which renaming μ turns store {} into store {}?", later.instance, earlier.instance)}</p>
        <div class="stores">
            <div><h3>{format!("Store {}", later.instance)}</h3><Formulas listing=later.store empty="Empty" /></div>
            <div><h3>{format!("Store {}", earlier.instance)}</h3><Formulas listing=earlier.store empty="Empty" /></div>
        </div>
        <div class="actions">{fields}</div>
    }
}

/// The choice of what `from` is renamed to.
#[component]
fn Image(
    from: Variable,
    image: RwSignal<Option<Variable>>,
    options: Vec<Variable>,
) -> impl IntoView {
    let entry = |(position, to): (usize, &Variable)| view! { <option value=position>{subscripted(to)}</option> };
    let entries = options.iter().enumerate().map(entry).collect_view();
    let choose = move |event| {
        image.set(
            event_target_value(&event).parse().ok().and_then(|at: usize| options.get(at).cloned()),
        );
    };
    view! {
        <label class="math" translate="no">
            {format!("{} ↦ ", subscripted(&from))}
            <select on:change=choose><option value="">"?"</option>{entries}</select>
        </label>
    }
}

/// An `<option>` can hold only text.
fn subscripted(variable: &Variable) -> String {
    Notation::Paper.typeset(&Formula::from(variable))
}
