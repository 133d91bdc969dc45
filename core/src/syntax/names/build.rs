//! Statements whose names have their meanings, to the terms of a problem.

use alloc::{format, string::String, vec::Vec};

use hashbrown::{HashMap, HashSet};

use super::scope::{Meaning, Scope};
use super::uses::{Resolved, Use};
use crate::arena::schema::Schema;
use crate::arena::term::{IndexSet, Symbol, TermId, Terms, Var};
use crate::data::operator::Operator;
use crate::data::shape::{CONS, LIST_TYPE, NIL};
use crate::diagnostics::reading::{Convention, Reading};
use crate::diagnostics::reason::Role;
use crate::problem::Problem;
use crate::syntax::grammar::tree::Place;
use crate::syntax::lex::name;

/// The problem, as yet without its warnings and its reading. `uses` are in the order of the text.
pub(crate) fn problem(statements: &[Resolved], uses: &[&Use], scope: &Scope) -> Problem {
    let mut builder = Builder {
        scope,
        terms: Terms::default(),
        functions: HashMap::new(),
        spellings: spellings(uses, scope),
        taken: uses.iter().map(|used| used.name()).filter(|name| name.starts_with('_')).collect(),
        anonymous: 0,
    };
    let (mut equations, mut rules) = (Vec::new(), Vec::new());
    for statement in statements {
        let head = statement.head.map(|head| builder.terms.symbol(&head.name));
        let terms = builder.terms_of(&statement.uses);
        match head {
            Some(head) => rules.push((head, terms[0])),
            None => equations.extend(terms.array_windows().map(|&[left, right]| (left, right))),
        }
    }
    let schema = Schema::new(&builder.terms, &rules);
    Problem { terms: builder.terms, equations, schema, warnings: Vec::new(), reading: None }
}

/// How the names were read. Where the indices decide, only operators need a word.
pub(crate) fn reading(uses: &[&Use], scope: &Scope) -> Option<Reading> {
    let names = |is_listed: &dyn Fn(&Use) -> bool| -> Vec<_> {
        let names = uses.iter().filter(|used| is_listed(used)).map(|used| match used.meaning {
            Meaning::Indexed(_) => format!("{}_i", used.name()),
            _ => String::from(used.name()),
        });
        names.collect::<IndexSet<_>>().into_iter().collect()
    };
    let with_role = |role| names(&|used| used.role() == role && !used.node.is_symbol());
    let is_of_types = |it: &Operator| it.is_arrow() || (scope.is_typed && it.is_cross());
    let operators = names(&|used| Operator::named(used.name()).is_some_and(|it| !is_of_types(it)));
    (scope.convention != Convention::Indices || !operators.is_empty()).then(|| Reading {
        convention: scope.convention,
        variables: with_role(Role::Variable),
        constants: with_role(Role::Constant),
        operators,
    })
}

/// What tells one function from another, beside its arity.
fn identity(name: &str, is_typed: bool) -> &str {
    let name = name::identity(name.trim_matches(' '));
    match Operator::named(name) {
        Some(operator) if operator.is_arrow() => "->",
        Some(operator) if operator.is_cross() && is_typed => "*",
        _ => name,
    }
}

/// One function is printed in one way: as its problem has it, or as it first stands without brackets.
/// An atom that is quoted anywhere is so with every arity, since it may need that.
fn spellings<'a>(uses: &[&'a Use], scope: &Scope<'a>) -> HashMap<(&'a str, Option<usize>), String> {
    let given = scope.given.iter().map(|it| (it.name(), Some(it.args().len()), it.name().into()));
    let written = uses.iter().filter_map(|used| {
        let (name, arity) = (used.name(), used.node.arity);
        match used.node.place {
            Place::Usual => name::is_quoted(name).then(|| (name, None, name.into())),
            Place::Before => Some((name, arity, format!("{name} "))),
            Place::After => Some((name, arity, format!(" {name}"))),
            Place::Symbol => Operator::named(name).map(|_| (name, arity, name.into())),
        }
    });
    let mut spellings = HashMap::new();
    for (name, arity, spelling) in given.chain(written) {
        spellings.entry((identity(name, scope.is_typed), arity)).or_insert(spelling);
    }
    spellings
}

struct Builder<'a> {
    scope: &'a Scope<'a>,
    terms: Terms,
    /// The symbol for each identity and arity.
    functions: HashMap<(&'a str, usize), Symbol>,
    spellings: HashMap<(&'a str, Option<usize>), String>,
    /// The names that an anonymous variable cannot be given.
    taken: HashSet<&'a str>,
    /// The number of the last anonymous variable.
    anonymous: usize,
}

impl<'a> Builder<'a> {
    fn terms_of(&mut self, uses: &'a [Use]) -> Vec<TermId> {
        let mut stack = Vec::new();
        for used in uses {
            let (symbol, index) = match &used.meaning {
                Meaning::Function(name) if name == LIST_TYPE && !self.scope.is_typed => {
                    self.apply(NIL, 0, &mut stack);
                    self.apply(CONS, 2, &mut stack);
                    continue;
                }
                Meaning::Function(name) => {
                    self.apply(name, used.arity(), &mut stack);
                    continue;
                }
                Meaning::Unindexed(name) => (self.terms.unindexed_symbol(name), 0),
                Meaning::Anonymous => (self.anonymous(), 0),
                Meaning::Indexed(index) | Meaning::Recursive(index) => {
                    (self.terms.symbol(used.name()), index.offset)
                }
            };
            stack.push(self.terms.var(Var { symbol, index }));
        }
        stack
    }

    /// Puts the function `name` over the last `arity` terms of `stack`.
    fn apply(&mut self, name: &'a str, arity: usize, stack: &mut Vec<TermId>) {
        let identity = identity(name, self.scope.is_typed);
        let symbol = *self.functions.entry((identity, arity)).or_insert_with(|| {
            let spelling =
                [Some(arity), None].into_iter().find_map(|it| self.spellings.get(&(identity, it)));
            self.terms.new_symbol(spelling.map_or(name, String::as_str))
        });
        let args = stack.split_off(stack.len() - arity);
        stack.push(self.terms.app(symbol, args));
    }

    /// Anonymous variables are called `_1`, `_2` and so on, so that results can tell them apart.
    fn anonymous(&mut self) -> Symbol {
        loop {
            self.anonymous += 1;
            let name = format!("_{}", self.anonymous);
            if !self.taken.contains(name.as_str()) && !self.scope.is_declared_variable(&name) {
                return self.terms.anonymous_symbol(&name);
            }
        }
    }
}
