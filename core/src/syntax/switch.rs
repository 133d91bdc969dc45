//! The edit that makes a constant of a variable, or a variable of a constant.

use alloc::{format, string::String, vec::Vec};

use super::lex::chars::is_line_break;
use super::lex::name;
use super::names::uses;
use super::read::Parsed;
use crate::arena::term::IndexSet;
use crate::diagnostics::diagnostic::Edit;
use crate::diagnostics::reason::{Action, Role};
use crate::problem::Problem;

/// The edit that switches `name` between variable and constant, and leaves every other name as it is.
///
/// It writes one `variables` line in the place of the text's declarations. There is none if `text`
/// has errors, rules or square indices, or if `name` cannot have the other role.
///
/// ```
/// let mut text = String::from("f(x,a) = f(b,c)");
/// let edit = schunif::switch_role(&text, "a").unwrap();
/// text.replace_range(edit.span, &edit.replacement);
/// assert_eq!(text, "variables x, a\nf(x,a) = f(b,c)");
/// ```
pub fn switch_role(text: &str, name: &str) -> Option<Edit> {
    let parsed = Parsed::within_limit(text).ok()?;
    let scope = parsed.scope();
    let mut errors = Vec::new();
    let resolved = uses::resolve(&parsed.statements, &scope, &mut errors);
    let mut leaves = uses::in_order(&resolved);
    leaves.retain(|used| used.node.arity.is_none() && used.name() != "_");
    let is_plain = !scope.has_brackets && scope.recursive().next().is_none();
    let is_used = leaves.iter().any(|used| used.node.full_name() == name);
    if !is_plain || !is_used || name::is_quoted(name) || name.starts_with(char::is_numeric) {
        return None;
    }
    let roles = leaves.iter().map(|used| (used.node.full_name(), used.role() == Role::Variable));
    let variables =
        roles.filter(|(it, is_variable)| *is_variable != (it == name)).map(|(it, _)| it);
    let variables = Vec::from_iter(variables.collect::<IndexSet<_>>()).join(", ");
    let keyword = if scope.is_typed { "type variables" } else { "variables" };
    let line = format!("{keyword} {}", if variables.is_empty() { "{}" } else { &variables });

    let mut declarations =
        parsed.statements.iter().filter(|it| it.is_declaration()).map(|it| &it.span);
    let (mut span, mut replacement) = match declarations.next() {
        Some(first) => (first.clone(), line.clone()),
        None => (0..0, format!("{line}\n")),
    };
    for later in declarations {
        let between = &text[span.end..later.start];
        replacement += between.strip_suffix(is_line_break).unwrap_or(between);
        span.end = later.end;
    }
    let edited: String = [&text[..span.start], &replacement, &text[span.end..]].concat();
    edited.parse::<Problem>().ok()?;
    Some(Edit { span, replacement, label: format!("{}", Action::Write(line)) })
}
