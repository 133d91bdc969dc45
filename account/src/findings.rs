//! What the search and the paper's run have found out about one problem.
//!
//! The main type is [`Findings`]. Both can be taken further a slice at a time, and the same budgets
//! give the same findings however they were sliced.

use std::cell::OnceCell;

use schunif::{
    BindingNotation, Ending, Failure, NoUnifier, Outcome, Problem, Run, Search, Solution,
    StoreComparison, Unifier, Verdict,
};

/// The stores are told as far as the failing instance, if that is no later than this.
const NEAR_FAILURE: u64 = 30;

/// The steps that a piece of work may take in all.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Budget {
    /// Those that it has been given so far.
    pub granted: u64,
    /// Those that it is to get in the end, unless it is stopped.
    pub limit: u64,
}

impl Budget {
    /// All of `steps` at once.
    pub fn whole(steps: u64) -> Self {
        Self { granted: steps, limit: steps }
    }

    fn has_more(self) -> bool {
        self.granted < self.limit
    }
}

/// One problem, with its search and its run as far as each has come.
#[derive(Debug)]
pub struct Findings {
    problem: Problem,
    is_plain: bool,
    search: Search,
    solution: Solution,
    is_searching: bool,
    unifier: OnceCell<Result<Unifier, NoUnifier>>,
    run: Run,
    outcome: Outcome,
    /// The two stores on which the run ends, if that is by μ.
    repeat: Option<StoreComparison>,
    is_running: bool,
    notation: BindingNotation,
}

impl Findings {
    /// Findings on which no budget has been spent.
    pub fn new(problem: Problem) -> Self {
        let search = Search::new(&problem);
        let is_searching = matches!(search.verdict(), Verdict::Undecided { .. });
        Self { is_searching, ..Self::after(problem, search) }
    }

    /// The findings of a `search` on `problem` that has had all of its budget.
    pub fn after(problem: Problem, search: Search) -> Self {
        let mut run = Run::new(&problem);
        Self {
            is_plain: problem.rules().is_empty(),
            solution: search.solution(),
            is_searching: false,
            is_running: true,
            outcome: run.finish(0),
            unifier: OnceCell::new(),
            repeat: None,
            notation: BindingNotation::default(),
            problem,
            search,
            run,
        }
    }

    /// The same, with the run's default budget spent, and all the stores that an account tells.
    pub fn complete(problem: Problem, search: Search) -> Self {
        let mut findings = Self::after(problem, search);
        if !findings.is_plain {
            findings.run_within(Budget::whole(Run::DEFAULT_BUDGET));
            findings.reach(findings.last().unwrap_or(0), Run::DEFAULT_BUDGET);
        }
        findings
    }

    /// Searches until there is a verdict, or until what is granted is spent.
    pub fn search_within(&mut self, budget: Budget) {
        if let Solution::Undecided(_) = self.solution {
            self.search.run(budget.granted);
            self.solution = self.search.solution();
            self.is_searching =
                matches!(self.solution, Solution::Undecided(_)) && budget.has_more();
            self.unifier = OnceCell::new();
        }
    }

    /// Takes the paper's run to its end, or until what is granted is spent.
    pub fn run_within(&mut self, budget: Budget) {
        if self.outcome.ending() == Ending::BudgetSpent {
            self.outcome = self.run.finish(budget.granted);
            self.is_running = self.outcome.ending() == Ending::BudgetSpent && budget.has_more();
            let earlier = self.outcome.earlier();
            self.repeat =
                earlier.and_then(|earlier| self.run.compare(self.outcome.instance, earlier));
        }
    }

    /// Computes the stores up to `through`, even past the end of the run. See [`Run::extend`].
    pub fn extend(&mut self, through: u64, budget: u64) -> bool {
        self.run.extend(through, budget)
    }

    /// The same, as far as `budget` and the allowance for each store go. See [`Run::reach`].
    pub fn reach(&mut self, through: u64, budget: u64) -> bool {
        self.run.reach(through, budget)
    }

    /// Takes the warnings of another text for the same problem. Returns `problem` if it is another.
    pub fn reread(&mut self, problem: Problem) -> Option<Problem> {
        if problem != self.problem || problem.reading() != self.problem.reading() {
            return Some(problem);
        }
        self.problem = problem;
        None
    }

    /// Has all that is said from now on write its bindings in `notation`.
    pub fn set_notation(&mut self, notation: BindingNotation) {
        self.notation = notation;
    }

    /// How bindings are written.
    pub fn notation(&self) -> BindingNotation {
        self.notation
    }

    /// The problem.
    pub fn problem(&self) -> &Problem {
        &self.problem
    }

    /// Whether the problem has no rules, and so only one instance.
    pub fn is_plain(&self) -> bool {
        self.is_plain
    }

    /// The search.
    pub fn search(&self) -> &Search {
        &self.search
    }

    /// The verdict so far, with its evidence.
    pub fn solution(&self) -> &Solution {
        &self.solution
    }

    /// Whether the search has no verdict, and has yet to get all of its budget.
    pub fn is_searching(&self) -> bool {
        self.is_searching
    }

    /// The paper's run.
    pub fn run(&self) -> &Run {
        &self.run
    }

    /// How the run ends, or how far it has come.
    pub fn outcome(&self) -> &Outcome {
        &self.outcome
    }

    /// The two stores that μ joins, if the run ends on them.
    pub fn repeat(&self) -> Option<&StoreComparison> {
        self.repeat.as_ref()
    }

    /// Whether normalizing would leave the stores of both `instances` as they are.
    pub fn are_normal(&self, instances: [u64; 2]) -> bool {
        let is_normal = |at| self.run.instance(at).is_some_and(|it| it.normalized == it.store);
        instances.into_iter().all(is_normal)
    }

    /// Whether the run has not ended, and has yet to get all of its budget.
    pub fn is_running(&self) -> bool {
        self.is_running && !self.is_plain
    }

    /// How many instances have a store so far.
    pub fn stores(&self) -> u64 {
        self.run.store_sizes().len() as u64
    }

    /// The instance at which the story of the stores ends, once the run has ended.
    pub fn last(&self) -> Option<u64> {
        let last = match self.failure() {
            _ if self.is_plain => 0,
            _ if self.is_running => return None,
            Some(failure) if failure.instance <= NEAR_FAILURE => failure.instance,
            _ if self.outcome.ending() == Ending::BudgetSpent => {
                self.outcome.instance.saturating_sub(1)
            }
            _ => self.outcome.instance,
        };
        Some(if self.run.has_failed() { last.min(self.stores()) } else { last })
    }

    pub(crate) fn failure(&self) -> Option<&Failure> {
        match &self.solution {
            Solution::NotUnifiable(failure) => Some(failure),
            _ => None,
        }
    }

    /// The unifier. It can take a few budgets to find, so it is found only on demand, and only once.
    ///
    /// # Errors
    ///
    /// If the verdict is another, or the unifier cannot be written out.
    pub fn unifier(&self) -> Result<&Unifier, NoUnifier> {
        self.unifier.get_or_init(|| self.search.unifier()).as_ref().map_err(|&lack| lack)
    }
}
