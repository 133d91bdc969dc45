//! Sets exercises and marks answers.

use schunif::{
    Explain, Guess, Judgement, Sentence, Term, Variable, judge_mu, judge_unifier, judge_verdict,
    read_bindings, solve_instance,
};
use schunif_account::{Listing, Room};
use schunif_protocol::{Answers, Attempt, Grade, Pose, Posed, Unfold};

use crate::work::Work;

/// The most variables that a student is asked to rename.
const MAX_VARIABLES: usize = 60;

impl Answers<Pose> for Work {
    fn answer(&mut self, Pose(one, other): Pose) -> Option<[Posed; 2]> {
        let run = self.findings.run();
        let comparison = run.compare(one, other).filter(|comparison| comparison.mu.is_some())?;
        let posed = |instance| {
            let store = run.instance(instance)?.normalized;
            let sides = store.iter().flat_map(|binding| [&binding.left, &binding.right]);
            let mut variables: Vec<Variable> = sides.flat_map(Term::variables).cloned().collect();
            variables.sort_by_key(|variable| (variable.name().to_owned(), variable.index()));
            variables.dedup();
            (variables.len() <= MAX_VARIABLES).then(|| Posed {
                instance,
                store: Room::SCREEN.list(&store),
                variables,
            })
        };
        Some([posed(comparison.earlier)?, posed(comparison.later)?])
    }
}

impl Answers<Unfold> for Work {
    fn answer(&mut self, Unfold(instance): Unfold) -> Option<Result<Listing, Sentence>> {
        let solved = solve_instance(self.findings.problem(), instance);
        Some(solved.map(|it| Room::SCREEN.list(&it.equations)).map_err(|why| why.explain()))
    }
}

impl Answers<Attempt> for Work {
    fn answer(&mut self, attempt: Attempt) -> Option<Grade> {
        let work = &self.findings;
        let problem = work.problem();
        let verdict = |guess| judge_verdict(problem, work.solution(), guess);
        let judgement = match attempt {
            Attempt::Unifiable => verdict(Guess::Unifiable),
            Attempt::FailsAt(instance) => verdict(Guess::FailsAt(instance)),
            Attempt::Mu(Pose(one, other), renaming) => judge_mu(work.run(), one, other, &renaming),
            Attempt::Unifier(instance, typed) => {
                match typed.map(|typed| read_bindings(problem, &typed)).transpose() {
                    Ok(bindings) => judge_unifier(problem, instance, bindings.as_ref()),
                    Err(errors) => {
                        return Some(Grade::Unreadable(errors.diagnostics().first()?.to_string()));
                    }
                }
            }
        };
        Some(match judgement {
            Judgement::Right => Grade::Right,
            Judgement::Wrong(_) => Grade::Wrong(judgement.explain()),
            _ => Grade::Unknown(judgement.explain()),
        })
    }
}
