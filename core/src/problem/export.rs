//! From ids in the arena to terms that stand on their own.

use alloc::{sync::Arc, vec, vec::Vec};

use hashbrown::{HashMap, HashSet};
use serde::{Serialize, Serializer};

use super::Problem;
use crate::arena::schema::Schema;
use crate::arena::term::{Symbol, TermId, Terms, Var, sides};
use crate::arena::unify;
use crate::data::{Binding, Conflict, Equation, Renaming, Rule, Term, Variable};

impl Problem {
    /// The equations, in the order in which they were given.
    pub fn equations(&self) -> Vec<Equation> {
        self.exporter().equations(&self.equations)
    }

    /// The rules, in the order in which they were given.
    pub fn rules(&self) -> Vec<Rule> {
        let mut exporter = self.exporter();
        let rules = self.schema.rules().iter();
        rules.map(|rule| Rule::new(exporter.name(rule.symbol), exporter.term(rule.base))).collect()
    }

    /// The variables that were written as Prolog's `_`.
    pub(crate) fn anonymous_variables(&self) -> HashSet<Variable> {
        let variables = self.terms.variables(sides(&self.equations)).into_iter();
        let mut exporter = self.exporter();
        let anonymous = variables.filter(|var| self.terms.is_anonymous(var.symbol));
        anonymous.map(|var| exporter.variable(var)).collect()
    }

    pub(crate) fn exporter(&self) -> Exporter<'_> {
        Exporter::new(&self.terms, &self.schema)
    }
}

/// Problems are equal if their equations and rules are, however they were written.
impl PartialEq for Problem {
    fn eq(&self, other: &Self) -> bool {
        self.equations() == other.equations() && self.rules() == other.rules()
    }
}

impl Eq for Problem {}

/// The equations and the rules. Warnings belong to a text, and are left out.
impl Serialize for Problem {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        (self.equations(), self.rules()).serialize(serializer)
    }
}

/// Copies terms out of an arena. All that one exporter makes shares its subterms and names.
pub(crate) struct Exporter<'a> {
    terms: &'a Terms,
    schema: &'a Schema,
    names: HashMap<Symbol, Arc<str>>,
    /// Each term exported so far, with the shift that it was exported under.
    made: HashMap<(TermId, u64), Term>,
}

impl<'a> Exporter<'a> {
    pub(crate) fn new(terms: &'a Terms, schema: &'a Schema) -> Self {
        Self { terms, schema, names: HashMap::new(), made: HashMap::new() }
    }

    pub(crate) fn name(&mut self, symbol: Symbol) -> Arc<str> {
        self.names.entry(symbol).or_insert_with(|| self.terms.name(symbol).into()).clone()
    }

    pub(crate) fn variable(&mut self, Var { symbol, index }: Var) -> Variable {
        if self.schema.is_recursive(symbol) {
            Variable::recursive(self.name(symbol), index)
        } else if self.terms.is_unindexed(symbol) {
            Variable::plain(self.name(symbol))
        } else {
            Variable::ordinary(self.name(symbol), index)
        }
    }

    pub(crate) fn term(&mut self, id: TermId) -> Term {
        self.shifted(id, 0)
    }

    /// The term `root` with every index raised by `by`.
    pub(crate) fn shifted(&mut self, root: TermId, by: u64) -> Term {
        let terms = self.terms;
        let mut stack = vec![(root, false)];
        while let Some((id, args_done)) = stack.pop() {
            if args_done {
                let term = match terms.as_var(id) {
                    Some(var) => self.variable(var.shifted(by)).into(),
                    None => {
                        let name = self.name(terms.head(id));
                        let args = terms.args(id).iter().map(|&arg| self.made[&(arg, by)].clone());
                        Term::function(name, args)
                    }
                };
                self.made.insert((id, by), term);
            } else if !self.made.contains_key(&(id, by)) {
                stack.push((id, true));
                stack.extend(terms.args(id).iter().map(|&arg| (arg, false)));
            }
        }
        self.made[&(root, by)].clone()
    }

    pub(crate) fn equation(&mut self, (left, right): (TermId, TermId)) -> Equation {
        Equation::new(self.term(left), self.term(right))
    }

    pub(crate) fn equations(&mut self, pairs: &[(TermId, TermId)]) -> Vec<Equation> {
        pairs.iter().map(|&pair| self.equation(pair)).collect()
    }

    pub(crate) fn binding(&mut self, var: Var, value: TermId) -> Binding {
        Binding::new(self.variable(var), self.term(value))
    }

    pub(crate) fn renaming(&mut self, pairs: impl IntoIterator<Item = (Var, Var)>) -> Renaming {
        pairs.into_iter().map(|(from, to)| (self.variable(from), self.variable(to))).collect()
    }

    pub(crate) fn conflict(&mut self, conflict: unify::Conflict) -> Conflict {
        match conflict {
            unify::Conflict::Clash(s, t) => Conflict::Clash(self.term(s), self.term(t)),
            unify::Conflict::Cycle(x) => Conflict::Cycle(self.variable(x)),
        }
    }
}
