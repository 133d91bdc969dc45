//! Does every instance unify, and if not, which fails first?

use core::cmp::Ordering;

use serde::{Deserialize, Serialize};

use crate::problem::Problem;
use crate::results::judgement::{Hindrance, Judgement, Mistake};
use crate::results::solution::Solution;
use crate::solvers::instance::solve_instance;

/// A student's verdict.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Guess {
    /// Every instance unifies.
    Unifiable,
    /// This instance is the first to fail. For a problem without rules, it is 0.
    FailsAt(u64),
}

/// Judges `guess` by `solution`, which a search has found for `problem`.
pub fn judge_verdict(problem: &Problem, solution: &Solution, guess: Guess) -> Judgement {
    let unifies = |instance| Mistake::Unifies {
        instance: problem.instance_to_name(instance),
        unifier: solve_instance(problem, instance).ok().and_then(|unfolded| unfolded.unifier.ok()),
    };
    let mistake = match (guess, solution) {
        (Guess::Unifiable, Solution::Unifiable(_)) => return Judgement::Right,
        (Guess::Unifiable, Solution::NotUnifiable(failure)) => Mistake::Fails {
            instance: problem.instance_to_name(failure.instance),
            conflict: failure.conflict.clone(),
        },
        (Guess::FailsAt(instance), Solution::Unifiable(_)) => unifies(instance),
        // Each instance has all the equations of those before it, so every later one fails too.
        (Guess::FailsAt(instance), Solution::NotUnifiable(failure)) => {
            match instance.cmp(&failure.instance) {
                Ordering::Less => unifies(instance),
                Ordering::Equal => return Judgement::Right,
                Ordering::Greater => Mistake::NotFirst(instance),
            }
        }
        (Guess::FailsAt(instance), Solution::Undecided(progress))
            if instance <= progress.checked_to =>
        {
            unifies(instance)
        }
        (_, Solution::Undecided(progress)) => {
            return Judgement::Unknown(Hindrance::Undecided(progress.checked_to));
        }
    };
    Judgement::Wrong(mistake)
}
