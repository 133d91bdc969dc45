//! Shares one budget between refuting and proving, and has the checker judge what they find.
//!
//! The main type is [`Search`]. Whose turn it is depends only on the steps taken so far, so a
//! search that is paused and resumed does exactly what an unbroken one does.

use alloc::boxed::Box;

use super::refute::Refuter;
use super::refute::failure::failure;
use super::refute::refutation::refutation;
use super::repeat::attempt::Recipe;
use super::repeat::prover::Prover;
use super::reserve::Reserve;
use super::system::program::Program;
use super::{proof, unifier};
use crate::certificate::{Argument, Certificate};
use crate::check::Verdict;
use crate::check::{Accepted, Refusal};
use crate::coq::{CoqProof, NoCoqProof};
use crate::fuel::Fuel;
use crate::problem::Problem;
use crate::results::failure::Failure;
use crate::results::solution::{Outlook, Progress, Solution};
use crate::results::tried::{Approach, Stop, Tried};
use crate::results::unifier::{NoUnifier, Unifier};

/// The steps that the prover takes before the reserve gets any. A repeat explains more.
const HEAD_START: u64 = 400_000;

/// A search for a verdict, which can be paused and given more budget.
///
/// ```
/// use schunif::{Conflict, Search, Solution, Variable, Verdict};
///
/// let mut search = Search::new(&"X[500] =?= L_0; L <== f(X[0],L_1)".parse()?);
/// assert!(matches!(search.run(100), Verdict::Undecided { .. }));
/// assert!(matches!(search.run(100_000), Verdict::NotUnifiable { instance: 501, .. }));
/// let Solution::NotUnifiable(failure) = search.solution() else { panic!() };
/// assert_eq!(failure.conflict, Conflict::Cycle(Variable::ordinary("X", 500)));
/// # Ok::<(), schunif::Errors>(())
/// ```
#[derive(Debug)]
pub struct Search {
    program: Program,
    refuting: Refuting,
    prover: Prover,
    reserve: Reserve,
    /// The only source of a verdict other than "undecided".
    accepted: Option<(Accepted, Evidence)>,
    /// The first certificate that the checker refused.
    refusal: Option<Refusal>,
}

#[derive(Debug)]
enum Refuting {
    Running(Box<Refuter>),
    /// It has proposed that instance `cleared` fails.
    Ended {
        cleared: u64,
        spent: u64,
    },
}

/// What explains a certificate to people.
#[derive(Debug)]
enum Evidence {
    Failure(Failure),
    Repeat(Recipe),
    /// The certificate speaks for itself.
    Certificate,
}

impl Problem {
    /// The verdict within the default budget.
    ///
    /// ```
    /// use schunif::{Problem, Verdict};
    ///
    /// let problem: Problem = "X[6] =?= L_0; L <== f(X[0],L_2)".parse()?;
    /// assert!(matches!(problem.decide(), Verdict::NotUnifiable { instance: 4, .. }));
    /// # Ok::<(), schunif::Errors>(())
    /// ```
    pub fn decide(&self) -> Verdict {
        Search::new(self).run(Search::DEFAULT_BUDGET)
    }
}

impl Search {
    /// The budget of [`Problem::decide`], in steps.
    pub const DEFAULT_BUDGET: u64 = 8_000_000;

    /// A search that has checked instance 0 and no more.
    pub fn new(problem: &Problem) -> Self {
        let program = Program::new(problem);
        let mut search = Self {
            refuting: Refuting::Running(Box::new(Refuter::new(&program))),
            prover: Prover::new(&program, true),
            reserve: Reserve::new(),
            accepted: None,
            refusal: None,
            program,
        };
        search.propose_failure();
        search
    }

    /// Searches until there is a verdict, or until about `budget` steps are spent in all.
    ///
    /// Heights and families get up to a third as many steps again, and checking is not counted.
    pub fn run(&mut self, budget: u64) -> Verdict {
        while self.accepted.is_none() && self.advance(budget) {}
        self.verdict()
    }

    /// Gives the next turn to whoever is due, unless that is past `budget`.
    fn advance(&mut self, budget: u64) -> bool {
        let (proving, is_hopeless) = (self.prover.spent(), self.prover.is_hopeless);
        let (refuting, cost) = match &self.refuting {
            Refuting::Running(refuter) => (refuter.spent, refuter.next_cost(&self.program)),
            Refuting::Ended { spent, .. } => (*spent, None),
        };
        let left = budget.saturating_sub(refuting + proving);
        // The prover gets two steps for each of the refuter's, and for each of the reserve's.
        let refuter_is_due = |cost: &u64| is_hopeless || 2 * (refuting + cost) <= proving;
        let reserve_is_due = HEAD_START + 2 * self.reserve.spent <= proving;
        match cost.filter(refuter_is_due) {
            Some(cost) if cost <= left => self.advance_refuter(cost),
            Some(_) => return false,
            None if left == 0 || is_hopeless => return false,
            None if reserve_is_due && !self.reserve.is_exhausted() => self.advance_reserve(),
            None => self.advance_prover(),
        }
        true
    }

    fn advance_refuter(&mut self, cost: u64) {
        if let Refuting::Running(refuter) = &mut self.refuting {
            refuter.advance(&self.program, cost);
        }
        self.propose_failure();
    }

    fn propose_failure(&mut self) {
        let Refuting::Running(refuter) = &self.refuting else { return };
        let Some(witness) = &refuter.witness else { return };
        let failure = failure(&self.program.problem, refuter, witness);
        let argument = Argument::Failure(refutation(&self.program.problem, refuter, witness));
        // The checker builds an instance of its own, so the refuter's must go first.
        self.refuting = Refuting::Ended { cleared: refuter.cleared() as u64, spent: refuter.spent };
        self.propose(argument, Evidence::Failure(failure));
    }

    fn advance_prover(&mut self) {
        if let Some(recipe) = self.prover.advance(&self.program) {
            self.propose(recipe.argument(&self.program), Evidence::Repeat(recipe));
        }
    }

    fn advance_reserve(&mut self) {
        if let Some(argument) = self.reserve.advance(&self.program) {
            self.propose(argument, Evidence::Certificate);
        }
    }

    fn propose(&mut self, argument: Argument, evidence: Evidence) {
        match Accepted::new(&self.program.problem, argument, &mut Fuel(u64::MAX)) {
            Ok(accepted) => self.accepted = Some((accepted, evidence)),
            Err(refusal) => self.refusal = self.refusal.take().or(Some(refusal)),
        }
    }

    /// The verdict so far.
    pub fn verdict(&self) -> Verdict {
        match &self.accepted {
            Some((accepted, _)) => accepted.verdict(),
            None => Verdict::Undecided { checked_to: self.refuted().count.saturating_sub(1) },
        }
    }

    /// What the checker accepted, unless the verdict so far is "undecided".
    pub fn certificate(&self) -> Option<&Certificate> {
        self.accepted.as_ref().map(|(accepted, _)| accepted.certificate())
    }

    /// The verdict so far, with its evidence.
    pub fn solution(&self) -> Solution {
        let proof = match &self.accepted {
            None => return Solution::Undecided(self.progress()),
            Some((_, Evidence::Failure(failure))) => {
                return Solution::NotUnifiable(failure.clone());
            }
            Some((_, Evidence::Repeat(recipe))) => proof::of_recipe(&self.program, recipe),
            Some((accepted, Evidence::Certificate)) => {
                proof::of_certificate(accepted.certificate())
            }
        };
        Solution::Unifiable(Box::new(proof))
    }

    /// The schematic unifier, if the verdict so far is that there is one.
    ///
    /// Unless the proof yields a most general unifier, this first spends a few default budgets in
    /// looking for one.
    ///
    /// # Errors
    ///
    /// If the verdict is another, or the unifier cannot be written out.
    pub fn unifier(&self) -> Result<Unifier, NoUnifier> {
        let budget = Self::DEFAULT_BUDGET + 20 * self.prover.spent();
        match &self.accepted {
            Some((_, Evidence::Repeat(recipe))) => {
                unifier::find(&self.program, Some(recipe), budget)
            }
            Some((_, Evidence::Certificate)) => unifier::find(&self.program, None, budget),
            Some((_, Evidence::Failure(_))) => Err(NoUnifier::NotUnifiable),
            None => Err(NoUnifier::Undecided),
        }
    }

    /// The verdict so far, as a theorem that Coq can check.
    ///
    /// Coq has no checker for a repeat. Where one gave the verdict, this first spends about `budget`
    /// steps in looking for heights or families.
    ///
    /// # Errors
    ///
    /// If there is no verdict, or neither is found.
    pub fn coq_proof(&self, budget: u64) -> Result<CoqProof, NoCoqProof> {
        let problem = &self.program.problem;
        let (accepted, _) = self.accepted.as_ref().ok_or(NoCoqProof::Undecided)?;
        let (mut proof, mut reserve) = (CoqProof::new(problem, accepted), Reserve::new());
        while proof.is_none() && reserve.spent < budget && !reserve.is_exhausted() {
            let Some(argument) = reserve.advance(&self.program) else { continue };
            let accepted = Accepted::new(problem, argument, &mut Fuel(u64::MAX));
            proof = accepted.ok().and_then(|accepted| CoqProof::new(problem, &accepted));
        }
        proof.ok_or(NoCoqProof::OnlyRepeat)
    }

    fn refuted(&self) -> Tried {
        let (count, stop) = match &self.refuting {
            Refuting::Running(refuter) if refuter.is_full(&self.program) => {
                (refuter.cleared() as u64, Stop::Memory)
            }
            Refuting::Running(refuter) => (refuter.cleared() as u64, Stop::Budget),
            Refuting::Ended { cleared, .. } => (*cleared, Stop::Rejected),
        };
        Tried { approach: Approach::Refuting, count, stop }
    }

    fn progress(&self) -> Progress {
        let (refuted, reserve) = (self.refuted(), [self.reserve.heights, self.reserve.families]);
        Progress {
            checked_to: refuted.count.saturating_sub(1),
            outlook: match &self.refusal {
                Some(refusal) => Outlook::Rejected(refusal.clone()),
                None if self.prover.is_hopeless => Outlook::SeemsToFail,
                None => Outlook::Open,
            },
            tried: [refuted].into_iter().chain(self.prover.tallies()).chain(reserve).collect(),
        }
    }
}
