//! What a [`Run`] shows of itself, as plain data.

use alloc::{format, string::String, vec::Vec};

use hashbrown::{HashMap, HashSet};
use serde::{Deserialize, Serialize};

use super::derivation::Derivation;
use super::journal::Journal;
use super::mapping::{Mismatch, check_for_map, overlap};
use super::record::{Numbered, Record, equations};
use super::run::Run;
use super::simplify::future_relevant;
use super::theta::theta_unify;
use crate::Comparison;
use crate::fuel::{Fuel, Spent};
use crate::syntax::print::{Indices, Printer};
use crate::term::{Equation, IndexSet};

/// The objects that the paper's appendix lists for each instance.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Instance {
    /// The number of the instance.
    pub instance: u64,
    /// The bindings that later instances can still need.
    pub store: Vec<String>,
    /// The bindings that join the irrelevant set here. The set also holds all earlier ones.
    pub irrelevant: Vec<String>,
    /// The variables of the store that a later unfolding may mention.
    pub future_relevant: Vec<String>,
    /// σ^EQ, as pairs of a variable and the one that stands for it.
    pub eq: Vec<(String, String)>,
    /// The normalized store under σ^EQ, without the equations that this makes trivial.
    pub normalized: Vec<String>,
    /// The step substitution, as pairs of a recursive variable and what it unfolds to.
    pub step_substitution: Vec<(String, String)>,
    /// The number of variables in the normalized store under σ^EQ, trivial equations included.
    pub variables: usize,
    /// From instance stab(U) on, the most `variables` that a stable instance may have.
    /// The stability ratio is `variables` over this.
    pub stability_bound: Option<usize>,
}

/// Where an equation ends up.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum Fate {
    /// It is in the new store.
    Stored,
    /// It joins the irrelevant set.
    Irrelevant,
    /// Θ-unification took it apart.
    Decomposed,
}

/// What happens to one equation on the way from one store to the next.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Change {
    /// A number that the equation keeps for as long as it lives.
    pub id: u64,
    /// The equation in the store before, unless it is new.
    pub before: Option<String>,
    /// The equation after the step substitution, or as it was derived.
    pub after: String,
    /// Where it ends up.
    pub fate: Fate,
}

impl Run {
    /// The number of bindings in each store computed so far.
    pub fn store_sizes(&self) -> impl ExactSizeIterator<Item = usize> {
        let list = &self.records.list;
        let count = list.len() - usize::from(self.records.has_failed());
        list[..count].iter().map(|record| record.store.len())
    }

    /// Whether Θ-unification has failed at the instance after the last store.
    pub fn has_failed(&self) -> bool {
        self.records.has_failed()
    }

    /// Instance `instance`, if it has been computed and has a store.
    pub fn instance(&self, instance: u64) -> Option<Instance> {
        let record = self.stored(instance)?;
        let (printer, schema) = (self.printer(instance, record), &self.problem().schema);
        let print = |list: &[Equation]| list.iter().map(|&e| printer.equation(e)).collect();
        let relevant = future_relevant(schema, &record.recursive);
        let relevant = record.ordinary.iter().filter(|&&var| relevant(var));
        let unfoldings = record.recursive.iter().map(|&var| {
            let base = schema[var.symbol].base;
            (printer.var(var), printer.term_with(base, Indices::Shifted(var.index)))
        });
        Some(Instance {
            instance,
            store: print(&equations(&record.store)),
            irrelevant: print(&equations(&record.irrelevant)),
            future_relevant: relevant.map(|&var| printer.var(var)).collect(),
            eq: record.eq.iter().map(|&(x, y)| (printer.term(x), printer.term(y))).collect(),
            normalized: print(&record.normalized),
            step_substitution: unfoldings.collect(),
            variables: record.variables,
            stability_bound: (instance >= self.stab()).then_some(self.most_variables),
        })
    }

    /// How the store of `instance` comes from the one before, or from the problem's equations.
    ///
    /// The equations that are taken apart come first, then the new store, then what leaves.
    pub fn changes(&self, instance: u64) -> Option<Vec<Change>> {
        let record = self.stored(instance)?;
        let printer = self.printer(instance, record);
        let previous = instance.checked_sub(1).and_then(|previous| self.stored(previous));
        let previous = previous.map_or(&record.input, |previous| &previous.store);
        let before: HashMap<_, _> = previous.iter().map(|b| (b.id, b.equation)).collect();
        let change = |binding: &Numbered, fate| Change {
            id: binding.id,
            before: before.get(&binding.id).map(|&equation| printer.equation(equation)),
            after: printer.equation(binding.equation),
            fate,
        };
        let kept: HashSet<_> =
            record.store.iter().chain(&record.irrelevant).map(|b| b.id).collect();
        let gone = record.input.iter().filter(|binding| !kept.contains(&binding.id));
        let gone = gone.map(|binding| change(binding, Fate::Decomposed));
        let stored = record.store.iter().map(|binding| change(binding, Fate::Stored));
        let irrelevant = record.irrelevant.iter().map(|binding| change(binding, Fate::Irrelevant));
        Some(gone.chain(stored).chain(irrelevant).collect())
    }

    /// The Θ-unification of `instance` rule by rule, if it has been computed, even if it failed.
    pub fn derivation(&self, instance: u64) -> Option<Derivation> {
        let record = self.records.list.get(usize::try_from(instance).ok()?)?;
        let (problem, input) = (self.problem(), equations(&record.input));
        let mut steps = Vec::new();
        let done =
            theta_unify(problem, &input, &mut Fuel(record.cost), Journal(Some(&mut steps))).ok()?;
        let printer = Printer::for_list(&problem.terms, &problem.schema, done.equations.len());
        Some(Derivation {
            equations: done.equations.iter().map(|&equation| printer.equation(equation)).collect(),
            given: input.iter().collect::<IndexSet<_>>().len(),
            steps,
            failure: done.conflict.map(|conflict| conflict.describe(self.brief())),
        })
    }

    /// μ from the later of two instances to the earlier, or why there is none.
    ///
    /// Both must have been computed and have a store.
    pub fn compare(&self, one: u64, other: u64) -> Option<Comparison> {
        let (i, j) = (one.max(other), one.min(other));
        let (later, earlier) = (self.stored(i)?, self.stored(j)?);
        let printer = self.printer(i, later);
        let print = |list: &[Equation]| list.iter().map(|&e| printer.equation(e)).collect();
        let found = check_for_map(&self.records, later, earlier, &mut Fuel(Self::DEFAULT_BUDGET));
        let obstacle = match &found {
            Err(Spent) => Some("The search for μ ran out of budget.".into()),
            Ok(Err(mismatch)) => Some(self.explain(*mismatch, (i, later), (j, earlier))),
            Ok(Ok(_)) if i == j => Some("An instance matches itself, which shows nothing.".into()),
            Ok(Ok(_)) => overlap(&self.records, later, earlier).map(|var| {
                format!(
                    "The stores match, but too early: `{}` of instance {j} is still future \
                     relevant at instance {i}.",
                    printer.var(var)
                )
            }),
        };
        let map = found.ok().and_then(Result::ok);
        let pair = |(from, to)| (printer.var(from), printer.var(to));
        Some(Comparison {
            later: i,
            earlier: j,
            later_store: print(&later.normalized),
            earlier_store: print(map.as_ref().map_or(&earlier.normalized, |map| &map.images)),
            mu: map.map(|map| map.mu.into_iter().map(pair).collect()),
            obstacle,
        })
    }

    fn explain(
        &self,
        why: Mismatch,
        (i, later): (u64, &Record),
        (j, earlier): (u64, &Record),
    ) -> String {
        let printer = self.brief();
        match why {
            Mismatch::Size => format!(
                "The normalized stores differ in size: {} at instance {j}, and {} at instance {i}.",
                earlier.normalized.len(),
                later.normalized.len()
            ),
            Mismatch::Shape(binding) => format!(
                "Instance {j} has no binding left with the shape and the symbols of `{}`.",
                printer.equation(binding)
            ),
            Mismatch::Sharing => {
                "The bindings have the same shapes, but repeat their variables in different places."
                    .into()
            }
            Mismatch::Moved(var) => format!(
                "`{}` occurs in both stores, so μ may not rename it, but a match would have to.",
                printer.var(var)
            ),
            Mismatch::Relevance(from, to) => format!(
                "`{}` is future relevant at instance {i}, but its counterpart `{}` is not at \
                 instance {j}.",
                printer.var(from),
                printer.var(to)
            ),
        }
    }

    fn stored(&self, instance: u64) -> Option<&Record> {
        let record = self.records.list.get(usize::try_from(instance).ok()?);
        record.filter(|record| record.conflict.is_none())
    }

    /// Elides more at later instances, so that a long run of growing terms stays printable.
    fn printer(&self, instance: u64, record: &Record) -> Printer<'_> {
        let count = (record.store.len() + record.irrelevant.len()) as u64 * (1 + instance / 16);
        let count = usize::try_from(count).unwrap_or(usize::MAX);
        Printer::for_list(&self.problem().terms, &self.problem().schema, count)
    }

    fn brief(&self) -> Printer<'_> {
        Printer::brief(&self.problem().terms, &self.problem().schema)
    }
}
