//! Each occurrence of a name with its meaning, and the check that they all agree.

use alloc::{string::String, vec::Vec};
use core::ops::Range;

use hashbrown::HashMap;

use super::convention::is_textbook_variable;
use super::scope::{Meaning, Scope};
use crate::diagnostics::reading::Convention;
use crate::diagnostics::reason::{Fault, Reason, Role};
use crate::syntax::grammar::tree::{Form, Node, Statement};
use crate::syntax::lex::index::{Index, Subscript, is_usual_counter};
use crate::syntax::lex::name;

/// One occurrence of a name.
#[derive(Debug)]
pub(crate) struct Use<'a> {
    pub(crate) node: &'a Node,
    pub(crate) meaning: Meaning,
    pub(crate) in_rule: bool,
    /// The letter that its rule counts with.
    pub(crate) counter: Option<char>,
}

impl Use<'_> {
    /// The name of its symbol.
    pub(crate) fn name(&self) -> &str {
        match &self.meaning {
            Meaning::Function(name) | Meaning::Unindexed(name) => name,
            _ => &self.node.name,
        }
    }

    pub(crate) fn role(&self) -> Role {
        self.meaning.role(self.node)
    }

    pub(crate) fn arity(&self) -> usize {
        self.node.arity.unwrap_or(0)
    }

    pub(crate) fn fault(&self, reason: Reason) -> Fault {
        Fault::new(self.node.span.clone(), reason)
    }

    /// An error that writing `meant` in this place mends.
    fn misspelt(&self, reason: Reason, meant: String) -> Fault {
        self.fault(reason).or_write(self.node.span.clone(), meant)
    }

    /// `name` with the first index that can stand here.
    pub(crate) fn with_index(&self, name: &str, bracketed: bool) -> String {
        Index { counter: self.counter, offset: 0 }.after(name, bracketed)
    }
}

/// An equation or a rule whose names all have a meaning.
#[derive(Debug)]
pub(crate) struct Resolved<'a> {
    /// The left side, if it is a rule.
    pub(crate) head: Option<&'a Node>,
    /// One term if it is a rule, and else two. Arguments come before their function.
    pub(crate) uses: Vec<Use<'a>>,
}

/// The equations and rules among `statements`. What is wrong with them goes to `errors`.
pub(crate) fn resolve<'a>(
    statements: &'a [Statement],
    scope: &Scope,
    errors: &mut Vec<Fault>,
) -> Vec<Resolved<'a>> {
    let is_whole = |it: &&Statement| matches!(it.form, Form::Equation(_) | Form::Rule(_));
    let results = statements.iter().filter(is_whole).map(|statement| resolve_one(statement, scope));
    let resolved: Vec<_> =
        results.filter_map(|it| it.map_err(|fault| errors.push(fault)).ok()).collect();

    check_names(statements, &resolved, scope, errors);
    errors.extend(reached_constants(statements, &resolved));
    resolved
}

/// A name has the role that its rule gives it, or else that of its first use.
fn check_names(
    statements: &[Statement],
    resolved: &[Resolved],
    scope: &Scope,
    errors: &mut Vec<Fault>,
) {
    let mut roles = HashMap::new();
    for head in statements.iter().filter_map(Statement::head) {
        if roles.insert(head.name.as_str(), (Role::Recursive, 0)).is_some() {
            errors
                .push(Fault::new(head.span.clone(), Reason::TwoRules { name: head.name.clone() }));
        }
    }
    let is_plain = is_plain(resolved);
    for used in in_order(resolved).into_iter().filter(|used| !name::is_quoted(used.name())) {
        let first = *roles.entry(used.name()).or_insert((used.role(), used.arity()));
        errors.extend(
            disagreement(used, first, scope, is_plain).or_else(|| wrong_brackets(used, scope)),
        );
    }
}

/// An error for each declared constant, such as `x_1`, that a rule would also make as a variable.
fn reached_constants(statements: &[Statement], resolved: &[Resolved]) -> Vec<Fault> {
    let mut starts = HashMap::new();
    for used in resolved.iter().flat_map(|statement| &statement.uses).filter(|used| used.in_rule) {
        if let Meaning::Indexed(Index { offset, .. }) = used.meaning {
            let start = starts.entry(used.name()).or_insert(offset);
            *start = offset.min(*start);
        }
    }
    let fault = |node: &Node| {
        let index = node.subscript.as_ref()?.index().ok()?;
        let (here, elsewhere) = (Role::Constant, Role::Variable);
        let reason = Reason::TwoRoles { name: node.full_name(), here, elsewhere, meant: None };
        (index.offset >= *starts.get(node.name.as_str())?)
            .then(|| Fault::new(node.span.clone(), reason))
    };
    let declarations = statements.iter().filter(|it| matches!(it.form, Form::Constants));
    declarations.flat_map(|statement| &statement.nodes).filter_map(fault).collect()
}

/// All uses, in the order of the text.
pub(crate) fn in_order<'r, 'a>(resolved: &'r [Resolved<'a>]) -> Vec<&'r Use<'a>> {
    let mut uses: Vec<_> = resolved.iter().flat_map(|statement| &statement.uses).collect();
    uses.sort_by_key(|used| used.node.span.start);
    uses
}

/// Whether there is no rule and no index.
fn is_plain(resolved: &[Resolved]) -> bool {
    let has_index =
        |statement: &Resolved| statement.uses.iter().any(|it| it.meaning.index().is_some());
    !resolved.iter().any(|statement| statement.head.is_some() || has_index(statement))
}

fn resolve_one<'a>(statement: &'a Statement, scope: &Scope) -> Result<Resolved<'a>, Fault> {
    let head = statement.head();
    let in_rule = head.is_some();
    let used =
        |node| Ok(Use { node, meaning: scope.meaning(node, in_rule)?, in_rule, counter: None });
    let mut uses = statement.nodes.iter().map(used).collect::<Result<Vec<_>, Fault>>()?;
    if let Form::Equation(sign) = &statement.form {
        check_equation(&uses, sign, scope)?;
        return Ok(Resolved { head, uses });
    }
    let own = head.and_then(|head| head.subscript.as_ref()).and_then(Subscript::letter);
    let counter = own.or_else(|| uses.iter().find_map(|used| used.meaning.index()?.counter));
    for used in &mut uses {
        used.counter = counter;
        check_in_rule(used)?;
    }
    Ok(Resolved { head, uses })
}

/// An equation has no counter, and does not have the form of a rule.
fn check_equation(uses: &[Use], sign: &Range<usize>, scope: &Scope) -> Result<(), Fault> {
    let (first, rest) = (&uses[0], &uses[1..]);
    let is_head = first.node.span.start < sign.start
        && rest.len() > 1
        && rest.iter().all(|used| used.node.span.start > sign.start)
        && !scope.is_recursive(first.name());
    let calls_itself = || {
        let is_call = |used: &Use| used.meaning.index().is_some() && used.name() == first.name();
        first.role() == Role::Constant
            && first.name().starts_with(char::is_uppercase)
            && rest.iter().any(is_call)
    };
    let rule =
        || Err(Fault::new(sign.clone(), Reason::RuleAsEquation).or_write(sign.clone(), "<=="));
    match first.meaning.index() {
        Some(Index { counter: Some(_), offset: 0 }) if is_head => return rule(),
        Some(Index { counter: Some(_), .. }) if is_head => {
            return Err(first.fault(Reason::CountsDown));
        }
        None if is_head && calls_itself() => return rule(),
        _ => {}
    }
    match uses.iter().find_map(|used| Some((used, used.meaning.index()?.counter?))) {
        Some((used, letter)) if is_usual_counter(letter) => {
            Err(used.fault(Reason::CounterInEquation))
        }
        Some((used, _)) => Err(used.fault(Reason::NotAnIndex)),
        None => Ok(()),
    }
}

/// In a rule every variable has an index, and either all have the same counter or none has one.
fn check_in_rule(used: &Use) -> Result<(), Fault> {
    match (used.meaning.index(), used.counter) {
        (Some(index), Some(counter)) if index.counter != used.counter => {
            let counted = Index { counter: used.counter, ..index };
            let meant = counted.after(used.name(), used.node.is_bracketed());
            if index.counter.is_none() && used.role() == Role::Variable {
                return Err(used.fault(Reason::FixedIndex { name: used.node.full_name(), meant }));
            }
            Err(used.misspelt(Reason::MixedCounters { counter, meant: meant.clone() }, meant))
        }
        (None, _) if used.role() == Role::Variable => {
            Err(used.fault(Reason::UnindexedInRule { name: used.name().into() }))
        }
        _ => Ok(()),
    }
}

/// The error, if `used` does not agree with the role and arity that its name had `first`.
fn disagreement(used: &Use, first: (Role, usize), scope: &Scope, is_plain: bool) -> Option<Fault> {
    use Role::{Constant, Function, Recursive, Variable};
    let name = || String::from(used.name());
    let (here, (elsewhere, before)) = (used.role(), first);
    let meant = match (elsewhere, here) {
        (Constant | Function, Constant | Function) if before == used.arity() || is_plain => {
            return None;
        }
        (Constant | Function, Constant | Function) => {
            return Some(used.fault(Reason::TwoArities {
                name: name(),
                here: used.arity(),
                before,
            }));
        }
        _ if here == elsewhere => return None,
        (Recursive, Constant) if !scope.has_indices() && is_textbook_variable(used.name()) => {
            let head = scope.head(used.name())?;
            return Some(Fault::new(head.span.clone(), Reason::Substitution { name: name() }));
        }
        (Recursive, Constant) => Some(used.with_index(used.name(), false)),
        (Variable, Constant) if scope.convention.is_none() => {
            Some(used.with_index(used.name(), scope.has_brackets))
        }
        _ => None,
    };
    let meant = meant.filter(|_| used.node.arity.is_none());
    let reason = Reason::TwoRoles { name: name(), here, elsewhere, meant: meant.clone() };
    Some(match meant {
        Some(meant) => used.misspelt(reason, meant),
        None => used.fault(reason),
    })
}

/// Where some variables have square brackets, exactly the ordinary ones must.
fn wrong_brackets(used: &Use, scope: &Scope) -> Option<Fault> {
    let name = used.name();
    let is_checked = scope.has_brackets && scope.convention != Some(Convention::Declared);
    match (&used.meaning, used.node.is_bracketed()) {
        (Meaning::Recursive(index), true) => {
            let meant = index.after(name, false);
            let reason = Reason::BracketedRecursive { name: name.into(), meant: meant.clone() };
            Some(used.misspelt(reason, meant))
        }
        (Meaning::Indexed(index), false) if is_checked => {
            let meant = index.after(name, true);
            let reason = Reason::MissingRule { name: name.into(), meant: meant.clone() };
            Some(used.misspelt(reason, meant))
        }
        _ => None,
    }
}
