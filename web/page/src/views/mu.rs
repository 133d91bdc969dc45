//! μ between two instances of the paper's run, or why there is none.

use std::sync::Arc;

use leptos::prelude::*;
use schunif::Sentence;
use schunif_account::Finding;
use schunif_protocol::{Compare, Compared, Overview};
use schunif_render::Paged;
use schunif_render::{Listing, Matching};
use schunif_session::Move;

use super::run_notes::{NoStore, Preparation};
use crate::components::{FormulaList, NumberField, Omitted, Prose, SideBySide};
use crate::state::Session;

#[component]
pub(super) fn Mu() -> impl IntoView {
    let session = expect_context::<Session>();
    let pair = Memo::new(move |_| {
        let last =
            |run: &Overview| run.last.unwrap_or(u64::MAX).min(run.stores.saturating_sub(1)).max(1);
        let default = session.run(|run| run.pair.unwrap_or((last(run), last(run) - 1)));
        session.place.get().compare.or(default).unwrap_or((1, 0))
    });
    let (later, earlier) = (Memo::new(move |_| pair.get().0), Memo::new(move |_| pair.get().1));
    let furthest = Memo::new(move |_| later.get().max(earlier.get()));
    let compared = session.follow(move || {
        (furthest.get() < session.stores()).then(|| Compare(later.get(), earlier.get()))
    });
    view! {
        <ShowLet some=compared let:compared>
            <Comparison compared />
        </ShowLet>
        <NoStore instance=furthest />
        <div class="actions pair">
            <NumberField label="Compare instance" value=earlier on_input=move |j| session.go(Move::Compare(Some((later.get(), j)))) />
            <NumberField label="with" value=later on_input=move |i| session.go(Move::Compare(Some((i, earlier.get())))) />
        </div>
        <Preparation />
    }
}

#[component]
fn Comparison(compared: Arc<Compared>) -> impl IntoView {
    let session = expect_context::<Session>();
    let Compared { matching, merged: [earlier, later], variables, .. } = &*compared;
    view! {
        <p class="lead">{
            let compared = compared.clone();
            move || view! { <Prose sentence=headline(&compared, session.status.read().finding()) /> }
        }</p>
        <SideBySide noun="Store" matching=matching.clone() />
        <Merged instance=matching.earlier merged=earlier.clone() variables=variables[0] />
        <Merged instance=matching.later merged=later.clone() variables=variables[1] />
    }
}

fn headline(Compared { matching, obstacle, .. }: &Compared, finding: Option<Finding>) -> Sentence {
    let Matching { later, earlier, mu, .. } = matching;
    let point = match (obstacle, finding) {
        (Some(obstacle), _) if mu.is_none() => {
            return Sentence::from("No μ. ").then(obstacle.clone());
        }
        (Some(obstacle), _) => return obstacle.clone(),
        (None, Some(Finding::FailsAt(instance))) => {
            format!("And yet instance {instance} fails: a match alone is no proof.")
        }
        (None, Some(Finding::Unifiable)) => {
            "So the stores go round and round, and a checked proof confirms that no instance fails."
                .into()
        }
        (None, _) => "But a match alone is no proof, and none has been found.".into(),
    };
    format!("The store of instance {later} is that of instance {earlier}, renamed by μ. {point}")
        .into()
}

/// The variables of a store that its normalized form does not show, if it has any.
#[component]
fn Merged(instance: u64, merged: Listing, variables: usize) -> impl IntoView {
    let rows = merged.glimpse();
    let count = merged.rows.len() + merged.omitted - rows.len();
    let sentence = format!(
        "Store {instance} is normalized. It has {variables} variables, but of those that are equal only one \
         is written: "
    );
    (!rows.is_empty()).then(|| {
        view! { <div class="preparation note"><Prose sentence /> <FormulaList rows /> <Omitted count /></div> }
    })
}
