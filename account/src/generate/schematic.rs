//! Problems with primitive rules. Their level is the instance at which the paper's run ends.

use std::ops::RangeInclusive;

use schunif::{
    Conflict, EndReason, Equation, Inference, LastStore, Problem, Run, StoresByHand, Term,
};

use super::answer::Answer;
use super::dice::Dice;
use super::draft::Draft;
use super::shapes;
use crate::findings::Findings;

/// The steps that a run may take. Small stores need far fewer.
const BUDGET: u64 = 10_000;

/// The most bindings in a store, and the most symbols in them all.
const MAX_BINDINGS: usize = 5;
const MAX_SYMBOLS: u64 = 24;

pub(super) struct Level {
    /// Where μ is found, or the first instance fails.
    instances: RangeInclusive<u64>,
    /// How often a rule of Table 1 other than Store is applied, up to there.
    inferences: RangeInclusive<usize>,
}

pub(super) static LEVELS: [Level; 3] = [
    Level { instances: 2..=3, inferences: 5..=16 },
    Level { instances: 4..=5, inferences: 8..=26 },
    Level { instances: 6..=7, inferences: 11..=36 },
];

impl Level {
    pub(super) fn measure(&self) -> String {
        let (first, last) = (self.instances.start(), self.instances.end());
        format!("The stores repeat or fail at instance {first} or {last}.")
    }

    pub(super) fn draw(&self, dice: &mut Dice) -> Draft {
        shapes::draw(*self.instances.start() as u32, dice)
    }

    /// The answer that the paper's run comes to, if it ends at this level with few bindings.
    pub(super) fn answer(&self, draft: &Draft) -> Option<Answer> {
        let mut run = Run::new(&draft.problem()?);
        let outcome = run.finish(BUDGET);
        let answer = match outcome.reason {
            EndReason::MuFound { .. } => Answer::Unifiable,
            EndReason::Conflict(Conflict::Clash(..)) => Answer::Clash,
            EndReason::Conflict(Conflict::Cycle(_)) => Answer::Cycle,
            _ => return None,
        };
        let fits = self.instances.contains(&outcome.instance)
            && run.store_sizes().all(|it| it <= MAX_BINDINGS);
        fits.then_some(answer)
    }

    /// Whether the stores are the right amount of work, and show the failure as soon as there is one.
    pub(super) fn suits(&self, findings: &Findings) -> bool {
        let (run, last) = (findings.run(), findings.outcome().instance);
        findings.finding().failing_instance().is_none_or(|it| it == last)
            && (0..=last).filter_map(|at| run.instance(at)).all(|it| is_small(&it.store))
            && self.inferences.contains(&inferences(run, last))
            && end_by_hand(findings.problem()).is_some_and(|it| self.instances.contains(&it))
    }
}

/// The instance at which the hints of Try reach μ or a conflict.
///
/// The run looks for μ only from stab(U) on, so a student may be done before it.
fn end_by_hand(problem: &Problem) -> Option<u64> {
    let mut stores = StoresByHand::new(problem, 0)?;
    while let Some(next) = stores.hint() {
        stores.make(next).ok()?;
    }
    matches!(stores.end()?, LastStore::Repeats(_) | LastStore::Conflict(_))
        .then(|| stores.instance())
}

fn inferences(run: &Run, through: u64) -> usize {
    let steps = (0..=through).filter_map(|at| run.derivation(at)).flat_map(|it| it.steps);
    steps
        .filter(|it| !matches!(it.rule, Inference::Store1 | Inference::Store2 | Inference::Store3))
        .count()
}

fn is_small(store: &[Equation]) -> bool {
    store.iter().flat_map(Equation::sides).map(Term::size).sum::<u64>() <= MAX_SYMBOLS
}
