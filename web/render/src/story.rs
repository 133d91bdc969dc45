//! The one account that the banner, the timeline and the stage all give of a verdict.

use schunif::{
    Disagreement, Ending, Explain, Formula, Outcome, Sentence, Solution, StoreComparison,
    Substitution, Variable,
};
use serde::{Deserialize, Serialize};

use crate::words::{list, say};

/// Play goes on past the end of the paper's run if the failing instance is no later than this.
const NEAR_FAILURE: u64 = 30;
/// The most pairs of μ that light up together.
const MAX_PARTNERS: usize = 200;

/// The verdict and the paper's run, told together.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Story {
    /// How the paper's procedure differs from the verdict, if it does. This is told first.
    pub disagreement: Option<Sentence>,
    /// The reason for the verdict.
    pub reason: Sentence,
    /// The μ of the paper's procedure, as pairs of a later variable and an earlier one.
    pub mu: Vec<(Variable, Variable)>,
    /// The instance at which Play ends.
    pub last: u64,
}

impl Story {
    /// The story of a problem with rules. `repeat` is the pair that the paper's run ends on, `sizes`
    /// are those of its stores, and `has_failed` says whether Θ-unification fails after them.
    pub fn of_run(
        solution: &Solution,
        outcome: &Outcome,
        repeat: Option<&StoreComparison>,
        sizes: &[usize],
        has_failed: bool,
    ) -> Self {
        let disagreement = Disagreement::between(outcome.ending(), solution.verdict());
        let reason = match repeat {
            Some(&StoreComparison { later, earlier, .. }) if disagreement.is_none() => {
                let size = |instance| sizes.get(instance as usize);
                let is_plain_to_see = size(later) == size(earlier);
                say(format!(
                    "The store of instance {later} is that of instance {earlier}, renamed."
                ))
                .then(if is_plain_to_see {
                    ""
                } else {
                    " Both are normalized first."
                })
            }
            _ => solution.explain(),
        };
        let last = match solution {
            Solution::NotUnifiable(failure) if failure.instance <= NEAR_FAILURE => failure.instance,
            _ if outcome.ending() == Ending::BudgetSpent => outcome.instance.saturating_sub(1),
            _ => outcome.instance,
        };
        let mu = repeat.and_then(|repeat| repeat.mu.as_ref());
        Self {
            disagreement: disagreement.map(|disagreement| disagreement.explain()),
            reason,
            mu: mu.iter().flat_map(|mu| &mu.pairs).take(MAX_PARTNERS).cloned().collect(),
            last: if has_failed { last.min(sizes.len() as u64) } else { last },
        }
    }

    /// The story of a problem without rules. It has one instance, so none is named.
    pub fn of_plain(solution: &Solution, unifier: Option<&Substitution>) -> Self {
        let reason = match (solution, unifier) {
            (Solution::NotUnifiable(failure), _) => failure.conflict.explain(),
            (_, Some(unifier)) if unifier.bindings.is_empty() => {
                say("The sides are equal already.")
            }
            (_, Some(unifier)) => say("The sides become equal under ")
                .then(list(unifier.bindings.iter().map(Formula::from)))
                .then("."),
            (Solution::Unifiable(_), None) => say("The sides can be made equal."),
            (Solution::Undecided(_), None) => solution.explain(),
        };
        Self { reason, ..Self::default() }
    }
}
