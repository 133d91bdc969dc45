//! Substitutions that bind infinitely many variables in finitely many lines.

use alloc::vec::Vec;

use hashbrown::HashMap;
use serde::{Deserialize, Serialize};

use super::equation::Binding;
use super::term::Term;
use super::variable::Variable;

/// One binding for each k ≥ 0, such as `Y[2k+1] := g(X[k])`.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Family {
    /// The binding for k = 0.
    pub first: Binding,
    /// How far the index of the bound variable moves from one k to the next. It is at least 1.
    pub stride: u64,
    /// How far the indices of its value move.
    pub drift: u64,
}

impl Family {
    /// The binding for `k`.
    ///
    /// # Panics
    ///
    /// If an index would pass `u64::MAX`.
    pub fn at(&self, k: u64) -> Binding {
        let Binding { variable, value } = &self.first;
        Binding::new(
            variable.shifted(self.stride.strict_mul(k)),
            value.shifted(self.drift.strict_mul(k)),
        )
    }

    /// The value of `variable`, if the family binds it.
    pub(crate) fn get(&self, variable: &Variable) -> Option<Term> {
        let distance = variable.index()?.checked_sub(self.first.variable.index()?)?;
        let k = distance.checked_div(self.stride)?;
        (self.first.variable.shifted(k * self.stride) == *variable).then(|| self.at(k).value)
    }
}

/// Bindings, and families of bindings. No variable is bound twice.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Substitution {
    /// The single bindings.
    pub bindings: Vec<Binding>,
    /// The families.
    pub families: Vec<Family>,
}

impl Substitution {
    /// The value of `variable`, if it is bound.
    pub fn get(&self, variable: &Variable) -> Option<Term> {
        let single = self.bindings.iter().find(|binding| binding.variable == *variable);
        single
            .map(|binding| binding.value.clone())
            .or_else(|| self.families.iter().find_map(|family| family.get(variable)))
    }

    /// `term` with each bound variable replaced by its value, once.
    ///
    /// The values of a schematic unifier may mention bound variables, as `X[k] := g(X[k+1])` does.
    /// Applying it again then gives more of a term that may be infinite.
    pub fn apply(&self, term: &Term) -> Term {
        term.substitute(|variable| self.get(variable))
    }

    /// What its single bindings come to once each value is put into the others, unless one then
    /// contains itself. That solves a unifier in triangular form.
    ///
    /// ```
    /// let problem = "f(x,y) = f(g(y),a)".parse()?;
    /// let solved = schunif::read_bindings(&problem, "x := g(y), y := a")?.resolved().unwrap();
    /// assert_eq!(solved.bindings[0].to_string(), "x := g(a)");
    /// # Ok::<(), schunif::Errors>(())
    /// ```
    pub fn resolved(&self) -> Option<Self> {
        let moving = self.bindings.iter().filter(|it| it.value.as_variable() != Some(&it.variable));
        let given: HashMap<_, _> = moving.rev().map(|it| (&it.variable, &it.value)).collect();
        // A variable has no value here while those in its own value are being resolved.
        let mut values = HashMap::<&Variable, Option<Term>>::new();
        let mut pending = Vec::from_iter(given.keys().map(|&variable| (variable, false)));
        while let Some((variable, is_ready)) = pending.pop() {
            let Some(value) = given.get(variable) else { continue };
            match values.get(variable) {
                _ if is_ready => {
                    let value = value.substitute(|it| values.get(it)?.clone());
                    values.insert(variable, Some(value));
                }
                Some(None) => return None,
                Some(Some(_)) => {}
                None => {
                    values.insert(variable, None);
                    pending.push((variable, true));
                    pending.extend(value.variables().map(|inner| (inner, false)));
                }
            }
        }
        let resolved = |it: &Binding| {
            Some(Binding::new(it.variable.clone(), values.get(&it.variable)?.clone()?))
        };
        Some(self.bindings.iter().filter_map(resolved).collect())
    }
}

impl FromIterator<Binding> for Substitution {
    fn from_iter<I: IntoIterator<Item = Binding>>(bindings: I) -> Self {
        Self { bindings: bindings.into_iter().collect(), families: Vec::new() }
    }
}
