//! The moves of a practice, made one after another.

use schunif::{Explain, Move, Objection, Problem, Sentence};

use super::game::Game;
use super::moves::{Made, Maker, Practice, label};
use crate::chapters::Step;
use crate::findings::Findings;
use crate::words::say;

/// A [`Practice`] on one problem, as far as its moves are legal.
#[derive(Debug)]
pub struct Sitting<'a> {
    pub(super) findings: &'a Findings,
    pub(super) practice: Practice,
    pub(super) game: Game,
    /// The start, and then one for each move.
    pub(super) steps: Vec<Step>,
    /// Why the next move of the practice was not made, if it had one.
    stray: Option<Objection>,
}

impl Findings {
    /// Makes the moves of `practice`.
    ///
    /// # Errors
    ///
    /// If its task cannot be set on this problem.
    pub fn sit(
        &self,
        Practice { task, instance, moves }: Practice,
    ) -> Result<Sitting<'_>, Sentence> {
        let instance = if self.is_plain() { 0 } else { instance };
        let game = Game::new(self.problem(), task, instance)?;
        let caption = match &game {
            Game::Derive(_) if self.is_plain() => "These are the equations to solve.".into(),
            Game::Store(stores) if stores.stored().is_some() => {
                format!("This is the store of instance {instance}.")
            }
            Game::Store(_) => format!("The store of instance {instance} is to be made from these."),
            _ => format!("This is instance {instance}."),
        };
        let (title, equations) = ("Start".into(), game.equations());
        let mut sitting = Sitting {
            findings: self,
            practice: Practice { task, instance, moves: Vec::new() },
            game,
            steps: vec![Step { title, caption: caption.into(), rule: None, equations }],
            stray: None,
        };
        sitting.stray = moves.into_iter().try_for_each(|made| sitting.make(made)).err();
        Ok(sitting)
    }
}

impl Sitting<'_> {
    /// The task, with the moves that have been made.
    pub fn practice(&self) -> &Practice {
        &self.practice
    }

    /// Where they have led.
    pub fn game(&self) -> &Game {
        &self.game
    }

    /// The start, and then a step for each move.
    pub fn steps(&self) -> &[Step] {
        &self.steps
    }

    /// The problem that is worked on. For the stores, that is after Theorem 1.
    pub fn problem(&self) -> &Problem {
        match &self.game {
            Game::Store(stores) => stores.run().problem(),
            _ => self.findings.problem(),
        }
    }

    /// What is said of a move that was given, but is not legal.
    pub fn stray(&self) -> Option<Sentence> {
        let number = self.practice.moves.len() + 1;
        let opening = format!("Move {number} is not legal, so it and any after it are left out. ");
        self.stray.as_ref().map(|objection| say(opening).then(objection.explain()))
    }

    /// A title and a caption for what has just happened.
    pub fn news(&self) -> (String, Sentence) {
        match (self.practice.last_batch(), &self.steps[self.practice.moves.len()]) {
            (0 | 1, Step { title, caption, .. }) => (title.clone(), caption.clone()),
            (count, _) => ("Routine".into(), say(format!("{count} steps are done for you."))),
        }
    }

    /// The position of the equation that the last move has added, if that was Compare.
    pub fn compared(&self) -> Option<usize> {
        let [.., before, now] = &self.steps[..] else { return None };
        let is_comparison = matches!(self.practice.moves.last()?.what, Move::Compare(_));
        now.equations.iter().position(|it| is_comparison && !before.equations.contains(it))
    }

    /// What the student is to do.
    pub fn prompt(&self) -> Sentence {
        say(match &self.game {
            Game::Derive(it) if !it.solved().contains(&false) => {
                "This is in solved form as it stands. Press “Eliminate” to confirm that.".into()
            }
            Game::Derive(_) => "Pick an equation, and press the move that fits it.".into(),
            Game::Unfold { .. } => format!(
                "Change the text into instance {}: replace each recursive variable, once.",
                self.practice.instance + 1
            ),
            Game::Store(stores) if stores.stored().is_some() => {
                "Does this store repeat an earlier one, or fail? If not, write what unfolds next."
                    .into()
            }
            Game::Store(_) => {
                "Go on while any move gives something new. Then leave behind each binding \
                that cannot matter again, and keep the rest."
                    .into()
            }
        })
    }

    pub(super) fn make(&mut self, made: Made) -> Result<(), Objection> {
        let caption = self.game.make(made.what)?;
        let rule = match made.what {
            Move::Apply(rule, at) => Some((rule, at)),
            _ => None,
        };
        let (title, equations) = (label(made.what), self.game.equations());
        self.steps.push(Step { title, caption, rule, equations });
        self.practice.moves.push(made);
        Ok(())
    }

    /// A move that needs no judgement, of a kind that the student has made.
    pub fn routine(&self) -> Option<Move> {
        let Game::Store(stores) = &self.game else { return None };
        let is_known = |&next: &Move| {
            let own = self.practice.moves.iter().filter(|made| made.by == Maker::Student);
            own.map(|made| label(made.what)).any(|kind| kind == label(next))
        };
        let unfolds = stores.stored().is_some() && stores.end().is_none();
        stores.routine().into_iter().chain(unfolds.then_some(Move::Unfold)).find(is_known)
    }
}
