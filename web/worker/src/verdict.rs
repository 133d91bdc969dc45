//! The search, a slice at a time, and the story of its verdict.

use schunif::{Explain, Search, Solution};
use schunif_protocol::{Answers, Decide, Finding, Searched, Tell};
use schunif_render::Story;

use crate::work::Worker;

/// About 30 ms of searching.
const SLICE: u64 = 1_000_000;

impl Answers<Decide> for Worker {
    fn answer(&mut self, text: &str, Decide { effort }: Decide) -> Option<Searched> {
        let work = self.work(text)?;
        let limit = effort.saturating_mul(Search::DEFAULT_BUDGET);
        work.granted.search = limit.min(work.granted.search + SLICE);
        work.search.run(work.granted.search);
        let solution = work.solution.insert(work.search.solution());
        let finding = match solution {
            Solution::Unifiable(_) => Finding::Unifiable,
            Solution::NotUnifiable(failure) => Finding::FailsAt(failure.instance),
            Solution::Undecided(progress) => Finding::CheckedTo(progress.checked_to),
        };
        let goes_on = matches!(finding, Finding::CheckedTo(_)) && work.granted.search < limit;
        let percent = goes_on.then(|| 100 * work.granted.search / limit);
        Some(Searched { finding, summary: solution.explain(), percent })
    }
}

impl Answers<Tell> for Worker {
    fn answer(&mut self, text: &str, _: Tell) -> Option<Story> {
        let work = self.work(text)?;
        if work.problem.rules().is_empty() {
            let unifier = work.search.unifier().ok().map(|unifier| unifier.substitution);
            return Some(Story::of_plain(work.solution.as_ref()?, unifier.as_ref()));
        }
        let (outcome, repeat) = work.outcome();
        let sizes: Vec<_> = work.run.store_sizes().collect();
        let solution = work.solution.as_ref()?;
        Some(Story::of_run(solution, &outcome, repeat.as_ref(), &sizes, work.run.has_failed()))
    }
}
