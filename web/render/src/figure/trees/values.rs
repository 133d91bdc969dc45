//! The values that the trees put in the place of variables.

use std::collections::{HashMap, HashSet};

use schunif::{Binding, Rule, Substitution, Term, Variable};

/// Variables that stand for one another may do so in a ring, so no more than this many are followed.
const MAX_HOPS: usize = 64;

/// A value for some ordinary variables. A value may mention others that have one.
#[derive(Default)]
pub(crate) struct Values(HashMap<Variable, Term>);

impl Values {
    /// The values in `unifier`. A recursive variable gets none, because it is still to unfold.
    pub(crate) fn of(unifier: &Substitution) -> Self {
        let mut values = Self::default();
        for Binding { variable, value, .. } in &unifier.bindings {
            match value.as_variable().filter(|it| !it.is_recursive()) {
                _ if !variable.is_recursive() => values.insert(variable, value.clone()),
                Some(ordinary) => values.insert(ordinary, variable.clone().into()),
                None => {}
            }
        }
        values
    }

    /// A variable keeps the first value that it is given.
    pub(crate) fn insert(&mut self, variable: &Variable, value: Term) {
        self.0.entry(variable.clone()).or_insert(value);
    }

    /// The values one instance later.
    pub(crate) fn unfolded(self, rules: &[Rule]) -> Self {
        let bodies: HashMap<_, _> = rules.iter().map(|rule| (&*rule.name, &rule.body)).collect();
        let (variables, values): (Vec<_>, Vec<_>) = self.0.into_iter().unzip();
        // As arguments of one term, the values are visited only once where they share a part.
        let values = Term::function("", values).substitute(|variable| {
            let body = bodies.get(variable.name()).filter(|_| variable.is_recursive())?;
            Some(body.shifted(variable.index()?))
        });
        Self(variables.into_iter().zip(values.args().iter().cloned()).collect())
    }

    /// Only the values that mention no variable with a value, so that none can contain itself.
    pub(crate) fn without_cycles(self) -> Self {
        let is_final = |value: &Term| value.variables().all(|it| !self.0.contains_key(it));
        let kept = self.0.iter().filter(|(_, value)| is_final(value));
        Self(kept.map(|(variable, value)| (variable.clone(), value.clone())).collect())
    }

    /// What `term` stands for, if it is a variable with a value.
    pub(super) fn get(&self, term: &Term) -> Option<&Term> {
        let of = |term: &Term| self.0.get(term.as_variable()?);
        std::iter::successors(of(term), |value| of(value)).take(MAX_HOPS).last()
    }

    /// Whether `variable` occurs in `term`, once all values are put in.
    pub(super) fn lead_to(&self, term: &Term, variable: &Variable) -> bool {
        let (mut pending, mut seen) = (vec![term], HashSet::new());
        while let Some(term) = pending.pop() {
            let new = term.variables().filter(|&it| seen.insert(it));
            pending.extend(new.filter_map(|it| self.0.get(it)));
        }
        seen.contains(variable)
    }

    /// The value of `term`, or else `term` itself.
    pub(super) fn resolve<'a>(&'a self, term: &'a Term) -> &'a Term {
        self.get(term).unwrap_or(term)
    }
}
