//! What a [`Run`] shows of itself, as data.

use alloc::vec::Vec;

use hashbrown::{HashMap, HashSet};

use super::journal::Journal;
use super::mapping::{Mismatch, check_for_map, overlap};
use super::record::{Numbered, Record, equations};
use super::run::Run;
use super::simplify::future_relevant;
use super::theta::theta_unify;
use crate::arena::term::{IndexSet, Var};
use crate::data::Binding;
use crate::fuel::{Fuel, Spent};
use crate::problem::Problem;
use crate::results::comparison::{Obstacle, StoreComparison};
use crate::results::derivation::Derivation;
use crate::results::instance::{Change, Fate, Instance};

impl Run {
    /// The number of bindings in each store computed so far.
    pub fn store_sizes(&self) -> impl ExactSizeIterator<Item = usize> {
        self.with_stores().map(|record| record.store.len())
    }

    /// The number of variables in each normalized store, which the test for stability looks at.
    pub fn variable_counts(&self) -> impl ExactSizeIterator<Item = usize> {
        self.with_stores().map(|record| record.variables)
    }

    /// The number of bindings that each of those instances adds to the irrelevant set.
    pub fn irrelevant_sizes(&self) -> impl ExactSizeIterator<Item = usize> {
        self.with_stores().map(|record| record.irrelevant.len())
    }

    /// The records that have a store.
    fn with_stores(&self) -> impl ExactSizeIterator<Item = &Record> {
        let list = &self.records.list;
        list[..list.len() - usize::from(self.records.has_failed())].iter()
    }

    /// Whether Θ-unification has failed at the instance after the last store.
    pub fn has_failed(&self) -> bool {
        self.records.has_failed()
    }

    /// Instance `instance`, if it has been computed and has a store.
    pub fn instance(&self, instance: u64) -> Option<Instance> {
        let record = self.stored(instance)?;
        let Problem { terms, schema, .. } = self.problem();
        let mut exporter = self.problem().exporter();
        let unfold = |&var: &Var| {
            let value = exporter.shifted(schema[var.symbol].base, var.index);
            Binding::new(exporter.variable(var), value)
        };
        let step_substitution = record.recursive.iter().map(unfold).collect();
        let is_relevant = future_relevant(schema, &record.recursive);
        let relevant = record.ordinary.iter().copied().filter(|&var| is_relevant(var));
        let eq = record.eq.iter().filter_map(|&(x, y)| terms.as_var(x).zip(terms.as_var(y)));
        Some(Instance {
            instance,
            store: exporter.equations(&equations(&record.store)),
            irrelevant: exporter.equations(&equations(&record.irrelevant)),
            future_relevant: relevant.map(|var| exporter.variable(var)).collect(),
            eq: exporter.renaming(eq),
            normalized: exporter.equations(&record.normalized),
            step_substitution,
            variables: record.variables,
            stability_bound: (instance >= self.stab()).then_some(self.most_variables),
        })
    }

    /// How the store of `instance` comes from the one before, or from the problem's equations.
    pub(crate) fn changes(&self, instance: u64) -> Option<Vec<Change>> {
        let record = self.stored(instance)?;
        let previous = instance.checked_sub(1).and_then(|previous| self.stored(previous));
        let previous = previous.map_or(&record.input, |previous| &previous.store);
        let before: HashMap<_, _> = previous.iter().map(|b| (b.id, b.equation)).collect();
        let kept: HashSet<_> =
            record.store.iter().chain(&record.irrelevant).map(|b| b.id).collect();
        let gone = record.input.iter().filter(|binding| !kept.contains(&binding.id));
        let gone = gone.map(|binding| (binding, Fate::Decomposed));
        let stored = record.store.iter().map(|binding| (binding, Fate::Stored));
        let irrelevant = record.irrelevant.iter().map(|binding| (binding, Fate::Irrelevant));

        let mut exporter = self.problem().exporter();
        let change = |(&Numbered { id, equation }, fate)| Change {
            id,
            before: before.get(&id).map(|&equation| exporter.equation(equation)),
            after: exporter.equation(equation),
            fate,
        };
        Some(gone.chain(stored).chain(irrelevant).map(change).collect())
    }

    /// The Θ-unification of `instance` rule by rule, if it has been computed, even if it failed.
    pub fn derivation(&self, instance: u64) -> Option<Derivation> {
        let record = self.records.list.get(usize::try_from(instance).ok()?)?;
        let (problem, input) = (self.problem(), equations(&record.input));
        let mut steps = Vec::new();
        let journal = Journal(Some(&mut steps));
        let done = theta_unify(problem, &input, &mut Fuel(record.cost), journal).ok()?;
        let mut exporter = problem.exporter();
        Some(Derivation {
            equations: done.equations.iter().map(|&equation| exporter.equation(equation)).collect(),
            given: input.iter().collect::<IndexSet<_>>().len(),
            steps,
            failure: done.conflict.map(|conflict| exporter.conflict(conflict)),
        })
    }

    /// μ from the later of two instances to the earlier, or why there is none.
    ///
    /// Both must have been computed and have a store.
    pub fn compare(&self, one: u64, other: u64) -> Option<StoreComparison> {
        let (i, j) = (one.max(other), one.min(other));
        let (later, earlier) = (self.stored(i)?, self.stored(j)?);
        let mut exporter = self.problem().exporter();
        let found = check_for_map(&self.records, later, earlier, &mut Fuel(Self::DEFAULT_BUDGET));
        let obstacle = match found {
            Err(Spent) => Some(Obstacle::BudgetSpent),
            Ok(Err(mismatch)) => Some(match mismatch {
                Mismatch::Size => Obstacle::Size {
                    later: later.normalized.len(),
                    earlier: earlier.normalized.len(),
                },
                Mismatch::Shape(binding) => Obstacle::Shape(exporter.equation(binding)),
                Mismatch::Sharing => Obstacle::Sharing,
                Mismatch::Moved(var) => Obstacle::Moved(exporter.variable(var)),
                Mismatch::Relevance(from, to) => {
                    Obstacle::Relevance(exporter.variable(from), exporter.variable(to))
                }
            }),
            Ok(Ok(_)) if i == j => Some(Obstacle::SameInstance),
            Ok(Ok(_)) => overlap(&self.records, later, earlier)
                .map(|var| Obstacle::TooEarly(exporter.variable(var))),
        };
        let map = found.ok().and_then(Result::ok);
        let images = map.as_ref().map_or(&earlier.normalized, |map| &map.images);
        Some(StoreComparison {
            later: i,
            earlier: j,
            later_store: exporter.equations(&later.normalized),
            earlier_store: exporter.equations(images),
            mu: map.map(|map| exporter.renaming(map.mu)),
            obstacle,
        })
    }

    /// How many bindings `instance` stores or leaves behind.
    pub(crate) fn binding_count(&self, instance: u64) -> usize {
        self.stored(instance).map_or(0, |record| record.store.len() + record.irrelevant.len())
    }

    fn stored(&self, instance: u64) -> Option<&Record> {
        let record = self.records.list.get(usize::try_from(instance).ok()?);
        record.filter(|record| record.conflict.is_none())
    }
}
