//! The objects that the paper lists for one instance.

use schunif::{Formula, Instance, Sign};

use crate::chapter::{Block, Chapter, List};
use crate::findings::Findings;
use crate::listing::{Listing, Room};

const STORE: &str = "The store of this instance, with its long terms in full.";
const IRRELEVANT: &str = "All the bindings that this instance leaves behind.";
const NORMALIZED: &str = "The store with unfolded terms put back into their recursive variables, \
    and with equal variables merged. These are what μ compares.";
const STEP: &str = "What each recursive variable of the store unfolds to. Applied to the store, it \
    gives the equations of the next instance.";
const RELEVANT: &str = "Variables of the store whose index a rule has not yet passed, so that a \
    later unfolding may mention them again.";
const MERGED: &str = "The paper's σ^EQ. Where the store makes variables equal, it sends each to the \
    one with the highest index.";
const STABILITY: &str = "The variables in the normalized store, over the most that any of the first \
    instances had. Above 1 the store is not stable: it may grow for ever, and the paper's procedure \
    gives up.";

impl Findings {
    pub(super) fn instance_chapter(&self, number: u64, room: Room) -> Option<Chapter> {
        let content = match self.run().instance(number) {
            Some(instance) => Block::Lists(self.objects(&instance, room)),
            None => Block::Lead(self.end_of_stores(number)?),
        };
        let blocks = [Some(content), self.hidden_failure(number).map(Block::Note)];
        Some(Chapter::new(format!("Instance {number}"), blocks))
    }

    fn objects(&self, instance: &Instance, room: Room) -> Vec<List> {
        let unfoldings = (instance.step_substitution.iter().cloned())
            .map(|binding| Formula::new(binding.variable, Sign::MapsTo, binding.value));
        let variables = instance.variables;
        let ratio = match instance.stability_bound {
            Some(bound) if variables > bound => format!("{variables}/{bound}: not stable"),
            Some(bound) => format!("{variables}/{bound}: stable"),
            None => format!("Not tested until instance {}", self.run().stab()),
        };
        vec![
            List::new("Whole store", STORE, room.list(&instance.store)).or("Empty"),
            List::new("New in the irrelevant set", IRRELEVANT, room.list(&instance.irrelevant))
                .or("None"),
            List::new("Normalized store", NORMALIZED, room.list(&instance.normalized)).or("Empty"),
            List::new("Step substitution", STEP, room.list(unfoldings)).or("The identity"),
            List::new("Future relevant variables", RELEVANT, room.list(&instance.future_relevant))
                .or("None"),
            List::new("Merged variables", MERGED, room.pairs(&instance.eq)).or("None"),
            List::new("Stability ratio", STABILITY, Listing::default()).or(ratio),
        ]
    }
}
