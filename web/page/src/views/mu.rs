//! μ between two instances of the paper's run, or why there is none.

use leptos::prelude::*;
use schunif::Comparison;

use super::comparison::side_by_side;
use super::{Tab, no_store};
use crate::model::Model;
use crate::solver::{Clipped, Query};
use crate::widgets::{all, block, button, clipping, live, number, say};

/// The earlier and the later instance that the arc on the timeline joins.
pub(crate) fn arc(model: Model) -> Option<(u64, u64)> {
    paper_pair(model).map(|(later, earlier)| (earlier, later)).or_else(|| {
        let searched = model.searched.get()?;
        // Under a pace, rounds are not instances.
        let proof = Some(&searched.proof.as_ref()?.value).filter(|proof| proof.pace.is_empty())?;
        proof.repeat.as_ref().map(|repeat| (repeat.earlier, repeat.later))
    })
}

/// The later and the earlier instance between which the paper's procedure found μ.
pub(crate) fn paper_pair(model: Model) -> Option<(u64, u64)> {
    model.outcome().and_then(|outcome| Some((outcome.instance, outcome.earlier?)))
}

pub(super) fn mu(model: Model) -> AnyView {
    let pair = Memo::new(move |_| {
        let last_two = || {
            Some(model.outcome()?.instance.min(model.stores().saturating_sub(1)))
                .map(|i| (i, i.saturating_sub(1)))
        };
        model.compare.get().or_else(|| paper_pair(model)).or_else(last_two).unwrap_or((1, 0))
    });
    let furthest = move || pair.get().0.max(pair.get().1);
    let comparison = model.follow::<Clipped<Comparison>>(move || {
        (furthest() < model.stores()).then(|| Query::Compare(pair.get().0, pair.get().1))
    });
    let set_earlier = Callback::new(move |j| model.compare.set(Some((pair.get_untracked().0, j))));
    let set_later = Callback::new(move |i| model.compare.set(Some((i, pair.get_untracked().1))));
    all([
        block(
            "actions pair",
            [
                number("Compare", Signal::derive(move || pair.get().1), set_earlier),
                number("with", Signal::derive(move || pair.get().0), set_later),
            ],
        ),
        live(move || no_store(model, furthest())),
        live(move || {
            let comparison = comparison.get()?;
            let Comparison { later, earlier, mu, obstacle, .. } = &comparison.value;
            let sentence = match (obstacle, mu, model.failing_instance()) {
                (Some(obstacle), None, _) => format!("No μ. {obstacle}"),
                (Some(obstacle), ..) => obstacle.clone(),
                (None, _, Some(failing)) => format!(
                    "These stores match, and yet instance {failing} fails: a match alone is no proof."
                ),
                (None, ..) => format!(
                    "Rename the variables of instance {later} by μ, and its normalized store becomes that of instance {earlier}."
                ),
            };
            Some(all([
                say("lead", &sentence),
                side_by_side("Normalized store", &comparison.value),
                clipping(comparison.clipped),
            ]))
        }),
        live(move || aside(model)),
    ])
}

/// Points to the proof where that has a μ and the paper's procedure has none, or another.
fn aside(model: Model) -> Option<AnyView> {
    let searched = model.searched.get()?;
    let repeat = searched.proof.as_ref()?.value.repeat.as_ref()?;
    let period = repeat.later - repeat.earlier;
    let sentence = match paper_pair(model) {
        None => "The paper's procedure finds no μ here, but the proof behind the verdict has one."
            .into(),
        Some((i, j)) if i - j != period => format!(
            "The paper's test first accepts a pair {} apart. The proof behind the verdict has a test of its own, and repeats after {period}.",
            i - j
        ),
        Some(_) => return None,
    };
    Some(block(
        "actions",
        [say("note", &sentence), button("See the proof", move || model.reveal(Tab::Proof))],
    ))
}
