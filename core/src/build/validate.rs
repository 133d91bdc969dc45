//! Asks of equations and rules what the reader asks of a text, so that the solvers and the printers
//! may assume the same of every problem.

use alloc::string::ToString;

use hashbrown::{HashMap, HashSet};

use crate::data::shape::{CONS, Shape};
use crate::data::{Equation, InvalidProblem, Rule, Term, Variable};
use crate::problem::Problem;
use crate::syntax::lex::name;
use crate::syntax::limits::{MAX_INDEX, MAX_TEXT_BYTES};

/// What a name is used as.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Usage {
    /// The number of arguments is given only where all uses must agree on it.
    Function(Option<usize>),
    Plain,
    Ordinary,
    Recursive,
}

pub(crate) fn validate(equations: &[Equation], rules: &[Rule]) -> Result<(), InvalidProblem> {
    if equations.is_empty() {
        return Err(InvalidProblem::NoEquation);
    }
    let sides = equations.iter().flat_map(Equation::sides);
    let terms = sides.chain(rules.iter().map(|rule| &rule.body));
    if terms.clone().map(Term::size).fold(0, u64::saturating_add) > MAX_TEXT_BYTES as u64 {
        return Err(InvalidProblem::TooManySymbols);
    }
    let ruled = rule_names(rules)?;
    let mut sequences = ruled.clone();
    for variable in terms.clone().flat_map(Term::variables) {
        check_variable(variable, &ruled)?;
        sequences.extend(variable.index().map(|_| variable.name()));
    }

    let mut usages: HashMap<_, _> = ruled.iter().map(|&name| (name, Usage::Recursive)).collect();
    let mut spellings = HashMap::new();
    for term in terms.flat_map(Term::subterms) {
        let (text, usage) = (term.name(), usage(term, sequences.is_empty()));
        if !is_well_named(term) {
            return Err(InvalidProblem::NotAName(text.into()));
        }
        let is_confusable = match usage {
            Usage::Function(_) if term.shape() != Shape::Call => false,
            // A text takes `'tea'` for `tea`, and `x_1` for a member of the sequence `x`.
            Usage::Function(_) => *spellings.entry(name::identity(text)).or_insert(text) != text,
            Usage::Plain => name::subscripted(text).is_some_and(|it| sequences.contains(it.0)),
            Usage::Ordinary | Usage::Recursive => false,
        };
        let is_ruled = name::subscripted(text).is_some_and(|(stem, _)| ruled.contains(stem));
        if is_confusable || is_ruled || *usages.entry(text).or_insert(usage) != usage {
            return Err(InvalidProblem::TwoMeanings(text.into()));
        }
    }
    Ok(())
}

/// What operators, types and marked names mean depends on the rest of a text. So a problem that has
/// any is printed, and must be read back as itself.
pub(crate) fn validate_notation(problem: &Problem) -> Result<(), InvalidProblem> {
    let bodies = problem.rules().into_iter().map(|rule| rule.body);
    let all = Term::tuple(
        bodies.chain(problem.equations().into_iter().flat_map(|it| [it.left, it.right])),
    );
    let depends = |term: &&Term| {
        !matches!(term.shape(), Shape::Call | Shape::List) || name::has_mark(term.name())
    };
    match all.subterms().find(depends) {
        Some(term) if problem.to_string().parse().as_ref() != Ok(problem) => {
            Err(InvalidProblem::NotAName(term.name().into()))
        }
        _ => Ok(()),
    }
}

fn rule_names(rules: &[Rule]) -> Result<HashSet<&str>, InvalidProblem> {
    let mut names = HashSet::new();
    for Rule { name, body } in rules {
        if !is_sequence_name(name) {
            return Err(InvalidProblem::NotAName(name.clone()));
        }
        if !names.insert(&**name) {
            return Err(InvalidProblem::TwoRules(name.clone()));
        }
        if let Some(plain) = body.variables().find(|variable| variable.index().is_none()) {
            return Err(InvalidProblem::PlainInRule(plain.clone()));
        }
    }
    Ok(names)
}

fn check_variable(variable: &Variable, ruled: &HashSet<&str>) -> Result<(), InvalidProblem> {
    if variable.index() > Some(MAX_INDEX) {
        return Err(InvalidProblem::IndexTooLarge(variable.clone()));
    }
    if variable.is_recursive() && !ruled.contains(variable.name()) {
        return Err(InvalidProblem::NoRule(variable.clone()));
    }
    Ok(())
}

/// As in Prolog, a problem without indices may have both `g(a)` and `g(a,b)`.
fn usage(term: &Term, is_plain: bool) -> Usage {
    match term.as_variable() {
        None if is_plain || name::is_quoted(term.name()) || term.shape() != Shape::Call => {
            Usage::Function(None)
        }
        None => Usage::Function(Some(term.args().len())),
        Some(variable) if variable.is_recursive() => Usage::Recursive,
        Some(variable) if variable.index().is_some() => Usage::Ordinary,
        Some(_) => Usage::Plain,
    }
}

fn is_well_named(term: &Term) -> bool {
    match (term.as_variable().map(Variable::index), term.name()) {
        (None, CONS) => term.args().len() == 2,
        (None, text) if term.shape() == Shape::Call => name::can_be_typed(text),
        (None, _) => true,
        (Some(None), text) => name::can_be_typed(text) && !name::is_quoted(text),
        (Some(Some(_)), text) => is_sequence_name(text),
    }
}

fn is_sequence_name(text: &str) -> bool {
    name::can_be_typed(text) && name::takes_index(text)
}
