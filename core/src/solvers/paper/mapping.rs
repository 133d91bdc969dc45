//! The paper's `checkForMap` and `varDisjoint`.
//!
//! Bindings are ordered terms and μ keeps symbols, so a binding can only go to one of the same
//! *shape*: the same term once indices are erased. That leaves little to search.

use alloc::{vec, vec::Vec};

use hashbrown::{HashMap, HashSet};

use super::record::{Record, Records};
use super::shapes::Shapes;
use super::simplify::future_relevant;
use crate::arena::term::{Equation, IndexMap, IndexSet, TermId, Terms, Var, sides};
use crate::fuel::{Fuel, Spent};

/// Why `checkForMap` finds nothing.
#[derive(Clone, Copy, Debug)]
pub(super) enum Mismatch {
    /// The stores differ in size.
    Size,
    /// The later store has more bindings of this one's shape than the earlier.
    Shape(Equation),
    /// No renaming turns one store into the other.
    Sharing,
    /// A renaming exists, but it moves this variable, which both stores have.
    Moved(Var),
    /// A renaming exists, but it sends the first variable, which is future relevant, to the
    /// second, which is not.
    Relevance(Var, Var),
}

/// A renaming of the later store into the earlier.
pub(super) struct Map {
    pub(super) mu: Vec<(Var, Var)>,
    /// The image of each later binding.
    pub(super) images: Vec<Equation>,
}

/// Looks for a one-to-one μ that keeps symbols, fixes shared variables, keeps future relevant
/// variables so, and turns the normalized store of `later` into that of `earlier`.
pub(super) fn check_for_map(
    records: &Records,
    later: &Record,
    earlier: &Record,
    fuel: &mut Fuel,
) -> Result<Result<Map, Mismatch>, Spent> {
    let (terms, schema) = (&records.problem.terms, &records.problem.schema);
    fuel.burn(20 + 4 * (later.variables + later.normalized.len()))?;
    let variables = |record: &Record| -> HashSet<Var> {
        terms.variables(sides(&record.normalized)).into_iter().collect()
    };
    let shared = &variables(later) & &variables(earlier);
    let relevant_later = future_relevant(schema, &later.recursive);
    let relevant_earlier = future_relevant(schema, &earlier.recursive);
    let objection = |from: Var, to: Var| {
        if from != to && shared.contains(&from) {
            return Some(Mismatch::Moved(from));
        }
        (relevant_later(from) && !relevant_earlier(to)).then_some(Mismatch::Relevance(from, to))
    };

    let matcher = match Matcher::new(records, &later.normalized, &earlier.normalized) {
        Ok(matcher) => matcher,
        Err(mismatch) => return Ok(Err(mismatch)),
    };
    let Some(any) = matcher.run(&|_, _| true, fuel)? else { return Ok(Err(Mismatch::Sharing)) };
    Ok(match any.mu.iter().find_map(|&(from, to)| objection(from, to)) {
        None => Ok(any),
        Some(first) => matcher.run(&|from, to| objection(from, to).is_none(), fuel)?.ok_or(first),
    })
}

/// A variable of the earlier store that is future relevant to the later. `varDisjoint` holds when
/// there is none.
pub(super) fn overlap(records: &Records, later: &Record, earlier: &Record) -> Option<Var> {
    let relevant = future_relevant(&records.problem.schema, &later.recursive);
    earlier.ordinary.iter().copied().find(|&var| relevant(var))
}

struct Matcher<'a> {
    terms: &'a Terms,
    shapes: &'a Shapes,
    later: &'a [Equation],
    /// The earlier bindings, by shape.
    candidates: HashMap<u64, Vec<Equation>>,
    /// The later bindings, each after one with which it shares a term where possible.
    order: Vec<Equation>,
}

impl<'a> Matcher<'a> {
    fn new(
        records: &'a Records,
        later: &'a [Equation],
        earlier: &[Equation],
    ) -> Result<Self, Mismatch> {
        let (terms, shapes) = (&records.problem.terms, &records.shapes);
        if later.len() != earlier.len() {
            return Err(Mismatch::Size);
        }
        let by_shape = |store: &[Equation]| {
            let mut groups = HashMap::<u64, Vec<Equation>>::new();
            store.iter().for_each(|&b| groups.entry(shapes.of(b)).or_default().push(b));
            groups
        };
        let (candidates, wanted) = (by_shape(earlier), by_shape(later));
        let supply = |binding: &Equation| candidates.get(&shapes.of(*binding)).map_or(0, Vec::len);
        if let Some(&odd) = later.iter().find(|b| supply(b) < wanted[&shapes.of(**b)].len()) {
            return Err(Mismatch::Shape(odd));
        }
        let mut rarest_first = later.to_vec();
        rarest_first.sort_by_key(supply);
        Ok(Self { terms, shapes, later, order: connected(terms, &rarest_first), candidates })
    }

    /// Backtracks over the choice of an image for each binding.
    fn run(
        &self,
        allowed: &dyn Fn(Var, Var) -> bool,
        fuel: &mut Fuel,
    ) -> Result<Option<Map>, Spent> {
        let mut matching = Matching::default();
        // For each binding placed and the one being placed: the next candidate, and what to undo.
        let mut choices = vec![(0, 0)];
        while let Some(&binding) = self.order.get(choices.len() - 1) {
            let Some((next, mark)) = choices.pop() else { break };
            matching.truncate(mark);
            let Some(&image) = self.candidates[&self.shapes.of(binding)].get(next) else {
                if choices.is_empty() {
                    return Ok(None);
                }
                continue;
            };
            choices.push((next + 1, mark));
            if matching.extend(self.terms, binding, image, allowed, fuel)? {
                choices.push((0, matching.images.len()));
            }
        }
        let image = |id| matching.images[&id];
        let pair = |id| self.terms.as_var(id).zip(self.terms.as_var(image(id)));
        Ok(Some(Map {
            mu: self.terms.subterms(sides(self.later)).into_iter().filter_map(pair).collect(),
            images: self.later.iter().map(|&(x, t)| (image(x), image(t))).collect(),
        }))
    }
}

/// `bindings`, reordered so that those of a variable follow a binding in which it occurs.
fn connected(terms: &Terms, bindings: &[Equation]) -> Vec<Equation> {
    let mut bindings_of = HashMap::<TermId, Vec<Equation>>::new();
    bindings.iter().for_each(|&b| bindings_of.entry(b.0).or_default().push(b));
    let mut order = IndexSet::default();
    let mut seen = HashSet::new();
    for &(x, t) in bindings {
        order.insert((x, t));
        let mut pending = vec![t, x];
        while let Some(id) = pending.pop() {
            if seen.insert(id) {
                pending.extend(terms.args(id));
                for binding in bindings_of.remove(&id).into_iter().flatten() {
                    order.insert(binding);
                    pending.push(binding.1);
                }
            }
        }
    }
    order.into_iter().collect()
}

/// A one-to-one map between subterms, which can be undone in order.
#[derive(Default)]
struct Matching {
    images: IndexMap<TermId, TermId>,
    taken: IndexSet<TermId>,
}

impl Matching {
    fn truncate(&mut self, len: usize) {
        while self.images.len() > len {
            self.images.pop();
            self.taken.pop();
        }
    }

    fn extend(
        &mut self,
        terms: &Terms,
        from: Equation,
        to: Equation,
        allowed: &dyn Fn(Var, Var) -> bool,
        fuel: &mut Fuel,
    ) -> Result<bool, Spent> {
        let mut pending = vec![(from.1, to.1), (from.0, to.0)];
        while let Some((s, t)) = pending.pop() {
            fuel.burn(2)?;
            match self.images.get(&s) {
                Some(&image) if image == t => continue,
                Some(_) => return Ok(false),
                None => {}
            }
            let refused = terms.as_var(s).zip(terms.as_var(t)).is_some_and(|(s, t)| !allowed(s, t));
            if terms.head(s) != terms.head(t) || refused || !self.taken.insert(t) {
                return Ok(false);
            }
            self.images.insert(s, t);
            pending.extend(terms.args(s).iter().copied().zip(terms.args(t).iter().copied()));
        }
        Ok(true)
    }
}
