//! The paper's run, with the derivation of each store if that is asked for.

use schunif::json::{Derivation, Instance, Trace};
use schunif::{Problem, Run, Search};
use schunif_account::{Budget, Findings};
use serde::Serialize;

/// What `schunif trace` prints.
#[derive(Serialize)]
pub(crate) struct Traced {
    #[serde(flatten)]
    pub(crate) trace: Trace,
    /// One for each instance of the trace, and one more if the next instance fails.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub(crate) derivations: Option<Vec<Derivation>>,
    #[serde(skip)]
    pub(crate) findings: Findings,
}

impl Traced {
    /// The budgets are those of [`schunif::json::trace`].
    pub(crate) fn new(problem: &Problem, through: u64, budget: u64, with_rules: bool) -> Self {
        let mut search = Search::new(problem);
        let verdict = search.run(budget.max(Search::DEFAULT_BUDGET));
        let mut findings = Findings::after(problem.clone(), search);
        findings.run_within(Budget::whole(budget));
        let is_reached =
            findings.extend(through, budget.saturating_add(Run::budget_through(through)));

        let (run, outcome) = (findings.run(), findings.outcome());
        let numbers = 0..=through.max(outcome.instance);
        let mut trace = Trace::new(problem, run, outcome, verdict);
        trace.instances.extend(numbers.clone().map_while(|instance| Instance::of(run, instance)));
        trace.cut_short = !is_reached;
        let derivations = with_rules
            .then(|| numbers.map_while(|instance| Derivation::of(run, instance)).collect());
        Self { trace, derivations, findings }
    }
}
