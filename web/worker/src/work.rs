//! What the worker remembers between questions.

use schunif::{Outcome, Problem, Run, Search, Solution, StoreComparison, Verdict};
use schunif_protocol::{Checkpoint, Resumes};

/// The most sentences in one list.
pub(crate) const MAX_SENTENCES: usize = 60;

/// Keeps the search and the run of the last problem that it was asked about.
#[derive(Default)]
pub struct Worker {
    work: Option<Work>,
}

/// All that has been found out about one problem.
pub(crate) struct Work {
    text: String,
    pub(crate) problem: Problem,
    pub(crate) search: Search,
    /// What the search has come to, once it has begun.
    pub(crate) solution: Option<Solution>,
    pub(crate) run: Run,
    pub(crate) granted: Checkpoint,
}

impl Resumes for Worker {
    fn resume(&mut self, text: &str, checkpoint: Checkpoint) {
        if self.checkpoint(text).is_none()
            && let Some(work) = self.work(text)
        {
            work.granted = checkpoint;
            work.search.run(checkpoint.search);
            work.solution = Some(work.search.solution());
            work.run.finish(checkpoint.finish);
            work.run.extend(checkpoint.through, checkpoint.extend);
        }
    }

    fn checkpoint(&self, text: &str) -> Option<Checkpoint> {
        self.work.as_ref().filter(|work| work.text == text).map(|work| work.granted)
    }
}

impl Worker {
    /// The verdict on `problem`, if the search has proved one.
    pub(crate) fn proved_verdict(&self, problem: &Problem) -> Option<Verdict> {
        let work = self.work.as_ref().filter(|work| work.problem == *problem)?;
        let verdict = work.solution.as_ref()?.verdict();
        (!matches!(verdict, Verdict::Undecided { .. })).then_some(verdict)
    }

    /// The work on `text`, if that is a problem.
    pub(crate) fn work(&mut self, text: &str) -> Option<&mut Work> {
        self.work = self.work.take().filter(|work| work.text == text).or_else(|| Work::new(text));
        self.work.as_mut()
    }
}

impl Work {
    fn new(text: &str) -> Option<Self> {
        let problem = text.parse().ok()?;
        Some(Self {
            text: text.into(),
            search: Search::new(&problem),
            solution: None,
            run: Run::new(&problem),
            granted: Checkpoint::default(),
            problem,
        })
    }

    /// How the run ends within what it was granted, and the two stores if that is by μ.
    pub(crate) fn outcome(&mut self) -> (Outcome, Option<StoreComparison>) {
        let outcome = self.run.finish(self.granted.finish);
        let repeat =
            outcome.earlier().and_then(|earlier| self.run.compare(outcome.instance, earlier));
        (outcome, repeat)
    }
}
