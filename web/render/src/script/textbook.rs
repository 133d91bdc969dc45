//! The script of a problem without rules, made from the steps of the textbook algorithm.

use schunif::{Equation, TextbookRule, Variable};
use schunif_account::{Step, Steps};

use super::beat::{Beat, Scene, Script};
use super::row::{Emphasis, PLAYED, Row, scene};
use crate::figure::{Trees, Values};
use crate::typeset::Mark;

/// The script with one beat for each of the steps. It is at rest at its start.
pub fn textbook(Steps(steps): Steps) -> Script {
    let mut stage = Stage::new(&steps, PLAYED);
    Script {
        instance: 0,
        beats: steps.iter().map(|step| stage.play(step)).collect(),
        rest: 0,
        earlier_trees: None,
    }
}

/// The stage after the steps so far.
pub(super) struct Stage {
    /// The equations of the problem.
    sides: Vec<Equation>,
    /// The variables that have been eliminated.
    values: Values,
    rows: Vec<Row>,
    /// About the most symbols of a scene.
    room: u64,
}

impl Stage {
    fn new(steps: &[Step], room: u64) -> Self {
        let sides = steps.first().map(|start| start.equations.clone()).unwrap_or_default();
        let rows = sides.iter().zip(0..).map(|(row, at)| Row::new(row.clone(), at)).collect();
        Self { sides, values: Values::default(), rows, room }
    }

    /// The beat of the last of `steps` alone. A student need not eliminate what is `solved` after it,
    /// so the trees get those values too.
    pub(super) fn last_beat(steps: &[Step], solved: &[bool], room: u64) -> Beat {
        let Some((last, earlier)) = steps.split_last() else { return Beat::default() };
        // With no room, the scenes on the way cost nothing.
        let mut stage = Self::new(steps, 0);
        for Step { rule, equations, .. } in earlier {
            if let &Some((rule, at)) = rule {
                stage.apply(rule, at, equations);
            }
        }
        let solved =
            last.equations.iter().zip(solved).filter(|&(_, &it)| it && !earlier.is_empty());
        for (Equation { left, right, .. }, _) in solved {
            left.as_variable().inspect(|it| stage.values.insert(it, right.clone()));
        }
        Self { room, ..stage }.play(last)
    }

    fn plain_scene(&self) -> Scene {
        scene(&self.rows, self.room, |_| Emphasis::Nothing)
    }

    fn scene_with(&self, position: usize, emphasis: Emphasis) -> Scene {
        scene(&self.rows, self.room, |at| if at == position { emphasis } else { Emphasis::Nothing })
    }

    fn play(&mut self, step: &Step) -> Beat {
        let Step { title, caption, rule, equations } = step.clone();
        let (cue, scene) = match rule {
            None => (None, self.plain_scene()),
            Some((rule, at)) if rule.fails() => (None, self.fail(rule, at)),
            Some((rule, at)) => {
                let (cue, scene) = self.apply(rule, at, &equations);
                (Some(cue), scene)
            }
        };
        let fails = rule.is_some_and(|(rule, _)| rule.fails());
        let trees =
            Trees { equations: &self.sides, values: &self.values, pending: &equations, fails };
        Beat { title, caption, cue, scene, trees: trees.figure(), finale: None }
    }

    /// The cue and the scene in which `rule` applies to the row `at`, and leaves `after`.
    fn apply(&mut self, rule: TextbookRule, at: usize, after: &[Equation]) -> (Scene, Scene) {
        let row = self.rows[at].clone();
        match rule {
            TextbookRule::Delete => {
                let cue = self.scene_with(at, Emphasis::Whole(Mark::Falling));
                self.rows.remove(at);
                (cue, self.plain_scene())
            }
            TextbookRule::Decompose => {
                let cue = self.scene_with(at, Emphasis::Heads(Mark::Falling));
                let pairs = after[at..].iter().take(row.equation.left.args().len());
                let pairs = pairs.cloned().zip(0..).map(|(pair, at)| row.arguments(pair, at));
                self.rows.splice(at..=at, pairs);
                (cue, self.plain_scene())
            }
            TextbookRule::Orient => {
                let cue = self.scene_with(at, Emphasis::Side(1, Mark::Lit));
                self.rows[at] = row.turned();
                (cue, self.scene_with(at, Emphasis::Side(0, Mark::Arriving)))
            }
            _ => self.eliminate(&row, at, after),
        }
    }

    /// The cue and the scene in which the value in `row` replaces its variable.
    fn eliminate(&mut self, row: &Row, position: usize, after: &[Equation]) -> (Scene, Scene) {
        let bound = row.equation.left.as_variable();
        let is_bound = |variable: &Variable| Some(variable) == bound;
        let cue = scene(&self.rows, self.room, |at| match at == position {
            true => Emphasis::Whole(Mark::Lit),
            false => Emphasis::Variables(&is_bound, Mark::Lit),
        });
        let replace = |(row, after): (&mut Row, &Equation)| {
            std::mem::replace(&mut row.equation, after.clone())
        };
        let before: Vec<_> = self.rows.iter_mut().zip(after).map(replace).collect();
        let scene = scene(&self.rows, self.room, |at| match at == position {
            true => Emphasis::Nothing,
            false => Emphasis::ValueOf { binding: row, before: &before[at] },
        });
        if let Some(variable) = bound {
            self.values.insert(variable, row.equation.right.clone());
        }
        (cue, scene)
    }

    fn fail(&self, rule: TextbookRule, at: usize) -> Scene {
        let bound = self.rows[at].equation.left.as_variable();
        let is_bound = |variable: &Variable| Some(variable) == bound;
        let emphasis = match rule {
            TextbookRule::Clash => Emphasis::Heads(Mark::Conflicting),
            _ => Emphasis::Variables(&is_bound, Mark::Conflicting),
        };
        self.scene_with(at, emphasis)
    }
}
