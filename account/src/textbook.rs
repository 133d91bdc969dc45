//! What the textbook algorithm comes to, which need not be what the search does.

use schunif::{Binding, Conflict, Equation, Textbook, TextbookRule, TextbookStep};

use crate::findings::Findings;

/// The most steps that are taken.
const MAX_STEPS: usize = 60;

impl Findings {
    pub(crate) fn textbook(&self) -> Textbook {
        schunif::textbook(self.problem(), MAX_STEPS)
    }
}

/// The bindings in which `textbook` ends, if it comes to an end and does not fail.
pub(crate) fn unifier(textbook: &Textbook) -> Option<Vec<Binding>> {
    let last = textbook.steps.last().filter(|step| textbook.is_finished && !step.rule.fails())?;
    let binding =
        |it: &Equation| Some(Binding::new(it.left.as_variable()?.clone(), it.right.clone()));
    last.equations.iter().map(binding).collect()
}

/// The clash or the cycle that `step` meets, if it fails.
pub(crate) fn conflict(step: &TextbookStep) -> Option<Conflict> {
    let Equation { left, right, .. } = step.equations.get(step.position)?;
    match step.rule {
        TextbookRule::Clash => Some(Conflict::Clash(left.clone(), right.clone())),
        TextbookRule::OccursCheck => left.as_variable().cloned().map(Conflict::Cycle),
        _ => None,
    }
}
