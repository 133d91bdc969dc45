//! Shares one budget between refuting and proving.
//!
//! The main type is [`Search`]. Whose turn it is depends only on the steps taken so far, so a
//! search that is paused and resumed does exactly what an unbroken one does.

use alloc::{format, string::String};

use super::attempt::{Attempt, Certificate, Halt};
use super::portfolio::Portfolio;
use super::program::Program;
use super::refute::Refuter;
use super::solution::{Solution, Verdict};
use super::strategy::Strategy;
use super::unifier::{self, Unifier};
use super::{failure, proof};
use crate::Problem;

/// A search for a verdict, which can be paused and given more budget.
///
/// ```
/// use schunif::decide::{Search, Verdict};
///
/// let mut search = Search::new(&"X[500] =?= L_0; L <== f(X[0],L_1)".parse()?);
/// assert!(matches!(search.run(100), Verdict::Undecided { .. }));
/// assert!(matches!(search.run(100_000), Verdict::NotUnifiable { instance: 501, .. }));
/// assert_eq!(search.solution().summary, "Instance 501 forces `X[500]` to contain itself.");
/// # Ok::<(), schunif::syntax::Errors>(())
/// ```
#[derive(Debug)]
pub struct Search {
    program: Program,
    refuter: Refuter,
    prover: Prover,
}

impl Search {
    /// The budget of [`decide`](super::decide), in steps.
    pub const DEFAULT_BUDGET: u64 = 8_000_000;

    /// A search that has checked instance 0 and no more.
    pub fn new(problem: &Problem) -> Self {
        let program = Program::new(problem);
        Self { refuter: Refuter::new(&program), prover: Prover::new(&program, true), program }
    }

    /// Searches until there is a verdict, or until about `budget` steps are spent in all.
    pub fn run(&mut self, budget: u64) -> Verdict {
        let Self { program, refuter, prover } = self;
        while refuter.fault.is_none() && prover.proof.is_none() {
            let left = budget.saturating_sub(refuter.spent + prover.spent());
            // The prover gets two steps for each of the refuter's.
            let is_due =
                |cost: &u64| prover.is_hopeless || 2 * (refuter.spent + cost) <= prover.spent();
            match refuter.next_cost(program).filter(is_due) {
                Some(cost) if cost <= left => refuter.advance(program, cost),
                None if left > 0 && !prover.is_hopeless => prover.advance(program),
                _ => break,
            }
        }
        self.verdict()
    }

    /// The verdict so far.
    pub fn verdict(&self) -> Verdict {
        let cleared = self.refuter.cleared() as u64;
        match (&self.refuter.fault, &self.prover.proof) {
            (Some(_), _) => Verdict::NotUnifiable { instance: cleared },
            (None, Some(_)) => Verdict::Unifiable,
            (None, None) => Verdict::Undecided { checked_to: cleared - 1 },
        }
    }

    /// The verdict so far, with its evidence.
    pub fn solution(&self) -> Solution {
        let (summary, proof, failure) = match (&self.refuter.fault, &self.prover.proof) {
            (Some(fault), _) => {
                let (failure, summary) =
                    failure::explain(&self.program.problem, &self.refuter, fault);
                (summary, None, Some(failure))
            }
            (None, Some(certificate)) => {
                let (proof, summary) = proof::explain(&self.program, certificate);
                (summary, Some(proof), None)
            }
            (None, None) => (self.progress(), None, None),
        };
        Solution { verdict: self.verdict(), summary, proof, failure }
    }

    /// The schematic unifier, if the verdict so far is that there is one.
    ///
    /// If the proof folded, this first spends up to a default budget in looking for one that does
    /// not, since only that yields a most general unifier.
    pub fn unifier(&self) -> Unifier {
        let Some(mut certificate) = self.prover.proof.clone() else {
            let summary = self.solution().summary;
            return Unifier {
                verdict: self.verdict(),
                summary,
                most_general: None,
                bindings: None,
            };
        };
        if certificate.strategy.fold.is_some() {
            let mut exact = Prover::new(&self.program, false);
            while exact.proof.is_none() && exact.spent() < Self::DEFAULT_BUDGET {
                exact.advance(&self.program);
            }
            certificate = exact.proof.unwrap_or(certificate);
        }
        unifier::extract(
            &self.program,
            &certificate,
            Self::DEFAULT_BUDGET + 20 * self.prover.spent(),
        )
    }

    fn progress(&self) -> String {
        let checked_to = self.refuter.cleared() - 1;
        let rest = if self.prover.is_hopeless {
            "a later one fails, but the search has not reached it"
        } else {
            "no proof was found for the rest"
        };
        format!("Every instance up to {checked_to} unifies; {rest}.")
    }
}

/// Lockstep, which proves most problems, and beside it the portfolio of all other strategies.
#[derive(Debug)]
struct Prover {
    lockstep: Attempt,
    lockstep_goes_on: bool,
    portfolio: Portfolio,
    /// The steps that lockstep takes before the portfolio gets any.
    head_start: u64,
    proof: Option<Certificate>,
    /// Whether an attempt has met a conflict in the problem itself.
    is_hopeless: bool,
}

impl Prover {
    fn new(program: &Program, may_fold: bool) -> Self {
        Self {
            lockstep: Attempt::new(Strategy::lockstep(program)),
            lockstep_goes_on: true,
            portfolio: Portfolio::new(may_fold),
            head_start: 3_000 + 150 * program.size as u64,
            proof: None,
            is_hopeless: false,
        }
    }

    fn spent(&self) -> u64 {
        self.lockstep.rounds.spent + self.portfolio.spent
    }

    fn advance(&mut self, program: &Program) {
        let lockstep_is_due = self.lockstep.rounds.spent <= self.head_start + self.portfolio.spent;
        let result = if self.lockstep_goes_on && lockstep_is_due {
            self.lockstep.advance(program).inspect_err(|_| self.lockstep_goes_on = false)
        } else {
            self.portfolio.advance(program, || self.lockstep.rounds.system.chains())
        };
        match result {
            Ok(proof) => self.proof = proof,
            Err(halt) => self.is_hopeless = halt == Halt::Conflict,
        }
    }
}
