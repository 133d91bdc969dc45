//! A problem as it was drawn: what it looks like, and when two are the same.

use std::collections::BTreeSet;

use schunif::{Equation, Problem, Rule, Term, Variable};

/// The names of a finished problem, each list in the order in which they first appear.
pub(super) const PLAIN: [&str; 6] = ["x", "y", "z", "u", "v", "w"];
const ORDINARY: [&str; 3] = ["X", "Y", "Z"];
pub(super) const CONSTANTS: [&str; 3] = ["a", "b", "c"];

/// One or two equations, and their rules.
pub(super) struct Draft {
    pub(super) equations: Vec<Equation>,
    pub(super) rules: Vec<Rule>,
}

/// What can be told of a problem without working on it.
#[derive(PartialEq, Eq, PartialOrd, Ord)]
pub(super) struct Look {
    equations: usize,
    /// The index of each recursive variable in the equations.
    calls: Vec<u64>,
    /// The number of symbols. With fewer than two rules it is only to within three, since an exact
    /// match for each answer is too rare there.
    size: u64,
    /// The number of different constants, and of variables without an index.
    names: [usize; 2],
}

/// A symbol without its name: whether it is recursive, its number of arguments unless it is a
/// variable, where its name first stands, and its index.
type Token = (bool, Option<usize>, usize, Option<u64>);

/// What problems share if they differ only in names, in their order or in which side is the left.
#[derive(PartialEq, Eq, PartialOrd, Ord)]
pub(super) struct Essence(Vec<Token>);

impl Draft {
    pub(super) fn problem(&self) -> Option<Problem> {
        Problem::new(self.equations.clone(), self.rules.clone()).ok()
    }

    /// The number of its symbols.
    pub(super) fn size(&self) -> u64 {
        self.terms().map(Term::size).sum()
    }

    pub(super) fn look(&self) -> Look {
        let symbols = symbols(self.terms());
        let is_plain = |it: &Term| it.as_variable().is_some_and(|it| it.index().is_none());
        let sides = self.equations.iter().flat_map(Equation::sides);
        let calls = sides.flat_map(Term::variables).filter(|it| it.is_recursive());
        Look {
            equations: self.equations.len(),
            calls: calls.filter_map(Variable::index).collect(),
            size: self.size() / if self.rules.len() == 2 { 1 } else { 3 },
            names: [count_names(&symbols, is_constant), count_names(&symbols, is_plain)],
        }
    }

    /// The same problem, with names in alphabetical order and each sequence counted from 0.
    pub(super) fn tidied(&self) -> Self {
        let symbols = symbols(self.terms());
        let equations = self.equations.iter().map(|it| it.map(|side| tidied(side, &symbols)));
        let rules = self.rules.iter().map(|it| Rule::new(&*it.name, tidied(&it.body, &symbols)));
        Self { equations: equations.collect(), rules: rules.collect() }
    }

    /// The least of its spellings. The draft must be [tidied](Self::tidied).
    pub(super) fn essence(&self) -> Essence {
        let spellings = (0..1 << self.equations.len()).flat_map(|turned: u32| {
            let sides = self.equations.iter().enumerate().flat_map(|(at, it)| {
                if turned >> at & 1 == 0 { it.sides() } else { [&it.right, &it.left] }
            });
            [self.spelling(sides.clone()), self.spelling(sides.rev())]
        });
        Essence(spellings.min().unwrap_or_default())
    }

    /// `sides`, and then the rules in the order in which those call them.
    fn spelling<'a>(&'a self, sides: impl Iterator<Item = &'a Term>) -> Vec<Token> {
        let mut all = symbols(sides);
        let mut rules: Vec<_> = self.rules.iter().collect();
        rules.sort_by_key(|rule| all.iter().position(|it| it.name() == &*rule.name));
        all.extend(symbols(rules.into_iter().map(|it| &it.body)));
        let token = |symbol: &&Term| {
            let variable = symbol.as_variable();
            (
                variable.is_some_and(Variable::is_recursive),
                variable.is_none().then(|| symbol.args().len()),
                all.iter().take_while(|it| it.name() != symbol.name()).count(),
                variable.and_then(Variable::index),
            )
        };
        all.iter().map(token).collect()
    }

    fn terms(&self) -> impl Iterator<Item = &Term> {
        self.equations.iter().flat_map(Equation::sides).chain(self.rules.iter().map(|it| &it.body))
    }
}

/// Every subterm of `terms`, in the order in which their heads are written.
fn symbols<'a>(terms: impl Iterator<Item = &'a Term>) -> Vec<&'a Term> {
    fn visit<'a>(mut seen: Vec<&'a Term>, term: &'a Term) -> Vec<&'a Term> {
        seen.push(term);
        term.args().iter().fold(seen, visit)
    }
    terms.fold(Vec::new(), visit)
}

fn is_constant(term: &Term) -> bool {
    term.args().is_empty() && term.as_variable().is_none()
}

/// How many different names those of `symbols` have that are meant.
fn count_names(symbols: &[&Term], is_meant: fn(&Term) -> bool) -> usize {
    symbols.iter().filter(|it| is_meant(it)).map(|it| it.name()).collect::<BTreeSet<_>>().len()
}

/// `term` as it is written in the tidied problem that has these `symbols`.
fn tidied(term: &Term, symbols: &[&Term]) -> Term {
    let before = &symbols[..symbols.iter().take_while(|it| it.name() != term.name()).count()];
    match term.as_variable() {
        None if is_constant(term) => Term::constant(CONSTANTS[count_names(before, is_constant)]),
        None => Term::function(term.name(), term.args().iter().map(|it| tidied(it, symbols))),
        Some(variable) if variable.is_recursive() => term.clone(),
        Some(variable) => {
            let rank =
                count_names(before, |it| it.as_variable().is_some_and(|it| !it.is_recursive()));
            let sequence = symbols.iter().filter(|it| it.name() == term.name());
            let least = sequence.filter_map(|it| it.as_variable()?.index()).min();
            match variable.index().zip(least) {
                Some((index, least)) => Variable::ordinary(ORDINARY[rank], index - least).into(),
                None => Variable::plain(PLAIN[rank]).into(),
            }
        }
    }
}
