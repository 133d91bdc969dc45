//! A failure that rests on names that were read as constants, and look like variables.

use alloc::{string::String, vec::Vec};

use crate::arena::term::IndexSet;
use crate::arena::unify::unify;
use crate::data::words::is_base;
use crate::diagnostics::reading::Convention;
use crate::diagnostics::reason::{Fault, Reason, Role};
use crate::problem::Problem;
use crate::syntax::lex::macros;
use crate::syntax::names::build;
use crate::syntax::names::convention::{is_letter, is_type_variable};
use crate::syntax::names::scope::{Meaning, Scope};
use crate::syntax::names::uses::{Resolved, Use};

/// The warning, if `problem` fails, and would not with those names as its variables too.
pub(crate) fn find(
    problem: &Problem,
    resolved: &[Resolved],
    uses: &[&Use],
    scope: &Scope,
) -> Option<Fault> {
    if matches!(scope.convention, Convention::Declared | Convention::Indices) {
        return None;
    }
    let first_letter = first_doubtful_letter(uses);
    let is_doubtful = |used: &Use| {
        let name = used.name();
        let is_greek = macros::letter_of(name.trim_end_matches(char::is_numeric)).is_some();
        let is_type_of = scope.is_typed && name.len() == 2 && name.starts_with(['t', 'T']);
        let is_like =
            is_greek || is_type_of || is_letter(name, |c| (first_letter..='z').contains(&c));
        is_like
            && used.node.arity.is_none()
            && used.role() == Role::Constant
            && !scope.is_declared_constant(name)
    };
    let first = uses.iter().find(|used| is_doubtful(used))?;
    unify(&problem.terms, &problem.equations).err()?;

    let freed = |used: &Use<'_>| match is_doubtful(used) {
        true => Meaning::Unindexed(used.name().into()),
        false => used.meaning.clone(),
    };
    let other: Vec<_> = resolved.iter().map(|statement| statement.with_meanings(freed)).collect();
    let other = build::problem(&other, uses, scope);
    unify(&other.terms, &other.equations).ok()?;

    let variables = uses.iter().filter(|used| used.role() == Role::Variable || is_doubtful(used));
    let names: IndexSet<String> = variables.map(|used| used.name().into()).collect();
    let fault = first.fault(Reason::LooksLikeVariable { name: first.name().into() });
    Some(fault.or_declare("variables", &Vec::from_iter(names)))
}

/// The first letters are the usual constants: up to `e` beside variables, and up to `c` beside
/// functions like `f`. Beside types, none is.
fn first_doubtful_letter(uses: &[&Use]) -> char {
    let mut functions = uses.iter().filter(|used| used.role() == Role::Function);
    if uses.iter().any(|used| is_base(used.name())) {
        'a'
    } else if uses.iter().any(|used| used.role() == Role::Variable) {
        'f'
    } else if functions.all(|used| is_type_variable(used.name())) {
        'd'
    } else {
        'a'
    }
}
