//! The script of a problem without rules, made from the steps of the textbook algorithm.

use schunif::{
    Binding, Equation, Formula, Sentence, Substitution, Textbook, TextbookRule, TextbookStep,
    Variable,
};

use super::beat::{Beat, Scene, Script};
use super::captions;
use super::row::{Emphasis, Row, scene};
use crate::figure::{Focus, Tone, Trees};
use crate::typeset::Mark;

/// The script for `equations`, which `textbook` solves. It is at rest at its start.
pub fn textbook(equations: &[Equation], textbook: &Textbook) -> Script {
    let rows = equations.iter().zip(0..).map(|(row, at)| Row::new(row.clone(), at)).collect();
    let mut writer = Writer { sides: equations.to_vec(), rows, beats: Vec::new() };
    let caption = "Find values for the variables that make the two sides the same.";
    writer.add_beat("Start", caption.into(), None, writer.plain_scene(), Tone::Unsolved);
    textbook.steps.iter().for_each(|step| writer.play(step));

    if !textbook.is_finished {
        let caption = "The steps go on, past what can be shown here.";
        writer.add_beat("And so on", caption.into(), None, writer.plain_scene(), Tone::Unsolved);
    } else if textbook.steps.last().is_none_or(|step| !step.rule.fails()) {
        let bindings = writer.rows.iter().filter_map(|row| binding(&row.equation));
        let caption = captions::solved(bindings.map(|it| Formula::from(&it)).collect());
        writer.add_beat("Solved", caption, None, writer.plain_scene(), Tone::Unsolved);
    }
    Script { instance: 0, beats: writer.beats, rest: 0 }
}

fn binding(equation: &Equation) -> Option<Binding> {
    Some(Binding::new(equation.left.as_variable()?.clone(), equation.right.clone()))
}

/// The beats so far, and the stage after them.
struct Writer {
    /// The equations of the problem, with the variables eliminated so far replaced.
    sides: Vec<Equation>,
    rows: Vec<Row>,
    beats: Vec<Beat>,
}

impl Writer {
    fn plain_scene(&self) -> Scene {
        scene(&self.rows, |_| Emphasis::Nothing)
    }

    fn scene_with(&self, position: usize, emphasis: Emphasis) -> Scene {
        scene(&self.rows, |at| if at == position { emphasis } else { Emphasis::Nothing })
    }

    /// Adds a beat whose trees show their differences in `tone`.
    fn add_beat(
        &mut self,
        title: &str,
        caption: Sentence,
        cue: Option<Scene>,
        scene: Scene,
        tone: Tone,
    ) {
        let trees = Some(Trees::new(&self.sides).figure(Focus::Differences(tone)));
        self.beats.push(Beat { title: title.into(), caption, cue, scene, trees, finale: None });
    }

    fn play(&mut self, step: &TextbookStep) {
        let (at, title) = (step.position, step.rule.to_string());
        let row = self.rows[at].clone();
        let (caption, cue, scene) = match step.rule {
            TextbookRule::Delete => {
                let cue = self.scene_with(at, Emphasis::Whole(Mark::Falling));
                self.rows.remove(at);
                (captions::delete(&row.equation), cue, self.plain_scene())
            }
            TextbookRule::Decompose => {
                let cue = self.scene_with(at, Emphasis::Heads(Mark::Falling));
                let pairs = step.equations[at..].iter().take(row.equation.left.args().len());
                let pairs = pairs.cloned().zip(0..).map(|(pair, at)| row.arguments(pair, at));
                self.rows.splice(at..=at, pairs);
                (captions::decompose(&row.equation), cue, self.plain_scene())
            }
            TextbookRule::Orient => {
                let cue = self.scene_with(at, Emphasis::Side(1, Mark::Lit));
                self.rows[at] = row.turned();
                let scene = self.scene_with(at, Emphasis::Side(0, Mark::Arriving));
                (captions::orient(&row.equation), cue, scene)
            }
            TextbookRule::Eliminate => self.eliminate(step, &row),
            _ => return self.fail(step, &row.equation),
        };
        self.add_beat(&title, caption, Some(cue), scene, Tone::Unsolved);
    }

    /// The caption, the cue and the scene in which the value in `row` replaces its variable.
    fn eliminate(&mut self, step: &TextbookStep, row: &Row) -> (Sentence, Scene, Scene) {
        let is_bound = |variable: &Variable| Some(variable) == row.equation.left.as_variable();
        let cue = scene(&self.rows, |at| match at == step.position {
            true => Emphasis::Whole(Mark::Lit),
            false => Emphasis::Variables(&is_bound, Mark::Lit),
        });
        let replace = |(row, after): (&mut Row, &Equation)| {
            std::mem::replace(&mut row.equation, after.clone())
        };
        let before: Vec<_> = self.rows.iter_mut().zip(&step.equations).map(replace).collect();
        let scene = scene(&self.rows, |at| match at == step.position {
            true => Emphasis::Nothing,
            false => Emphasis::ValueOf { binding: row, before: &before[at] },
        });
        let substitution: Substitution = binding(&row.equation).into_iter().collect();
        for sides in &mut self.sides {
            *sides = sides.map(|side| substitution.apply(side));
        }
        (captions::eliminate(&row.equation, before != step.equations), cue, scene)
    }

    fn fail(&mut self, step: &TextbookStep, equation: &Equation) {
        let is_bound = |variable: &Variable| Some(variable) == equation.left.as_variable();
        let (caption, emphasis) = match step.rule {
            TextbookRule::Clash => (captions::clash(equation), Emphasis::Heads(Mark::Conflicting)),
            _ => (captions::occurs(equation), Emphasis::Variables(&is_bound, Mark::Conflicting)),
        };
        let scene = self.scene_with(step.position, emphasis);
        self.add_beat(&step.rule.to_string(), caption, None, scene, Tone::Conflicting);
    }
}
