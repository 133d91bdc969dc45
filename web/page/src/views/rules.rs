//! The Θ-unification of one instance, a rule at a time.

use leptos::prelude::*;
use schunif::Formula;
use schunif_account::{Derived, Listing, Room};
use schunif_protocol::Derive;
use schunif_render::{Mark, Typeset};

use super::run_notes::{HiddenFailure, NoStore, Preparation};
use crate::components::{Afresh, FormulaList, Formulas, Omitted, Prose, Topic};
use crate::state::{Player, Session};

/// A longer list shows its premises first, and only this many rows.
const MAX_ROWS: usize = 24;
/// The most symbols that are shown of a side.
const MAX_SIDE: usize = 40;

#[component]
pub(super) fn Rules() -> impl IntoView {
    let session = expect_context::<Session>();
    let derived = session.follow(move || Some(Derive(session.instance.get())));
    let steps = Memo::new(move |_| derived.get().map_or(0, |it| it.derivation.steps.len() as u64));
    let done = Memo::new(move |_| steps.get().min(session.place.read().detail.rules_done.into()));
    expect_context::<Player>().count_steps(move || {
        (derived.get()?.instance == session.instance.get()).then(|| steps.get() as u32 + 1)
    });
    let headline = move || Some(derived.get()?.headline(done.get() as usize));
    let stand = Memo::new(move |_| {
        derived.get().map(|derived| Stand::new(&derived, done.get() as usize)).unwrap_or_default()
    });
    let set = move |at: usize| {
        view! {
            <FormulaList rows=Signal::derive(move || stand.read().sets[at].0.clone()) empty="Empty" />
            <Omitted count=Signal::derive(move || stand.read().sets[at].1) />
        }
    };
    view! {
        <Show when=move || derived.read().is_some() fallback=move || view! { <NoStore instance=session.instance /> }>
            <Afresh some=headline let:sentence><p class="lead"><Prose sentence /></p></Afresh>
            <div class="columns cards">
                <Topic title="Active equations" explanation="The set U of the paper's configuration ⟨S, U⟩.">{set(0)}</Topic>
                <Topic title="Store so far" explanation="The set S of the paper's configuration ⟨S, U⟩.">{set(1)}</Topic>
            </div>
            <Show when=move || !stand.read().yields.rows.is_empty()>
                <Topic title="This step yields" explanation="An equation that was derived before is not added again.">
                    <Formulas listing=Signal::derive(move || stand.read().yields.clone()) />
                </Topic>
            </Show>
            <HiddenFailure />
        </Show>
        <Preparation />
    }
}

/// Where a derivation stands, with the premises of its next step lit.
#[derive(Default, PartialEq)]
struct Stand {
    /// The active equations and the store, each with how many of its rows are left out.
    sets: [(Vec<Typeset>, usize); 2],
    yields: Listing,
}

impl Stand {
    fn new(Derived { derivation, .. }: &Derived, done: usize) -> Self {
        let next = derivation.steps.get(done);
        let premises = next.map_or(&[][..], |step| &step.premises);
        let conclusions = next.iter().flat_map(|step| &step.conclusions);
        let row = |at: &usize| {
            let formula = Formula::from(&derivation.equations[*at]).abridged(MAX_SIDE);
            Typeset::marked(&formula, premises.contains(at).then_some(Mark::Lit))
        };
        let configuration = derivation.configuration(done);
        let sets = [configuration.active, configuration.store].map(|mut positions| {
            if positions.len() > MAX_ROWS {
                positions.sort_by_key(|at| !premises.contains(at));
            }
            let rows = positions.iter().take(MAX_ROWS).map(row).collect();
            (rows, positions.len().saturating_sub(MAX_ROWS))
        });
        Self { sets, yields: Room::SCREEN.list(conclusions.map(|&at| &derivation.equations[at])) }
    }
}
