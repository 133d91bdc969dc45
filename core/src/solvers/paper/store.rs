//! The rule Store: which bindings later instances can still need.
//!
//! A binding `y ≟ r` is stored when
//!
//! 1. `y` is recursive, and `r` is not an ordinary variable;
//! 2. `y` is ordinary and occurs in the store, or `r` is the left side of a stored binding;
//! 3. `y` is ordinary, and unfolding a recursive variable of the store will mention it.

use alloc::{vec, vec::Vec};

use hashbrown::{HashMap, HashSet};

use super::journal::Journal;
use crate::arena::future::Future;
use crate::arena::schema::Schema;
use crate::arena::term::{Equation, IndexSet, TermId, Var};
use crate::fuel::{Fuel, Spent};
use crate::problem::Problem;
use crate::results::derivation::Inference;

/// The second loop of Algorithm 1: splits `bindings` into the store and the rest.
pub(super) fn fill(
    problem: &Problem,
    equations: &IndexSet<Equation>,
    mut bindings: Vec<usize>,
    fuel: &mut Fuel,
    journal: &mut Journal,
) -> Result<(Vec<usize>, Vec<usize>), Spent> {
    let Problem { terms, schema, .. } = problem;
    let ordinary = |id| terms.as_var(id).filter(|var| !schema.is_recursive(var.symbol));
    let mut due = Vec::new();
    let mut waiting_on_left = HashMap::<TermId, Vec<usize>>::new();
    let mut waiting_on_right = HashMap::<TermId, Vec<usize>>::new();
    let mut horizon = 0;
    for &at in &bindings {
        let (y, r) = equations[at];
        if let Some(var) = ordinary(y) {
            horizon = var.index.max(horizon);
            waiting_on_left.entry(y).or_default().push(at);
            // If `r` is ordinary, storing its bindings makes `y` occur in the store anyway.
            if terms.is_var(r) && ordinary(r).is_none() {
                waiting_on_right.entry(r).or_default().push(at);
            }
        } else if ordinary(r).is_none() {
            due.push((at, Inference::Store1));
        }
    }

    let mut store = Vec::new();
    let mut stored = vec![false; equations.len()];
    let mut occurring = HashSet::with_capacity(64);
    let mut reach = Reach { horizon, ..Reach::default() };
    let mut subterms = Vec::new();
    let mut next = 0;
    while next < due.len() {
        while let Some(&(at, rule)) = due.get(next) {
            next += 1;
            if core::mem::replace(&mut stored[at], true) {
                continue;
            }
            journal.note(rule, &[at], &[]);
            store.push(at);
            let (y, r) = equations[at];
            let mut release = |waiting: Option<Vec<usize>>| {
                due.extend(waiting.into_iter().flatten().map(|at| (at, Inference::Store2)));
            };
            release(waiting_on_right.remove(&y));
            subterms.extend([r, y]);
            while let Some(id) = subterms.pop() {
                if occurring.insert(id) {
                    fuel.burn(2 + terms.args(id).len())?;
                    subterms.extend(terms.args(id));
                    if let Some(var) = terms.as_var(id) {
                        release(waiting_on_left.remove(&id));
                        reach.add(schema, var, fuel)?;
                    }
                }
            }
        }
        fuel.burn(bindings.len())?;
        bindings.retain(|&at| !stored[at]);
        let mentioned = |at: &&usize| ordinary(equations[**at].0).is_some_and(|y| reach.has(y));
        due.extend(bindings.iter().filter(mentioned).map(|&at| (at, Inference::Store3)));
    }
    Ok((store, bindings))
}

/// The variables up to index `horizon` that unfolding some recursive variables will mention.
#[derive(Default)]
struct Reach {
    horizon: u64,
    future: Future,
    unfolded: HashSet<Var>,
}

impl Reach {
    fn add(&mut self, schema: &Schema, var: Var, fuel: &mut Fuel) -> Result<(), Spent> {
        let mut pending = Vec::from_iter(schema.is_recursive(var.symbol).then_some(var));
        while let Some(var) = pending.pop() {
            if var.index > self.horizon || !self.unfolded.insert(var) {
                continue;
            }
            let rule = &schema[var.symbol];
            fuel.burn(1 + rule.mentions.len() + rule.calls.len())?;
            for mention in &rule.mentions {
                self.future.insert(mention.shifted(var.index), rule.step().unwrap_or(0));
            }
            if rule.step().is_none() {
                pending.extend(rule.calls.iter().map(|call| call.shifted(var.index)));
            }
        }
        Ok(())
    }

    fn has(&self, var: Var) -> bool {
        self.future.contains(var)
    }
}
