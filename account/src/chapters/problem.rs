//! The problem, as it was read.

use schunif::{Class, Formula, Problem, Sentence};
use serde::{Deserialize, Serialize};

use crate::chapter::{Block, Chapter, List};
use crate::findings::Findings;
use crate::listing::{Listing, Room};

/// A problem as it was read.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Statement {
    /// Its equations, and then its rules.
    pub lines: Listing,
    /// The class of its rules, if it has any.
    pub class: Option<Class>,
}

impl Statement {
    /// How to read the rules.
    pub const RULES: &str = "A rule holds for every i ≥ 0. Instance n is the equations with their \
        recursive variables replaced by these right sides, n times over.";

    /// Where problems with rules come from.
    pub(crate) const PAPER: &str = "Such problems are from the paper Schematic Unification, by David M. Cerna (arXiv:2306.09152).";

    /// `problem`, as far as there is `room`.
    pub fn new(problem: &Problem, room: Room) -> Self {
        let (equations, rules) = (problem.equations(), problem.rules());
        let lines = equations.iter().map(Formula::from).chain(rules.iter().map(Formula::from));
        Self { lines: room.list(lines), class: (!rules.is_empty()).then(|| problem.class()) }
    }

    /// What is asked of a problem without rules, or of one with them.
    pub fn question(is_plain: bool) -> &'static str {
        match is_plain {
            true => "Can the two sides be made the same?",
            false => {
                "Unfold the rules 0, 1, 2, … times. Can the two sides be made the same every time?"
            }
        }
    }

    /// What kind of problem it is.
    pub fn kind(&self) -> Sentence {
        let Some(class) = self.class else {
            return "With no rules, this is ordinary unification.".into();
        };
        let meaning = match class {
            Class::Primitive => "Each rule calls at most itself, at the same index or the next.",
            Class::Uniform => "Each rule calls at most itself, at one fixed step.",
            Class::Simple => "Each rule calls only itself, but at several steps.",
            _ => "Some rule calls another.",
        };
        format!("Class: {class}. {meaning}").into()
    }
}

impl Findings {
    pub(super) fn problem_chapter(&self) -> Chapter {
        let Statement { lines, .. } = Statement::new(self.problem(), Room::WHOLE);
        let blocks = [
            Some(Block::Lead(Statement::question(self.is_plain()).into())),
            Some(Block::Lists(vec![List::new("", "", lines)])),
            (!self.is_plain()).then(|| Block::Note(Statement::RULES.into())),
            (!self.is_plain()).then(|| Block::Note(Statement::PAPER.into())),
            Some(Block::Caveats(self.caveats())),
        ];
        Chapter::new("Problem", blocks)
    }
}
