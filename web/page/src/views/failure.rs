//! The clash or the cycle in the least failing instance.

use leptos::prelude::*;
use schunif::decide::{FailureKind, Link};

use super::drawing;
use crate::model::Model;
use crate::text::chain::chain;
use crate::widgets::{Row, all, block, live, rows, say, topic};

pub(super) fn failure(model: Model) -> AnyView {
    live(move || {
        let searched = model.searched.get()?;
        let (Some(failure), Some(instance)) = (&searched.failure, model.failing_instance()) else {
            return Some(say("lead", "No failing instance is known, so there is nothing to draw."));
        };
        let (title, lead) = if failure.kind == FailureKind::Cycle {
            (
                "The cycle, binding by binding",
                "these bindings close a circle, and no finite term contains itself",
            )
        } else {
            (
                "The equations that lead to the clash",
                "these equations join two terms with different heads",
            )
        };
        let row = |link: &Link| {
            let gap = (link.omitted_before > 0).then(|| {
                Row::new("⋮", "reasoned", format!("{} more like these", link.omitted_before))
            });
            let reason = format!("instance {}, by {}", link.instance, link.reason);
            gap.into_iter().chain([Row::new(
                &format!("{} =?= {}", link.left, link.right),
                "reasoned",
                reason,
            )])
        };
        let explanation = "Each equation comes with the first instance that forces it, and with where it comes from.";
        let links =
            topic(title, explanation, rows(failure.links.iter().flat_map(row).collect(), ""));
        Some(all([
            say("lead", &format!("Instance {instance} is the first that fails: {lead}.")),
            block("failure", [drawing(model, chain(failure)), links]),
        ]))
    })
}
