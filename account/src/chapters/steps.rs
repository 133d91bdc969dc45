//! The steps of the textbook algorithm, each with what is said of it.

use schunif::{Equation, Sentence, TextbookRule, TextbookStep};

use crate::chapter::{Block, Cell, Chapter, Row, Table};
use crate::findings::Findings;
use crate::listing::Room;
use crate::{captions, textbook};

/// How a textbook solves a problem without rules. The first step only states the equations.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Steps(pub Vec<Step>);

/// One of the [`Steps`].
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Step {
    /// The name of its rule, or a word for the start or the end.
    pub title: String,
    /// What happens, in the terms of the problem.
    pub caption: Sentence,
    /// Its rule, and the position of the equation that it applies to. The start and the end have none.
    pub rule: Option<(TextbookRule, usize)>,
    /// All the equations afterwards.
    pub equations: Vec<Equation>,
}

impl Step {
    /// The columns of a table of steps.
    pub(crate) const COLUMNS: [(&str, u8); 2] =
        [("Step", 18), ("What it does, and the equations after it", 82)];
}

impl Findings {
    /// The steps that solve the equations, without unfolding any rule.
    pub fn steps(&self) -> Steps {
        let textbook = self.textbook();
        let remark = |title: &str, caption, equations| Step {
            title: title.into(),
            caption,
            rule: None,
            equations,
        };
        let mut equations = self.problem().equations();
        let start = "Find values for the variables that make the two sides the same.";
        let mut steps = vec![remark("Start", start.into(), equations.clone())];
        for step in &textbook.steps {
            steps.push(Step {
                title: step.rule.to_string(),
                caption: self.caption(step, &equations),
                rule: Some((step.rule, step.position)),
                equations: step.equations.clone(),
            });
            equations.clone_from(&step.equations);
        }
        if !textbook.is_finished {
            let caption = "The steps go on, past what can be shown here.";
            steps.push(remark("And so on", caption.into(), equations));
        } else if let Some(bindings) = textbook::unifier(&textbook) {
            let caption = captions::solved(&bindings, self.notation());
            steps.push(remark("Solved", caption, equations));
        }
        if let Some(last) =
            steps.last_mut().filter(|_| textbook.is_finished && !self.finding().is_decided())
        {
            last.caption = last.caption.clone().then(" But no checked proof confirms this.");
        }
        Steps(steps)
    }

    fn caption(&self, step: &TextbookStep, before: &[Equation]) -> Sentence {
        let caption =
            captions::textbook(step.rule, &before[step.position], before != step.equations);
        caption.then(
            textbook::conflict(step).map(|conflict| self.second_to(&conflict)).unwrap_or_default(),
        )
    }
}

impl Steps {
    pub(super) fn chapter(self, room: Room) -> Chapter {
        let row = |(position, Step { title, caption, rule, equations })| {
            // The end and a failure leave the equations as the row before has them.
            let is_new = rule.map_or(position == 0, |(rule, _)| !TextbookRule::fails(rule));
            let listing = room.column().list(equations.iter().filter(|_| is_new));
            Row::Cells(vec![Cell::words(title), Cell { words: caption, listing }])
        };
        let table = Table::new(&Step::COLUMNS, self.0.into_iter().enumerate().map(row));
        Chapter::new("Steps", [Some(Block::Table(table))])
    }
}
