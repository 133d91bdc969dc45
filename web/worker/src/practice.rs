//! Lays out a student's board, and takes their moves.

use schunif::{Sentence, StoresByHand};
use schunif_account::{Game, Reaction, Room, Sitting};
use schunif_protocol::{Act, Answers, Board, LayOut, Offer, Review};
use schunif_render::script;

use crate::exercise::posed;
use crate::work::Work;

/// How many earlier stores a repeat can be claimed of.
const LOOK_BACK: u64 = 20;
/// The most steps that are listed on the page, and the room for the equations of each.
const MAX_STEPS: usize = 200;
const STEP: Room = Room { rows: 12, side: 40, symbols: 120 };

impl Answers<Act> for Work {
    fn answer(&mut self, Act(practice, action): Act) -> Option<Reaction> {
        Some(self.findings.sit(practice).ok()?.react(action))
    }
}

impl Answers<LayOut> for Work {
    fn answer(&mut self, LayOut(practice): LayOut) -> Option<Result<Board, Sentence>> {
        Some(self.findings.sit(practice).map(|sitting| board(&sitting)))
    }
}

fn board(sitting: &Sitting) -> Board {
    let (solved, rules) = match sitting.game() {
        Game::Derive(derivation) => (derivation.solved(), Vec::new()),
        _ => (Vec::new(), sitting.problem().rules()),
    };
    Board {
        practice: sitting.practice().clone(),
        stray: sitting.stray(),
        beat: script::by_hand(sitting),
        solved,
        added: sitting.compared(),
        rules: Room::SCREEN.list(&rules),
        preparation: sitting.preparation(Room::SCREEN),
        prompt: sitting.prompt(),
        offer: offer(sitting),
        has_routine: sitting.routine().is_some(),
    }
}

fn offer(sitting: &Sitting) -> Offer {
    match (sitting.ending(), sitting.game()) {
        (Some(ending), _) => {
            let steps = sitting.record(STEP).take(MAX_STEPS).collect();
            Offer::Review(Review { ending, help: sitting.help(), steps })
        }
        (None, Game::Derive(_)) => Offer::Rules,
        (None, Game::Unfold { before, .. }) => {
            Offer::Writing(Vec::from_iter(before.iter().map(ToString::to_string)).join("\n"))
        }
        (None, Game::Store(stores)) => claims(stores).unwrap_or(Offer::PapersRules),
    }
}

fn claims(stores: &StoresByHand) -> Option<Offer> {
    let due = stores.stored()?.step_substitution.iter();
    let lines: Vec<_> = due.map(|binding| format!("{} := ", binding.variable)).collect();
    let instances = stores.instance().saturating_sub(LOOK_BACK)..=stores.instance();
    let posed = instances.map(|instance| posed(stores.run(), instance));
    Some(Offer::Claims(lines.join("\n"), posed.collect::<Option<_>>().unwrap_or_default()))
}
