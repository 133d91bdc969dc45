//! The paper's run, with the derivation of each store if that is asked for.

use schunif::Problem;
use schunif::json::{Derivation, Run, Trace};
use serde::Serialize;

/// What `schunif trace` prints.
#[derive(Serialize)]
pub(crate) struct Traced {
    #[serde(flatten)]
    pub(crate) trace: Trace,
    /// One for each instance of the trace, and one more if the next instance fails.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub(crate) derivations: Option<Vec<Derivation>>,
}

impl Traced {
    pub(crate) fn new(problem: &Problem, through: u64, budget: u64, with_rules: bool) -> Self {
        let trace = schunif::json::trace(problem, through, budget);
        let derivations = with_rules.then(|| derivations(problem, &trace, through, budget));
        Self { trace, derivations }
    }
}

fn derivations(problem: &Problem, trace: &Trace, through: u64, budget: u64) -> Vec<Derivation> {
    let stores = trace.instances.len() as u64;
    let last = through.max(trace.outcome.instance).min(stores);
    let mut run = Run::new(problem);
    run.extend(last, budget.saturating_add(schunif::Run::budget_through(through)));
    let derivation =
        |instance| run.derivation(instance).filter(|it| instance < stores || it.failure.is_some());
    (0..=last).map_while(derivation).collect()
}
