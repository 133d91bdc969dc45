//! Statements whose names have their meanings, to the terms of a problem.

use alloc::{format, string::String, vec::Vec};

use hashbrown::{HashMap, HashSet};

use super::scope::Meaning;
use super::uses::{Resolved, Use};
use crate::arena::schema::Schema;
use crate::arena::term::{IndexSet, Symbol, TermId, Terms, Var};
use crate::diagnostics::reading::{Convention, Reading};
use crate::diagnostics::reason::Role;
use crate::problem::Problem;
use crate::syntax::lex::name;

/// The problem, as yet without its warnings and its reading. `uses` are in the order of the text.
pub(crate) fn problem(statements: &[Resolved], uses: &[&Use]) -> Problem {
    let functions = uses.iter().filter(|used| matches!(used.meaning, Meaning::Function(_)));
    let quoted = functions.map(|used| used.name()).filter(|name| name::is_quoted(name));
    let mut builder = Builder {
        terms: Terms::default(),
        functions: HashMap::new(),
        spellings: quoted.map(|name| (name::identity(name), name)).collect(),
        taken: uses.iter().map(|used| used.name()).filter(|name| name.starts_with('_')).collect(),
        anonymous: 0,
    };
    let (mut equations, mut rules) = (Vec::new(), Vec::new());
    for statement in statements {
        let head = statement.head.map(|head| builder.terms.symbol(&head.name));
        match (head, &builder.terms_of(&statement.uses)[..]) {
            (Some(head), &[base]) => rules.push((head, base)),
            (None, &[left, right]) => equations.push((left, right)),
            _ => unreachable!("a rule has one term and an equation two"),
        }
    }
    let schema = Schema::new(&builder.terms, &rules);
    Problem { terms: builder.terms, equations, schema, warnings: Vec::new(), reading: None }
}

pub(crate) fn reading(convention: Convention, uses: &[&Use]) -> Reading {
    let names = |role| {
        let uses = uses.iter().filter(|used| used.role() == role && !used.node.span.is_empty());
        let names = uses.map(|used| match used.meaning {
            Meaning::Indexed(_) => format!("{}_i", used.name()),
            _ => String::from(used.name()),
        });
        names.collect::<IndexSet<_>>().into_iter().collect()
    };
    Reading { convention, variables: names(Role::Variable), constants: names(Role::Constant) }
}

struct Builder<'a> {
    terms: Terms,
    /// The symbol for each identity and arity.
    functions: HashMap<(&'a str, usize), Symbol>,
    /// An atom that is quoted anywhere is printed so everywhere, since it may need that.
    spellings: HashMap<&'a str, &'a str>,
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
                Meaning::Function(name) => {
                    let symbol = self.function(name, used.arity());
                    let args = stack.split_off(stack.len() - used.arity());
                    stack.push(self.terms.app(symbol, args));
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

    fn function(&mut self, name: &'a str, arity: usize) -> Symbol {
        let identity = name::identity(name);
        let spelling = self.spellings.get(identity).copied().unwrap_or(name);
        *self.functions.entry((identity, arity)).or_insert_with(|| self.terms.new_symbol(spelling))
    }

    /// Anonymous variables are called `_1`, `_2` and so on, so that results can tell them apart.
    fn anonymous(&mut self) -> Symbol {
        loop {
            self.anonymous += 1;
            let name = format!("_{}", self.anonymous);
            if !self.taken.contains(name.as_str()) {
                return self.terms.anonymous_symbol(&name);
            }
        }
    }
}
