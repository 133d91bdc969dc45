//! Two stores side by side, and what a match between them is worth.

use schunif::{Explain, Proof, Sentence, StoreComparison};

use crate::chapter::{Block, Chapter, Matching};
use crate::findings::Findings;
use crate::listing::{Room, Told};
use crate::summary::Finding;
use crate::words::say;

/// The most pairs of μ that are told.
const MAX_PAIRS: usize = 120;

impl Matching {
    pub(crate) fn of_live_states(comparison: &StoreComparison, proof: &Proof, room: Room) -> Self {
        let cut = proof.cut.map(|_| say("□ hides a term that no equation ever looks inside."));
        Self { remarks: Vec::from_iter(cut), ..Self::new("Live state", comparison, room) }
    }

    fn new(noun: &str, comparison: &StoreComparison, room: Room) -> Self {
        let (room, pairs) = (room.column(), comparison.mu.as_ref().map(|mu| &mu.pairs));
        Self {
            noun: noun.into(),
            earlier: comparison.earlier,
            later: comparison.later,
            stores: [&comparison.earlier_store, &comparison.later_store].map(|it| room.list(it)),
            mu: pairs.map(|pairs| pairs.iter().take(MAX_PAIRS).cloned().collect()),
            omitted_pairs: pairs.map_or(0, |pairs| pairs.len().saturating_sub(MAX_PAIRS)),
            remarks: Vec::new(),
        }
    }
}

impl Findings {
    pub(crate) fn matching(&self, comparison: &StoreComparison, room: Room) -> Matching {
        let remarks = vec![say("Both stores are normalized."), self.judgement(comparison)];
        Matching { remarks, ..Matching::new("Store", comparison, room) }
    }

    /// Whether the two match and what follows from that, then `remark`, and then the pairs of μ.
    pub(crate) fn told_match(&self, comparison: &StoreComparison, remark: &str) -> Told {
        let pairs = comparison.mu.as_ref().map(|mu| Room::SCREEN.pairs(mu)).unwrap_or_default();
        let lead_in = if pairs.rows.is_empty() { "" } else { " The pairs of μ are:" };
        Told(self.judgement(comparison).then(remark).then(lead_in), pairs)
    }

    /// Whether the two match, and what follows from that.
    fn judgement(&self, comparison: &StoreComparison) -> Sentence {
        let StoreComparison { later, earlier, .. } = comparison;
        match (&comparison.mu, &comparison.obstacle) {
            (None, _) => say("No μ. ").then(comparison.explain()),
            (_, Some(_)) => comparison.explain(),
            (_, None) => {
                let fact = format!(
                    "The store of instance {later} is that of instance {earlier}, renamed by μ. "
                );
                say(fact).then(self.worth_of_match())
            }
        }
    }

    /// What follows from two stores that match.
    pub(crate) fn worth_of_match(&self) -> Sentence {
        say(match self.finding() {
            Finding::Unifiable => {
                "So the same steps come round for ever, and a checked proof confirms that no instance fails.".into()
            }
            Finding::FailsAt(instance) => {
                format!("And yet instance {instance} fails: a match alone is no proof.")
            }
            Finding::CheckedTo(_) => "But a match alone is no proof, and none has been found.".into(),
        })
    }

    pub(super) fn comparison_chapter(&self, one: u64, other: u64, room: Room) -> Option<Chapter> {
        let comparison = self.run().compare(one, other)?;
        let StoreComparison { later, earlier, .. } = comparison;
        let is_repeat = comparison.mu.is_some() && comparison.obstacle.is_none();
        let title = if is_repeat { "The repeat" } else { "Two stores" };
        let blocks = [
            Some(Block::Lead(self.judgement(&comparison))),
            Some(Block::Matching(self.matching(&comparison, room))),
            self.normalization(earlier, room),
            self.normalization(later, room).filter(|_| later != earlier),
        ];
        Some(Chapter::new(title, blocks))
    }

    /// How the normalized store of `number` differs from the store, if it does.
    fn normalization(&self, number: u64, room: Room) -> Option<Block> {
        let instance = self.run().instance(number).filter(|it| it.normalized != it.store)?;
        let how = match instance.eq.pairs.is_empty() {
            true => ": each unfolded term is put back into its recursive variable.",
            false => ", and variables that are equal are merged: ",
        };
        Some(Block::Aside(
            format!("Store {number} is normalized{how}").into(),
            room.pairs(&instance.eq),
        ))
    }
}
