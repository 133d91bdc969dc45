//! The clash or the cycle in the least failing instance.

use schunif::{Conflict, Consequence, Explain, Failure};

use crate::captions;
use crate::chapter::{Block, Chain, Chapter, Forced};
use crate::findings::Findings;
use crate::words::say;

/// The most symbols of a side that stands beside its source.
const MAX_SIDE: usize = 40;

impl Findings {
    pub(super) fn failure_chapter(&self, failure: &Failure) -> Chapter {
        let chain = self.chain(failure);
        let why = match &failure.conflict {
            Conflict::Clash(s, t) => {
                format!(
                    "these equations end in a clash of two terms that {}",
                    captions::difference(s, t)
                )
            }
            Conflict::Cycle(_) => {
                "these bindings close a cycle, and no finite term contains itself".into()
            }
        };
        let lead = match self.is_plain() {
            true => format!("There is no unifier: {why}."),
            false => format!("Instance {} is the first that fails: {why}.", failure.instance),
        };
        Chapter::new("The failure", [Block::Lead(lead.into()), Block::Chain(chain)].map(Some))
    }

    pub(crate) fn chain(&self, failure: &Failure) -> Chain {
        let forced = |&Consequence {
                          ref equation, instance, ref source, omitted_before, ..
                      }| {
            let when =
                if self.is_plain() { "by ".into() } else { format!("instance {instance}, by ") };
            Forced {
                gap: (omitted_before > 0)
                    .then(|| format!("⋮ {omitted_before} more like these").into()),
                equation: equation.abridged(MAX_SIDE),
                source: say(when).then(source.explain()),
            }
        };
        let is_cycle = matches!(failure.conflict, Conflict::Cycle(_));
        let title = match is_cycle {
            true => "The cycle, binding by binding",
            false => "The equations that lead to the clash",
        };
        Chain {
            title: title.into(),
            gloss: "Each equation is forced by the problem, and says where it comes from.".into(),
            is_cycle,
            equations: failure.consequences.iter().map(forced).collect(),
        }
    }
}
