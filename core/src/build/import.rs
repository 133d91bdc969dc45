//! From terms that stand on their own to a problem in the arena.

use alloc::{string::String, vec::Vec};

use hashbrown::HashMap;
use serde::de::Error;
use serde::{Deserialize, Deserializer};

use super::validate::{validate, validate_notation};
use crate::arena::schema::Schema;
use crate::arena::term::{Symbol, TermId, Terms, Var};
use crate::data::{Equation, InvalidProblem, Rule, Term};
use crate::problem::Problem;

impl Problem {
    /// The problem with these equations and rules.
    ///
    /// ```
    /// use schunif::{Equation, Problem, Rule, Term, Variable};
    ///
    /// let l = |index| Variable::recursive("L", index);
    /// let body = Term::function("f", [Term::constant("a"), l(1).into()]);
    /// let problem = Problem::new([Equation::new(l(0), l(1))], [Rule::new("L", body)])?;
    /// assert_eq!(problem, "L_0 =?= L_1; L <== f(a,L_1)".parse()?);
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    ///
    /// # Errors
    ///
    /// If there is no equation, a name is misused, or the problem is too large.
    pub fn new(
        equations: impl IntoIterator<Item = Equation>,
        rules: impl IntoIterator<Item = Rule>,
    ) -> Result<Self, InvalidProblem> {
        let (equations, rules) = (Vec::from_iter(equations), Vec::from_iter(rules));
        validate(&equations, &rules)?;

        let mut importer = Importer::default();
        let equations = equations.iter().map(|equation| importer.equation(equation)).collect();
        let bases: Vec<_> = rules.iter().map(|rule| importer.rule(rule)).collect();
        let (schema, terms) = (Schema::new(&importer.terms, &bases), importer.terms);
        let problem = Self { terms, equations, schema, warnings: Vec::new(), reading: None };
        validate_notation(&problem).map(|()| problem)
    }
}

impl<'de> Deserialize<'de> for Problem {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        let (equations, rules): (Vec<_>, Vec<_>) = Deserialize::deserialize(deserializer)?;
        Self::new(equations, rules).map_err(D::Error::custom)
    }
}

/// Copies terms into an arena.
#[derive(Default)]
struct Importer {
    terms: Terms,
    /// The symbol for each name and number of arguments.
    functions: HashMap<(String, usize), Symbol>,
}

impl Importer {
    fn equation(&mut self, Equation { left, right }: &Equation) -> (TermId, TermId) {
        (self.term(left), self.term(right))
    }

    fn rule(&mut self, Rule { name, body }: &Rule) -> (Symbol, TermId) {
        (self.terms.symbol(name), self.term(body))
    }

    fn term(&mut self, term: &Term) -> TermId {
        let Self { terms, functions } = self;
        term.bottom_up(|term, args| {
            let name = term.name();
            let Some(variable) = term.as_variable() else {
                let symbol = functions.entry((name.into(), args.len()));
                let symbol = *symbol.or_insert_with(|| terms.new_symbol(name));
                return terms.app(symbol, args);
            };
            let var = match variable.index() {
                Some(index) => Var { symbol: terms.symbol(name), index },
                None => Var { symbol: terms.unindexed_symbol(name), index: 0 },
            };
            terms.var(var)
        })
    }
}
