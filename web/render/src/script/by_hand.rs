//! The beat of a student's last move, on the same stages as those that Play uses.

use schunif::{Equation, LastStore, Move, StoresByHand, Variable, solve_instance};
use schunif_account::{Game, Sitting};

use super::beat::Beat;
use super::row::{Emphasis, Row, scene};
use super::textbook::Stage;
use super::writer::Writer;
use crate::figure::{Trees, Values};
use crate::typeset::Mark;

/// A student has to see each equation to pick it, so a scene has this many symbols.
const ROOM: u64 = 3_000;

/// The last move of `sitting`, or its start. The rows of the scene are the equations on the table.
pub fn by_hand(sitting: &Sitting) -> Beat {
    let last = sitting.practice().moves.last().map(|made| made.what);
    let beat = match sitting.game() {
        Game::Derive(it) => Stage::last_beat(sitting.steps(), &it.solved(), ROOM),
        Game::Unfold { before, after, is_done } => unfolding(before, is_done.then_some(after)),
        Game::Store(stores) => among_stores(stores, last),
    };
    let (title, caption) = sitting.news();
    // Several moves at once have no one cue.
    Beat { title, caption, cue: beat.cue.filter(|_| sitting.practice().last_batch() < 2), ..beat }
}

fn unfolding(before: &[Equation], after: Option<&Vec<Equation>>) -> Beat {
    let rows = |equations: &[Equation]| {
        Vec::from_iter(equations.iter().zip(0..).map(|(it, at)| Row::new(it.clone(), at)))
    };
    let due = Emphasis::Variables(&Variable::is_recursive, Mark::Lit);
    let start = scene(&rows(before), ROOM, |_| due);
    let equations = after.map_or(before, Vec::as_slice);
    let trees = Trees { equations, values: &Values::default(), pending: equations, fails: false };
    let (cue, scene) = match after {
        Some(after) => {
            (Some(start), scene(&rows(after), ROOM, |at| Emphasis::GrownFrom(&before[at])))
        }
        None => (None, start),
    };
    Beat { cue, scene, trees: trees.figure(), ..Beat::default() }
}

fn among_stores(stores: &StoresByHand, last: Option<Move>) -> Beat {
    let (run, instance) = (stores.run(), stores.instance());
    let earlier = instance.checked_sub(1);
    let solve = |at| solve_instance(run.problem(), at).ok();
    let (solved, solved_before) = (solve(instance), earlier.and_then(solve));
    let (before, rules) = (earlier.and_then(|it| run.instance(it)), run.problem().rules());
    let mut writer = Writer::new(instance, &rules, [solved_before.as_ref(), solved.as_ref()], ROOM);
    if let Some(derivation) = stores.derivation() {
        writer.enter(before.as_ref(), &derivation.equations[..derivation.given]);
        writer.retrace(derivation);
    }
    match (stores.stored(), stores.end(), last) {
        (Some(stored), ..) => writer.settle(stored),
        (_, Some(LastStore::Conflict(conflict)), _) => {
            writer.fail(Some(conflict), Default::default());
        }
        (.., Some(Move::Leave(_))) => writer.leave(stores.left_behind(), &stores.equations()),
        _ => {}
    }
    writer.beats.pop().unwrap_or_default()
}
