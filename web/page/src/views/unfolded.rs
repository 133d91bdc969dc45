//! The instance on show as an ordinary unification problem.

use leptos::prelude::*;
use schunif::Unfolded;

use crate::model::Model;
use crate::solver::{Clipped, Query};
use crate::widgets::{all, bindings, clipping, live, say, topic};

pub(super) fn unfolded(model: Model) -> AnyView {
    let answer = model.follow::<Result<Clipped<Unfolded>, String>>(move || {
        Some(Query::Unfold(model.instance.get()))
    });
    live(move || {
        let answer = answer.get()?;
        let Clipped { value: unfolded, clipped } = match &*answer {
            Ok(unfolded) => unfolded,
            Err(why) => return Some(say("lead", &format!("Too large to unfold: {why}."))),
        };
        let unifier = match (&unfolded.unifier, &unfolded.failure) {
            (Some(unifier), _) => bindings(unifier, "The identity"),
            (None, failure) => say("lead", &format!("There is none: {}", failure.as_deref()?)),
        };
        Some(all([
            topic(
                &format!("Instance {}", unfolded.instance),
                "The equations with their recursive variables unfolded that many times. Those left over count as \
                 ordinary variables.",
                bindings(&unfolded.equations, ""),
            ),
            topic(
                "Its most general unifier",
                "Every other unifier of this instance is an instance of this one.",
                unifier,
            ),
            clipping(*clipped),
        ]))
    })
}
