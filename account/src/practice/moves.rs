//! What a student has done.

use schunif::Move;
use serde::{Deserialize, Serialize};

/// What is done by hand.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize)]
pub enum Task {
    /// A textbook's derivation, on one instance.
    Derive,
    /// Writing the instance after it.
    Unfold,
    /// The paper's procedure, from the store of that instance.
    Store,
}

/// Who has made a move.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Maker {
    /// The student.
    Student,
    /// schunif, since the student has made such a move before.
    Routine,
    /// schunif, since the student asked to be shown.
    Shown,
}

/// A move that has been made.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Made {
    /// The move.
    pub what: Move,
    /// Who made it.
    pub by: Maker,
}

/// A task, and the moves so far.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Practice {
    /// The task.
    pub task: Task,
    /// The instance at which it begins.
    pub instance: u64,
    /// The moves.
    pub moves: Vec<Made>,
}

impl Practice {
    /// How many of the last moves were made at once. Only routine rules come several at a time.
    pub fn last_batch(&self) -> usize {
        let is_batched = |it: &&Made| it.by == Maker::Routine && it.what != Move::Unfold;
        self.moves.iter().rev().take_while(is_batched).count().max(1).min(self.moves.len())
    }

    /// Takes back the [last batch](Self::last_batch).
    pub fn undo(&mut self) {
        self.moves.truncate(self.moves.len() - self.last_batch());
    }
}

/// What the button for `what` says.
pub fn label(what: Move) -> String {
    match what {
        Move::Apply(rule, _) => return rule.to_string(),
        Move::Mirror(_) => "Mirror",
        Move::Compare(_) => "Compare",
        Move::Leave(_) => "Leave behind",
        Move::Keep => "Keep the rest",
        Move::Unfold => "Unfold",
        Move::Repeat(_) => "It repeats",
        _ => "It fails",
    }
    .into()
}
