//! The work so far, as the page is told it.

use schunif_account::{Room, Statement};
use schunif_protocol::{Overview, Phase, Snapshot};

use crate::work::Work;

/// The most bars in the chart of store sizes.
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
        let sizes: Vec<_> = findings.run().store_sizes().map(|size| size as u32).collect();
        let block = sizes.len().div_ceil(BARS).max(1);
        let mu = findings.repeat().and_then(|repeat| repeat.mu.as_ref());
        let failing = findings.finding().failing_instance();
        Overview {
            is_busy: findings.is_running() || self.is_extending(),
            stores: findings.stores(),
            last: findings.last(),
            horizon: self.horizon(),
            pair: findings.repeat().map(|repeat| (repeat.later, repeat.earlier)),
            mu: mu.iter().flat_map(|mu| &mu.pairs).take(MAX_PARTNERS).cloned().collect(),
            sizes: sizes.chunks(block).filter_map(|block| block.iter().copied().max()).collect(),
            block: block as u64,
            preparation: findings.preparation(Room::SCREEN),
            hidden_failure: failing.and_then(|instance| findings.hidden_failure(instance)),
        }
    }
}
