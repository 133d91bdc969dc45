//! The chapters of an account, and which of them make a worked solution.

mod comparison;
mod failure;
mod instance;
mod primitive;
mod problem;
mod proof;
mod rules;
mod steps;
mod stores;
mod unifier;

use schunif::Solution;
use serde::{Deserialize, Serialize};

pub use self::problem::Statement;
pub use self::rules::Derived;
pub use self::steps::{Step, Steps};
pub use self::unifier::no_bindings;
use crate::chapter::{Account, Block, Chapter};
use crate::findings::Findings;
use crate::listing::Room;

/// What a [`Chapter`] is about.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Subject {
    /// The problem, as it was read.
    Problem,
    /// The verdict.
    Verdict,
    /// The steps of the textbook algorithm.
    Steps,
    /// The stores from instance 0 to this one.
    Stores(u64),
    /// The objects that the paper lists for this instance.
    Instance(u64),
    /// The Θ-unification of this instance, rule by rule.
    Rules(u64),
    /// The store of this instance, or its binding at this position.
    Store(u64, Option<usize>),
    /// The stores of two instances, side by side.
    Comparison(u64, u64),
    /// Why the verdict holds: its proof or its failure, or else what was tried.
    Evidence,
    /// The live states of the proof.
    LiveStates,
    /// What Theorem 1 makes of the problem.
    Primitive,
    /// One unifier for all instances.
    Unifier,
    /// This instance, solved as an ordinary unification problem.
    Unfolded(u64),
}

impl Findings {
    /// The chapter on `subject`, if there is anything to say on it yet.
    pub fn chapter(&self, subject: Subject, room: Room) -> Option<Chapter> {
        match (subject, self.solution()) {
            (Subject::Problem, _) => Some(self.problem_chapter()),
            (Subject::Verdict, _) => {
                Some(Chapter::new("Verdict", [Some(Block::Verdict(self.summary()))]))
            }
            (Subject::Steps, _) => Some(self.steps().chapter(room)),
            (Subject::Stores(through), _) => self.stores_chapter(through, room),
            (Subject::Instance(instance), _) => self.instance_chapter(instance, room),
            (Subject::Rules(instance), _) => {
                Some(self.derived(instance)?.chapter(self.hidden_failure(instance), room))
            }
            (Subject::Store(instance, binding), _) => self.store_chapter(instance, binding, room),
            (Subject::Comparison(one, other), _) => self.comparison_chapter(one, other, room),
            (Subject::Evidence, Solution::Unifiable(proof)) => {
                Some(self.proof_chapter(proof, room))
            }
            (Subject::Evidence, Solution::NotUnifiable(failure)) => {
                Some(self.failure_chapter(failure))
            }
            (Subject::Evidence, Solution::Undecided(progress)) => {
                Some(self.attempts_chapter(progress))
            }
            (Subject::LiveStates, Solution::Unifiable(proof)) => {
                proof::live_states_chapter(proof, room)
            }
            (Subject::LiveStates, _) => None,
            (Subject::Primitive, _) => Some(self.primitive_chapter(room)),
            (Subject::Unifier, _) => Some(self.unifier_chapter(room)),
            (Subject::Unfolded(instance), _) => Some(self.unfolded_chapter(instance, room)),
        }
    }

    /// The chapters on `subjects`, of those that have one.
    pub fn account(&self, subjects: &[Subject], room: Room) -> Account {
        let chapters = subjects.iter().filter_map(|&subject| self.chapter(subject, room));
        Account { chapters: chapters.collect() }
    }

    /// All that a student needs to follow the verdict.
    pub fn worked_solution(&self) -> Account {
        self.account(&self.contents(), Room::FILE)
    }

    /// The subjects of the [worked solution](Self::worked_solution).
    pub fn contents(&self) -> Vec<Subject> {
        let work = match self.is_plain() {
            true => Subject::Steps,
            false => Subject::Stores(self.last().unwrap_or(self.outcome().instance)),
        };
        [Subject::Problem, Subject::Verdict, work].into_iter().chain(self.conclusions()).collect()
    }

    /// The subjects that follow the steps or the stores.
    pub fn conclusions(&self) -> impl Iterator<Item = Subject> {
        let is_unifiable = matches!(self.solution(), Solution::Unifiable(_));
        let subjects = [
            self.repeat().map(|repeat| Subject::Comparison(repeat.later, repeat.earlier)),
            // The steps of a plain problem are its proof.
            (!(is_unifiable && self.is_plain())).then_some(Subject::Evidence),
            is_unifiable.then_some(Subject::Unifier),
        ];
        subjects.into_iter().flatten()
    }
}
