//! Where the steps meet a failure, and how that stands to the one that the verdict names.
//!
//! Equations can fail in several places, and each solver stops at the first that it meets. So where
//! two of them differ, each says that there is a second reason.

use schunif::{Conflict, EndReason, Explain, Failure, Sentence, Solution, Term, Variable};

use crate::findings::Findings;
use crate::textbook;
use crate::words::say;

impl Findings {
    /// What is said where Θ-unification fails at `instance`, on `conflict` if that is known.
    pub fn failure_of_run(&self, instance: u64, conflict: Option<&Conflict>) -> Sentence {
        let why = conflict.map_or_else(|| "it has no store.".into(), Conflict::explain);
        let correction = match self.solution() {
            Solution::NotUnifiable(failure) if failure.instance <= instance => {
                let second = conflict.map(|conflict| self.second_to(conflict)).unwrap_or_default();
                return say(format!("Instance {instance} fails: ")).then(why).then(second);
            }
            Solution::Undecided(progress) if progress.checked_to < instance => {
                " But the procedure can be wrong, and nothing here confirms this."
            }
            _ => " But the procedure is wrong here: this instance unifies.",
        };
        say(format!("The paper's procedure fails at instance {instance}: "))
            .then(why)
            .then(correction)
    }

    /// What follows a sentence on `conflict`: how it stands to the verdict's reason, unless it is that.
    pub(crate) fn second_to(&self, conflict: &Conflict) -> Sentence {
        match (self.failure(), conflict) {
            (Some(failure), _) if !is_reason_of(failure, conflict) => {
                say(" There is a second reason, and either is enough: ")
                    .then(failure.conflict.explain())
            }
            (
                Some(failure @ Failure { conflict: Conflict::Cycle(named), .. }),
                Conflict::Cycle(met),
            ) if named != met && is_on_cycle(failure, met) => {
                say(" The same cycle goes through ").then(named).then(".")
            }
            _ => Sentence::default(),
        }
    }

    /// What follows the verdict's reason, if the steps on show meet another.
    pub(crate) fn second_reason(&self) -> Option<Sentence> {
        let failure = self.failure()?;
        if self.is_plain() {
            let conflict = textbook::conflict(self.textbook().steps.last()?);
            let conflict = conflict.filter(|conflict| !is_reason_of(failure, conflict))?;
            let opening = say("The textbook's steps meet a second reason, and either is enough: ");
            return Some(opening.then(conflict.explain()));
        }
        let outcome = self.outcome();
        let differs = match &outcome.reason {
            EndReason::Conflict(conflict) => {
                failure.instance <= outcome.instance && !is_reason_of(failure, conflict)
            }
            EndReason::IrrelevantSet(kind) => *kind != failure.conflict.kind(),
            _ => false,
        };
        let opening = say("The paper's procedure meets a second reason. ");
        differs.then(|| opening.then(outcome.explain()))
    }
}

/// Whether `conflict` is the clash of the same two symbols as in `failure`, or lies on its cycle.
fn is_reason_of(failure: &Failure, conflict: &Conflict) -> bool {
    match (&failure.conflict, conflict) {
        (Conflict::Clash(s, t), Conflict::Clash(u, v)) => heads(s, t) == heads(u, v),
        // What was left out of a long cycle may hold the variable.
        (Conflict::Cycle(_), Conflict::Cycle(variable)) => {
            is_on_cycle(failure, variable)
                || failure.consequences.iter().any(|it| it.omitted_before > 0)
        }
        _ => false,
    }
}

fn is_on_cycle(failure: &Failure, variable: &Variable) -> bool {
    failure.consequences.iter().any(|it| it.equation.left.as_variable() == Some(variable))
}

fn heads<'a>(s: &'a Term, t: &'a Term) -> [(&'a str, usize); 2] {
    let mut heads = [s, t].map(|term| (term.name(), term.args().len()));
    heads.sort_unstable();
    heads
}
