//! Which renaming turns the later store into the earlier one?

use leptos::prelude::*;
use schunif::Renaming;
use schunif_protocol::{Attempt, Pose, Posed};
use schunif_session::Machine;

use super::entry::Entry;
use crate::components::{Afresh, Renamer, UNNAMED, Words};
use crate::state::{Field, Session};

const NO_MU: &str = "There is no μ to ask for. The exercise needs two small stores that match.";

/// The instances that were chosen, or else those that the paper's procedure matches.
pub(crate) fn posed_pair(machine: &Machine) -> Option<Pose> {
    let pair = machine.posed().compare.or_else(|| machine.snapshot()?.run.as_ref()?.pair);
    pair.map(|(later, earlier)| Pose(later, earlier))
}

#[component]
pub(super) fn MuQuestion(entry: Entry) -> impl IntoView {
    let session = expect_context::<Session>();
    let pair = session.select(posed_pair);
    let is_ready = session.select(|machine| !machine.is_busy() && !machine.is_running());
    let posed = session.follow(move || pair.get());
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
    let choices = expect_context::<Session>().field(Field::Choice);
    let (later, earlier) = (stores[1].instance, stores[0].instance);
    let on_change = move |renaming: Option<Renaming>| {
        entry.set(renaming.map(|it| Attempt::Mu(Pose(later, earlier), it)).ok_or(UNNAMED));
    };
    view! {
        <p class="lead">{format!("Which renaming μ turns store {later} into store {earlier}?")}</p>
        <Renamer stores choices on_change />
    }
}
