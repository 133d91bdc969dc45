//! Sets exercises and marks answers.

use schunif::{
    Explain, Guess, Instance, Run, Sentence, Term, Variable, judge_mu, judge_unifier, judge_verdict,
};
use schunif_account::{Grade, Listing, Practice, Room, Task, Told};
use schunif_protocol::{Answers, Attempt, Key, Pose, Posed, Unfold};

use crate::work::Work;

/// The most variables that a student is asked to rename.
const MAX_VARIABLES: usize = 60;

impl Answers<Pose> for Work {
    fn answer(&mut self, Pose(one, other): Pose) -> Option<[Posed; 2]> {
        let run = self.findings.run();
        let comparison = run.compare(one, other).filter(|comparison| comparison.mu.is_some())?;
        Some([posed(run, comparison.earlier)?, posed(run, comparison.later)?])
    }
}

/// The normalized store of `instance`, unless it is too large to rename by hand.
pub(crate) fn posed(run: &Run, instance: u64) -> Option<Posed> {
    let Instance { normalized: store, store: whole, .. } = run.instance(instance)?;
    let is_changed = store != whole;
    let sides = store.iter().flat_map(|binding| [&binding.left, &binding.right]);
    let mut variables: Vec<Variable> = sides.flat_map(Term::variables).cloned().collect();
    variables.sort_by_key(|variable| (variable.name().to_owned(), variable.index()));
    variables.dedup();
    let store = Room::SCREEN.list(&store);
    (variables.len() <= MAX_VARIABLES).then_some(Posed { instance, store, is_changed, variables })
}

impl Answers<Unfold> for Work {
    fn answer(&mut self, Unfold(instance): Unfold) -> Option<Result<Listing, Sentence>> {
        let equations = self.findings.problem().instance(instance);
        Some(equations.map(|it| Room::SCREEN.list(&it)).map_err(|why| why.explain()))
    }
}

impl Answers<Attempt> for Work {
    fn answer(&mut self, attempt: Attempt) -> Option<Grade> {
        let findings = &self.findings;
        let verdict = |guess| judge_verdict(findings.problem(), findings.solution(), guess).into();
        Some(match attempt {
            Attempt::Unifiable => verdict(Guess::Unifiable),
            Attempt::FailsAt(instance) => verdict(Guess::FailsAt(instance)),
            Attempt::Mu(Pose(one, other), mu) => judge_mu(findings.run(), one, other, &mu).into(),
            Attempt::Unifier(instance, Some(typed)) => findings.grade_unifier(instance, &typed),
            Attempt::Unifier(instance, None) => {
                judge_unifier(findings.problem(), instance, None).into()
            }
        })
    }
}

impl Answers<Key> for Work {
    fn answer(&mut self, key: Key) -> Option<Told> {
        let findings = &self.findings;
        Some(match key {
            Key::Verdict => findings.told_verdict().into(),
            Key::Mu(Pose(one, other)) => findings.told_mu(one, other),
            Key::Unifier(instance) | Key::ByHand(Task::Derive, instance) => {
                findings.told_unifier(instance)
            }
            Key::ByHand(task, instance) => {
                let sitting = findings.sit(Practice { task, instance, moves: Vec::new() });
                match sitting {
                    Ok(sitting) => sitting.answer()?,
                    Err(why) => why.then(" The verdict: ").then(findings.told_verdict()).into(),
                }
            }
        })
    }
}
