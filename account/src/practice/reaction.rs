//! What a student does, and what comes of it.

use schunif::{
    Explain, Move, Objection, Obstacle, Renaming, Sentence, judge_mu, judge_unfolding,
    read_bindings, read_equations,
};
use serde::{Deserialize, Serialize};

use super::game::Game;
use super::moves::{Made, Maker, label};
use super::sitting::Sitting;
use crate::grading::Grade;
use crate::listing::{Room, Told};
use crate::words::{list, say};

/// What a student does.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Action {
    /// They press the button of a move that needs nothing written.
    Press(Move),
    /// They hand in this unfolding.
    Write(String),
    /// They claim that this renaming turns the store into that of this instance.
    Rename(u64, Renaming),
    /// They ask where to look.
    AskWhere,
    /// They ask what the move is.
    AskWhat,
    /// They have the next move made for them.
    Show,
    /// They have the routine moves made for them.
    Routine,
}

/// What comes of an [`Action`].
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Reaction {
    /// It is taken.
    Moved {
        /// All the moves so far.
        moves: Vec<Made>,
        /// Whether they have come to the end.
        is_over: bool,
    },
    /// It is not taken.
    Refused(Grade),
    /// A hint, and the position of the equation that it points to.
    Hint(Told, Option<usize>),
}

impl Sitting<'_> {
    /// What comes of `action`.
    pub fn react(mut self, action: Action) -> Reaction {
        let Some(hint) = self.game.hint() else {
            return Reaction::Refused(Grade::Unknown(Objection::OutOfTurn.explain()));
        };
        let taken = match action {
            Action::AskWhere => return Reaction::Hint(self.place_of(hint).into(), hint.position()),
            Action::AskWhat => return Reaction::Hint(self.tell(hint), hint.position()),
            Action::Show => self.take(hint, Maker::Shown),
            Action::Routine => self.do_routine(),
            Action::Press(Move::Unfold | Move::Repeat(_)) => Err(refusal(&Objection::OutOfTurn)),
            Action::Press(what) => self.take(what, Maker::Student),
            Action::Write(text) => self.take_if(self.grade_unfolding(&text), Move::Unfold),
            Action::Rename(earlier, mu) => {
                self.take_if(self.grade_renaming(earlier, &mu), Move::Repeat(earlier))
            }
        };
        let is_over = self.game.hint().is_none();
        taken.map_or_else(Reaction::Refused, |()| Reaction::Moved {
            moves: self.practice.moves,
            is_over,
        })
    }

    fn take(&mut self, what: Move, by: Maker) -> Result<(), Grade> {
        self.make(Made { what, by }).map_err(|objection| refusal(&objection))
    }

    fn take_if(&mut self, grade: Grade, what: Move) -> Result<(), Grade> {
        match grade {
            Grade::Right(_) => self.take(what, Maker::Student),
            refused => Err(refused),
        }
    }

    /// An unfolding is left on show, and the rules go on as far as they can.
    fn do_routine(&mut self) -> Result<(), Grade> {
        while let Some(next) = self.routine() {
            self.take(next, Maker::Routine)?;
            if next == Move::Unfold {
                break;
            }
        }
        Ok(())
    }

    fn grade_unfolding(&self, text: &str) -> Grade {
        if text.trim().is_empty() {
            return Grade::Unknown("Type your unfolding first.".into());
        }
        let problem = self.problem();
        let judged = match &self.game {
            Game::Store(stores) => read_bindings(problem, text).map(|it| stores.judge_step(&it)),
            _ => read_equations(problem, text)
                .map(|answer| judge_unfolding(problem, self.practice.instance, &answer)),
        };
        judged.map_or_else(Grade::from, Grade::from)
    }

    /// Where the stores have no μ at all, the move itself is refused with the reason.
    fn grade_renaming(&self, earlier: u64, renaming: &Renaming) -> Grade {
        match &self.game {
            Game::Store(it)
                if it.run().compare(it.instance(), earlier).is_some_and(|it| it.mu.is_some()) =>
            {
                judge_mu(it.run(), it.instance(), earlier, renaming).into()
            }
            _ => Grade::Right(Told::default()),
        }
    }

    fn place_of(&self, hint: Move) -> Sentence {
        let equations = self.game.equations();
        match (hint, hint.position()) {
            (Move::Leave(_), Some(at)) => {
                say("Nothing new can be derived. Can ").then(&equations[at]).then(" matter again?")
            }
            (_, Some(at)) => say("Look at ").then(&equations[at]).then("."),
            (Move::Keep, _) => say("Nothing new can be derived. Does each binding still matter?"),
            (Move::Repeat(earlier), _) => {
                say(format!("Compare this store with that of instance {earlier}."))
            }
            (Move::Unfold, _) => {
                let sides = equations.iter().flat_map(|it| it.sides());
                let mut due = Vec::from_iter(sides.flat_map(|it| it.variables()));
                due.retain(|it| it.is_recursive());
                due.sort();
                due.dedup();
                match due.len() {
                    0 => say("Nothing here is recursive, so nothing changes."),
                    _ => say("Look at the rule for ")
                        .then(list(due.into_iter()))
                        .then(", and put the index for i."),
                }
            }
            _ => say("Think of the bindings that were left behind, too."),
        }
    }

    fn tell(mut self, hint: Move) -> Told {
        let room = Room::SCREEN;
        match (&self.game, hint) {
            (Game::Unfold { after, .. }, _) => Told(say("Write:"), room.list(after)),
            (Game::Store(stores), Move::Unfold) => {
                let step = stores.stored().into_iter().flat_map(|it| &it.step_substitution);
                Told(say("Write:"), room.list(step))
            }
            (Game::Store(stores), Move::Repeat(earlier)) => {
                let mu = stores.run().compare(stores.instance(), earlier).and_then(|it| it.mu);
                let opening = format!("It repeats store {earlier}, with this μ:");
                Told(say(opening), room.pairs(&mu.unwrap_or_default()))
            }
            _ => {
                let caption = self.game.make(hint).unwrap_or_default();
                say(format!("Press “{}”. ", label(hint))).then(caption).into()
            }
        }
    }
}

/// It is no mistake to press a rule that has nothing left to do, or to find a μ that comes too early.
fn refusal(objection: &Objection) -> Grade {
    match objection {
        Objection::OutOfTurn | Objection::Solved(_) | Objection::NoFurther => {
            Grade::Unknown(objection.explain())
        }
        Objection::NoRepeat(it) if matches!(it.obstacle, Some(Obstacle::TooEarly(_))) => {
            let remark = " A rule may yet mention it, so the two need not go on alike. Go on.";
            Grade::Unknown(say("Your μ is right. ").then(objection.explain()).then(remark))
        }
        _ => Grade::Wrong(objection.explain()),
    }
}
