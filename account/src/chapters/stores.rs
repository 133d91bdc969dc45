//! The stores of the paper's run, one to a row.

use schunif::{EndReason, Explain, Preparation, Sentence};

use crate::chapter::{Block, Cell, Chapter, List, Row, Table};
use crate::findings::Findings;
use crate::listing::{Listing, Room};
use crate::words::{count, say};

/// Of more stores than this, only a few at the start and at the end have a row.
const MAX_STORES: u64 = 32;
const FIRST_STORES: u64 = 6;
const LAST_STORES: u64 = 3;
/// The most bindings in one cell.
const MAX_BINDINGS: usize = 20;

const METHOD: &str = "The store of an instance holds the bindings that a later unfolding can still \
    touch. To get the next store, unfold its recursive variables once and solve the equations \
    again. The other bindings are left behind, in the irrelevant set. An equation between two \
    variables is kept both ways round.";
const PROCEDURE: &str = "The paper's procedure looks for a renaming μ that turns a store into an \
    earlier one. It first normalizes both: it puts unfolded terms back into their recursive \
    variables, and merges variables that are equal.";

impl Findings {
    /// Which problem the run is on, if the problem is not primitive, and where new names come from.
    pub fn preparation(&self, room: Room) -> Option<Block> {
        let preparation = self.run().preparation()?;
        let is_renamed = *preparation == Preparation::MadePrimitive;
        let primitive = is_renamed.then(|| schunif::primitive(self.problem()).ok()).flatten();
        Some(match primitive.filter(|primitive| !primitive.renamings.is_empty()) {
            Some(primitive) => Block::Aside(
                preparation
                    .explain()
                    .then(format!(" It gives these new names{}: ", self.notation().legend())),
                room.bindings(&primitive.renamings, self.notation()),
            ),
            None => Block::Aside(preparation.explain(), Listing::default()),
        })
    }

    /// What is said of a store at `instance`, if that instance fails all the same.
    pub fn hidden_failure(&self, instance: u64) -> Option<Sentence> {
        let first = self.failure()?.instance;
        let remark =
            format!("Instance {first} and all after it fail, though the store does not show it.");
        (first..self.stores()).contains(&instance).then(|| remark.into())
    }

    /// Why `instance` has no store, if that is because the run fails there or earlier.
    pub(crate) fn end_of_stores(&self, instance: u64) -> Option<Sentence> {
        let failing =
            Some(self.stores()).filter(|&it| self.run().has_failed() && it <= instance)?;
        let conflict = self.run().derivation(failing)?.failure;
        let end = format!(" So there is no store from instance {failing} on.");
        Some(self.failure_of_run(failing, conflict.as_ref()).then(end))
    }

    pub(super) fn stores_chapter(&self, through: u64, room: Room) -> Option<Chapter> {
        let stores = self.stores().min(through.saturating_add(1));
        let column = Room { rows: MAX_BINDINGS, ..room.column() };
        let row = |number| {
            let instance = self.run().instance(number)?;
            let [store, left] = [instance.store, instance.irrelevant].map(|it| column.list(&it));
            Some(Row::Cells(vec![Cell::words(number.to_string()), Cell::set(store), left.into()]))
        };
        let rows: Vec<_> = if stores <= MAX_STORES {
            (0..stores).filter_map(row).collect()
        } else {
            let resume = stores - LAST_STORES;
            let gap = format!("Instances {FIRST_STORES} to {} are left out.", resume - 1);
            let first = (0..FIRST_STORES).filter_map(row).chain([Row::Gap(gap.into())]);
            first.chain((resume..stores).filter_map(row)).collect()
        };
        let table = Table::new(&[("Instance", 16), ("Store", 46), ("Left behind", 38)], rows);
        let blocks = [
            Some(Block::Note(METHOD.into())),
            Some(Block::Note(PROCEDURE.into())),
            self.preparation(room),
            (stores > 0).then_some(Block::Table(table)),
            self.outcome_by(through).map(Block::Lead),
            self.end_of_stores(through).map(Block::Lead),
            self.hidden_failure(through).or_else(|| self.later_failure(through)).map(Block::Lead),
            self.shortfall(through).map(Block::Note),
        ];
        Some(Chapter::new("Stores", blocks))
    }

    /// What is said if the first instance that fails comes after `instance`.
    fn later_failure(&self, instance: u64) -> Option<Sentence> {
        let first = Some(self.failure()?.instance).filter(|&first| first > instance)?;
        Some(format!("The first instance that fails is {first}.").into())
    }

    /// How the paper's procedure ends, if the stores up to `through` lead there.
    pub(super) fn outcome_by(&self, through: u64) -> Option<Sentence> {
        let outcome = self.outcome();
        let is_there =
            outcome.instance <= through || self.last().is_some_and(|last| last <= through);
        // A failure of Θ-unification is told as the end of the stores.
        let is_told = !self.is_running() && !matches!(outcome.reason, EndReason::Conflict(_));
        (is_there && is_told).then(|| match self.disagreement() {
            Some(disagreement) => disagreement.explain_with(outcome.explain()),
            None => {
                let answer = if outcome.ending().claim() == Some(true) { "yes" } else { "no" };
                say(format!("The paper's procedure answers {answer}. ")).then(outcome.explain())
            }
        })
    }

    /// What is said if the run has not come as far as `instance`, and has not failed.
    pub fn shortfall(&self, instance: u64) -> Option<Sentence> {
        let stores = count(self.stores(), "store");
        let remark = format!("The run was halted after {stores}, short of instance {instance}.");
        (self.stores() <= instance && !self.run().has_failed()).then(|| remark.into())
    }

    pub(super) fn store_chapter(
        &self,
        instance: u64,
        binding: Option<usize>,
        room: Room,
    ) -> Option<Chapter> {
        let store = self.run().instance(instance)?.store;
        let (title, bindings) = match binding.and_then(|at| Some((at, store.get(at..=at)?))) {
            Some((at, one)) => (format!("Binding {} of store {instance}", at + 1), one),
            None => (format!("Store {instance}"), &store[..]),
        };
        let list = List::new("", "", room.list(bindings)).or("The store is empty.");
        let blocks = [
            Some(Block::Lists(vec![list])),
            self.hidden_failure(instance).map(Block::Lead),
            self.preparation(room),
        ];
        Some(Chapter::new(title, blocks))
    }
}
