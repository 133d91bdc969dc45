//! First-order unification, in which recursive variables are variables like any other.
//!
//! The main type is [`Unified`]: classes of equal subterms, checked for clashes and cycles.

use alloc::{boxed::Box, vec, vec::Vec};

use hashbrown::HashMap;

use super::partition::Partition;
use super::term::{Equation, TermId, Terms, Var, sides};
use crate::data::FailureKind;

/// Why equations have no unifier.
#[derive(Clone, Copy, Debug)]
pub(crate) enum Conflict {
    /// Two terms with different heads must be equal.
    Clash(TermId, TermId),
    /// A variable must equal a term that properly contains it.
    Cycle(Var),
}

impl Conflict {
    pub(crate) fn kind(self) -> FailureKind {
        match self {
            Self::Clash(..) => FailureKind::Clash,
            Self::Cycle(_) => FailureKind::Cycle,
        }
    }
}

/// Equations that have a unifier.
pub(crate) struct Unified {
    subterms: Vec<TermId>,
    places: HashMap<TermId, usize>,
    /// A class is represented by an application if it has one, or else by its first variable.
    classes: Partition,
    /// The representatives, each after those of its arguments.
    order: Vec<usize>,
}

/// The paper's `unif`, in nearly linear time.
pub(crate) fn unify(terms: &Terms, equations: &[Equation]) -> Result<Unified, Conflict> {
    let subterms = terms.subterms(sides(equations));
    let mut unified = Unified {
        places: subterms.iter().copied().zip(0..).collect(),
        classes: Partition::new(subterms.len()),
        order: Vec::with_capacity(subterms.len()),
        subterms,
    };
    unified.merge(terms, equations)?;
    unified.sort(terms)?;
    Ok(unified)
}

impl Unified {
    fn class(&mut self, id: TermId) -> usize {
        self.classes.find(self.places[&id])
    }

    fn merge(&mut self, terms: &Terms, equations: &[Equation]) -> Result<(), Conflict> {
        let mut pending: Vec<_> = equations.iter().rev().copied().collect();
        while let Some((left, right)) = pending.pop() {
            let (a, b) = (self.class(left), self.class(right));
            let (s, t) = (self.subterms[a], self.subterms[b]);
            match (terms.is_var(s), terms.is_var(t)) {
                _ if a == b => {}
                (true, true) => self.classes.join(a.max(b), a.min(b)),
                (true, false) => self.classes.join(a, b),
                (false, true) => self.classes.join(b, a),
                _ if terms.head(s) != terms.head(t) => return Err(Conflict::Clash(s, t)),
                _ => {
                    self.classes.join(b, a);
                    let (left, right) = (terms.args(s).iter(), terms.args(t).iter());
                    pending.extend(left.copied().zip(right.copied()).rev());
                }
            }
        }
        Ok(())
    }

    /// The occurs check: orders the classes by a depth-first search, which fails on a cycle.
    fn sort(&mut self, terms: &Terms) -> Result<(), Conflict> {
        let mut entered = vec![false; self.subterms.len()];
        let mut finished = entered.clone();
        let mut path = Vec::new();
        for start in 0..self.subterms.len() {
            let start = self.classes.find(start);
            if !core::mem::replace(&mut entered[start], true) {
                path.push((start, 0));
            }
            while let Some((class, position)) = path.pop() {
                let Some(&arg) = terms.args(self.subterms[class]).get(position) else {
                    finished[class] = true;
                    self.order.push(class);
                    continue;
                };
                path.push((class, position + 1));
                let child = self.class(arg);
                if !core::mem::replace(&mut entered[child], true) {
                    path.push((child, 0));
                } else if !finished[child] {
                    let from = path.iter().take_while(|(class, _)| *class != child).count();
                    return Err(Conflict::Cycle(self.variable_on(terms, &path[from..])));
                }
            }
        }
        Ok(())
    }

    /// Follows a cycle down one term. Terms are finite, so this ends at a variable.
    fn variable_on(&self, terms: &Terms, cycle: &[(usize, usize)]) -> Var {
        let mut term = self.subterms[cycle[0].0];
        for (_, next_position) in cycle.iter().cycle() {
            match terms.as_var(term) {
                Some(var) => return var,
                None => term = terms.args(term)[next_position - 1],
            }
        }
        unreachable!("a cycle is not empty")
    }

    /// The idempotent most general unifier, as pairs of a variable and its value.
    pub(crate) fn most_general_unifier(mut self, terms: &mut Terms) -> Vec<(Var, TermId)> {
        let mut values = self.subterms.clone();
        for class in core::mem::take(&mut self.order) {
            let term = self.subterms[class];
            if !terms.is_var(term) {
                let args = terms.args(term).iter().map(|&arg| values[self.class(arg)]);
                values[class] = terms.app(terms.head(term), args.collect::<Box<_>>());
            }
        }
        let binding = |(place, &id)| {
            let value = values[self.classes.find(place)];
            terms.as_var(id).filter(|_| value != id).zip(Some(value))
        };
        self.subterms.iter().enumerate().filter_map(binding).collect()
    }
}
