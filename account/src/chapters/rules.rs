//! The Θ-unification of one instance, rule by rule.

use schunif::{Derivation, Inference, Sentence, Step};
use serde::{Deserialize, Serialize};

use crate::chapter::{Block, Cell, Chapter, List, Row, Table};
use crate::findings::Findings;
use crate::listing::Room;

/// A Θ-unification, or the start of a long one.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Derived {
    /// Its instance.
    pub instance: u64,
    /// Its steps, with its equations abridged.
    pub derivation: Derivation,
    /// What is said after the last of those steps.
    pub ending: Sentence,
}

impl Findings {
    /// The Θ-unification of `instance`, if the run has come to it.
    pub fn derived(&self, instance: u64) -> Option<Derived> {
        let mut derivation = self.run().derivation(instance)?;
        let kept = Room::SCREEN.list(&derivation.equations).rows.len();
        let ending = match &derivation.failure {
            _ if kept < derivation.equations.len() => {
                "The derivation goes on, past what is shown here.".into()
            }
            Some(conflict) => self.failure_of_run(instance, Some(conflict)),
            None => "No step is left. What is still active is not needed again.".into(),
        };
        derivation.equations.truncate(kept);
        for equation in &mut derivation.equations {
            *equation = equation.abridged(Room::SCREEN.side);
        }
        let fits =
            |step: &&Step| step.premises.iter().chain(&step.conclusions).all(|&at| at < kept);
        derivation.steps.truncate(derivation.steps.iter().take_while(fits).count());
        derivation.given = derivation.given.min(kept);
        // The ending tells of it, and its terms are not abridged.
        derivation.failure = None;
        Some(Derived { instance, derivation, ending })
    }
}

impl Derived {
    /// What is said once `done` steps are taken: the next of them, or the ending.
    pub fn headline(&self, done: usize) -> Sentence {
        let steps = &self.derivation.steps;
        let Some(Step { rule, .. }) = steps.get(done) else { return self.ending.clone() };
        format!("Step {} of {}: {rule}. {}", done + 1, steps.len(), meaning(*rule)).into()
    }

    pub(super) fn chapter(self, hidden_failure: Option<Sentence>, room: Room) -> Chapter {
        let Derivation { equations, given, steps, .. } = &self.derivation;
        let cell = |positions: &[usize]| {
            room.column().list(positions.iter().map(|&at| &equations[at])).into()
        };
        let row = |(step, number): (&Step, usize)| {
            let rule = Cell::words(format!("{number}. {}", step.rule));
            Row::Cells(vec![rule, cell(&step.premises), cell(&step.conclusions)])
        };
        let columns = [("Rule", 32), ("Applies to", 34), ("Yields", 34)];
        let table = Table::new(&columns, steps.iter().zip(1..).map(row));
        let blocks = [
            Some(Block::Lists(vec![
                List::new("Given", "", room.list(&equations[..*given])).or("Nothing"),
            ])),
            (!steps.is_empty()).then_some(Block::Table(table)),
            Some(Block::Lead(self.ending.clone())),
            hidden_failure.map(Block::Lead),
        ];
        Chapter::new(format!("Instance {}, rule by rule", self.instance), blocks)
    }
}

fn meaning(rule: Inference) -> &'static str {
    match rule {
        Inference::Decomposition => "Two terms with one head are equal when their arguments are.",
        Inference::Orient1 => "A variable goes on the left.",
        Inference::Orient2 => "An equation between two variables is kept both ways round.",
        Inference::Transitive => "Two terms that equal one variable equal each other.",
        Inference::Reflexive => "A term equals itself, so the equation goes.",
        Inference::Clash => "Terms with different heads can never be equal.",
        Inference::Store1 => "The variable is recursive, so it will unfold.",
        Inference::Store2 => "The binding touches something that is already stored.",
        Inference::Store3 => "A later unfolding will mention the variable.",
        _ => "",
    }
}
