//! The work so far, as the page is told it.

use schunif::EndReason;
use schunif_account::{Findings, Room, Statement};
use schunif_protocol::{Overview, Phase, Snapshot};
use schunif_render::figure::{Bars, Measure};

use crate::work::Work;

/// The most bars on the timeline.
const BARS: usize = 240;
/// The most pairs of μ that light up together.
const MAX_PARTNERS: usize = 200;

impl Work {
    pub(crate) fn snapshot(&self) -> Snapshot {
        let findings = &self.findings;
        Snapshot {
            checkpoint: self.checkpoint,
            phase: self.phase(),
            statement: Statement::new(findings.problem(), Room::SCREEN),
            caveats: findings.caveats(),
            summary: findings.summary(),
            run: (!findings.is_plain()).then(|| self.overview()),
        }
    }

    fn phase(&self) -> Phase {
        let findings = &self.findings;
        if findings.is_searching() {
            let budget = self.search_budget();
            return Phase::Searching(100 * budget.granted / budget.limit);
        }
        match findings.last() {
            None => Phase::Running,
            Some(_) if findings.is_plain() || !self.is_extending() => Phase::Done,
            Some(last) if findings.stores() <= last => Phase::Running,
            Some(_) => Phase::Extending,
        }
    }

    fn overview(&self) -> Overview {
        let findings = &self.findings;
        let mu = findings.repeat().and_then(|repeat| repeat.mu.as_ref());
        let failing = findings.finding().failing_instance();
        Overview {
            is_busy: findings.is_running() || self.is_extending(),
            stores: findings.stores(),
            last: findings.last(),
            horizon: self.horizon(),
            pair: findings.repeat().map(|repeat| (repeat.later, repeat.earlier)),
            mu: mu.iter().flat_map(|mu| &mu.pairs).take(MAX_PARTNERS).cloned().collect(),
            has_bindings: findings.run().store_sizes().any(|size| size > 0),
            bars: bars(findings),
            preparation: findings.preparation(Room::SCREEN),
            hidden_failure: failing.and_then(|instance| findings.hidden_failure(instance)),
        }
    }
}

fn bars(findings: &Findings) -> Bars {
    let run = findings.run();
    let (measure, counts): (_, Vec<_>) = match findings.outcome().reason {
        EndReason::NotStable { bound, .. } => {
            (Measure::Variables { bound: bound as u32 }, run.variable_counts().collect())
        }
        _ if run.store_sizes().any(|size| size == 0) => {
            let sizes = run.store_sizes().zip(run.irrelevant_sizes());
            let found = sizes.scan(0, |left_behind, (stored, leaving)| {
                *left_behind += leaving;
                Some(stored + *left_behind)
            });
            (Measure::Found, found.collect())
        }
        _ => (Measure::Store, run.store_sizes().collect()),
    };
    let block = counts.len().div_ceil(BARS).max(1);
    let heights = counts.chunks(block).filter_map(|block| Some(*block.iter().max()? as u32));
    Bars { measure, heights: heights.collect(), block: block as u64 }
}
