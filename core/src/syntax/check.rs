//! What takes the whole file to judge: that every name has one role, one arity and one rule.

use alloc::{format, string::String, vec, vec::Vec};

use super::diagnostic::locate;
use super::parser::{Parsed, Role, Use};
use super::{Diagnostic, Errors};
use crate::Problem;
use crate::order::sort;
use crate::schema::Schema;
use crate::term::Terms;

pub(super) fn problem(
    text: &str,
    terms: Terms,
    mut parsed: Parsed,
    mut errors: Vec<Diagnostic>,
) -> Result<Problem, Errors> {
    if errors.is_empty() && parsed.equations.is_empty() {
        let empty = parsed.rules.is_empty();
        let message = if empty { "the problem is empty" } else { "the problem has no equation" };
        errors.push(Diagnostic::new(0..0, message, "add an equation, such as `f(X[0]) =?= f(a)`"));
    }

    // A name means what its rule says, or else what its first use says.
    sort(&mut parsed.uses, |used| {
        [u64::from(!matches!(used.role, Role::RuleHead)), used.span.start as u64, 0]
    });
    let has_brackets =
        parsed.uses.iter().any(|u| matches!(u.role, Role::Variable(i) if i.bracketed));
    let mut meanings = vec![None; terms.symbol_count()];
    let mut warnings = Vec::new();
    for used in &parsed.uses {
        let name = terms.name(used.symbol);
        let meaning = &mut meanings[used.symbol.number()];
        let fault = match (*meaning, used.role) {
            (None | Some(Role::Variable(_)), Role::Variable(index)) => {
                (has_brackets && !index.bracketed).then(|| forgotten_rule(name, index.offset))
            }
            (Some(meaning), role) => disagreement(name, meaning, role),
            (None, _) => {
                warnings.extend(constant_like_a_variable(name, used));
                None
            }
        };
        meaning.get_or_insert(used.role);
        errors.extend(fault.map(|(message, fix)| Diagnostic::new(used.span.clone(), message, fix)));
    }

    if !errors.is_empty() {
        return Err(Errors::new(text, errors));
    }
    Ok(Problem {
        schema: Schema::new(&terms, &parsed.rules),
        equations: parsed.equations,
        warnings: locate(text, warnings),
        terms,
    })
}

fn forgotten_rule(name: &str, index: u64) -> (String, String) {
    (
        format!("`{name}` is written as a recursive variable but has no rule"),
        format!("add a rule `{name} <== …`, or write `{name}[{index}]` for an ordinary variable"),
    )
}

/// The message and the fix, if a name that means `meaning` cannot also play `role`.
fn disagreement(name: &str, meaning: Role, role: Role) -> Option<(String, String)> {
    let rename = || String::from("rename one of the two");
    Some(match (meaning, role) {
        (Role::RuleHead, Role::RuleHead) => {
            (format!("`{name}` has two rules"), "remove one, or rename its symbol".into())
        }
        (Role::RuleHead, Role::Variable(index)) if !index.bracketed => return None,
        (Role::RuleHead, Role::Variable(index)) => (
            format!("`{name}` has a rule, but square brackets mark an ordinary variable"),
            format!("write `{name}_{}`, or rename this variable", index.offset),
        ),
        (Role::Function { arity: first }, Role::Function { arity }) if first == arity => {
            return None;
        }
        (Role::Function { arity: first }, Role::Function { arity }) => (
            format!("`{name}` has {} here but {} before", arguments(arity), arguments(first)),
            "give it the same number of arguments everywhere, or rename one of the two".into(),
        ),
        _ => (
            format!("`{name}` is {} here but {} elsewhere", describe(role), describe(meaning)),
            match (meaning, role) {
                (Role::RuleHead, Role::Function { arity: 0 }) => format!("write `{name}_0`"),
                (_, Role::Function { arity: 0 }) => format!("write `{name}[0]`, or {}", rename()),
                _ => rename(),
            },
        ),
    })
}

fn constant_like_a_variable(name: &str, used: &Use) -> Option<Diagnostic> {
    let is_constant = matches!(used.role, Role::Function { arity: 0 });
    (is_constant && name.starts_with(char::is_uppercase)).then(|| {
        let message = format!("`{name}` has no index, so it is a constant");
        Diagnostic::new(used.span.clone(), message, format!("write `{name}[0]` for a variable"))
    })
}

fn arguments(count: usize) -> String {
    format!("{count} argument{}", if count == 1 { "" } else { "s" })
}

fn describe(role: Role) -> &'static str {
    match role {
        Role::Function { arity: 0 } => "a constant",
        Role::Function { .. } => "a function",
        Role::Variable(_) => "a variable",
        Role::RuleHead => "a recursive variable",
    }
}
