//! Each occurrence of a name with its meaning, and the check that they all agree.

use alloc::{string::String, vec::Vec};

use hashbrown::{HashMap, HashSet};

use super::convention::is_textbook_variable;
use super::scope::{Meaning, Scope};
use crate::diagnostics::reading::Convention;
use crate::diagnostics::reason::{Fault, Reason, Role};
use crate::syntax::grammar::tree::{Form, Node, Statement};
use crate::syntax::lex::index::{Index, Subscript, is_usual_counter};
use crate::syntax::lex::name;

/// With more rules than this, a misspelt name may go unrecognised.
const MOST_COMPARED: usize = 50;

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

/// A statement whose names all have a meaning. It is no declaration.
#[derive(Debug)]
pub(crate) struct Resolved<'a> {
    pub(crate) statement: &'a Statement,
    /// The left side, if it is a rule.
    pub(crate) head: Option<&'a Node>,
    /// One for each node of the statement.
    pub(crate) uses: Vec<Use<'a>>,
}

impl<'a> Resolved<'a> {
    /// `statement` with the meanings that `scope` gives its names.
    pub(crate) fn new(statement: &'a Statement, scope: &Scope) -> Result<Self, Fault> {
        let head = statement.head();
        let in_rule = head.is_some();
        let used =
            |node| Ok(Use { node, meaning: scope.meaning(node, in_rule)?, in_rule, counter: None });
        let uses = statement.nodes.iter().map(used).collect::<Result<_, Fault>>()?;
        Ok(Self { statement, head, uses })
    }

    pub(crate) fn with_meanings(&self, meaning: impl Fn(&Use) -> Meaning) -> Self {
        let uses = self.uses.iter().map(|used| Use { meaning: meaning(used), ..*used });
        Self { uses: uses.collect(), ..*self }
    }

    /// The two sides, if it is an equation.
    pub(crate) fn sides(&self) -> Option<(&[Use<'a>], &[Use<'a>])> {
        Some(self.uses.split_at(self.statement.sides()?.0.len()))
    }
}

/// The equations and rules among `statements`. What is wrong with them goes to `errors`.
pub(crate) fn resolve<'a>(
    statements: &'a [Statement],
    scope: &Scope,
    errors: &mut Vec<Fault>,
) -> Vec<Resolved<'a>> {
    // What fails and begins with a name may be the rule of that name. Its uses are then not at fault.
    let mut excused = HashSet::new();
    let mut resolved = Vec::new();
    for statement in statements.iter().filter(|it| !it.is_declaration()) {
        if !matches!(statement.form, Form::Broken(_)) {
            match checked(statement, scope) {
                Ok(statement) => {
                    resolved.push(statement);
                    continue;
                }
                Err(fault) => errors.push(fault),
            }
        }
        let first = statement.nodes.iter().find(|node| node.span.start == statement.span.start);
        excused.extend(first.map(|node| node.name.as_str()));
    }
    let uses = in_order(&resolved);
    check_names(statements, &uses, is_plain(&resolved), scope, &excused, errors);
    errors.extend(reached_constants(statements, &resolved));
    errors.extend(two_spellings(&uses));
    resolved
}

/// A name has the role that its rule gives it, or else that of its first use.
fn check_names(
    statements: &[Statement],
    uses: &[&Use],
    is_plain: bool,
    scope: &Scope,
    excused: &HashSet<&str>,
    errors: &mut Vec<Fault>,
) {
    let mut roles = HashMap::new();
    for head in statements.iter().filter_map(Statement::head) {
        if roles.insert(head.name.as_str(), (Role::Recursive, 0)).is_some() {
            errors
                .push(Fault::new(head.span.clone(), Reason::TwoRules { name: head.name.clone() }));
        }
    }
    let is_name = |used: &&Use| !used.node.is_symbol() && !name::is_quoted(used.name());
    for used in uses.iter().copied().filter(is_name) {
        let first = *roles.entry(used.name()).or_insert((used.role(), used.arity()));
        let brackets = || wrong_brackets(used, scope).filter(|_| !excused.contains(used.name()));
        errors.extend(disagreement(used, first, scope, is_plain).or_else(brackets));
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
        let index = node.subscript.as_ref().filter(|it| it.is_number())?.index().ok()?;
        let (here, elsewhere) = (Role::Constant, Role::Variable);
        let reason = Reason::TwoRoles { name: node.full_name(), here, elsewhere, meant: None };
        (index.offset >= *starts.get(node.name.as_str())?)
            .then(|| Fault::new(node.span.clone(), reason))
    };
    let declarations = statements.iter().filter(|it| matches!(it.form, Form::Constants));
    declarations.flat_map(|statement| &statement.nodes).filter_map(fault).collect()
}

/// An error for `a__1` beside `a_1`. Where the 1 is no index, they may be meant as two names.
fn two_spellings(uses: &[&Use]) -> Vec<Fault> {
    let mut spellings = HashMap::new();
    let uses = uses.iter().filter(|used| used.meaning.index().is_none());
    uses.filter_map(|used| {
        let underscores = used.node.subscript.as_ref()?.underscores;
        (*spellings.entry(used.name()).or_insert(underscores) != underscores)
            .then(|| used.fault(Reason::TwoSpellings { name: used.name().into() }))
    })
    .collect()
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

fn checked<'a>(statement: &'a Statement, scope: &Scope) -> Result<Resolved<'a>, Fault> {
    let mut resolved = Resolved::new(statement, scope)?;
    let Some(head) = resolved.head else {
        check_form(&resolved, scope)?;
        return check_counters(&resolved.uses).map(|()| resolved);
    };
    let own = head.subscript.as_ref().and_then(Subscript::letter);
    let counter =
        own.or_else(|| resolved.uses.iter().find_map(|used| used.meaning.index()?.counter));
    for used in &mut resolved.uses {
        used.counter = counter;
        check_in_rule(used)?;
    }
    Ok(resolved)
}

/// An equation does not have the form of a rule.
fn check_form(equation: &Resolved, scope: &Scope) -> Result<(), Fault> {
    let (Form::Equation { sign, .. }, Some(([first], [_, _, ..]))) =
        (&equation.statement.form, equation.sides())
    else {
        return Ok(());
    };
    let is_sequence = first.role() == Role::Constant
        && first.name().starts_with(char::is_uppercase)
        && scope.convention == Convention::Indices
        && scope.is_counted(first.name());
    let rule = || Fault::new(sign.clone(), Reason::RuleAsEquation).or_write(sign.clone(), "<==");
    match first.meaning.index() {
        _ if scope.is_recursive(first.name()) => Ok(()),
        Some(Index { counter: Some(_), offset: 0 }) => Err(rule()),
        Some(Index { counter: Some(_), .. }) => Err(first.fault(Reason::CountsDown)),
        None if is_sequence && equation.uses.iter().any(|it| it.meaning.index().is_some()) => {
            Err(rule())
        }
        _ => Ok(()),
    }
}

/// Only a rule has a counter.
fn check_counters(uses: &[Use]) -> Result<(), Fault> {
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
        (Variable, Constant) if scope.convention == Convention::Indices => {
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
    let is_checked = scope.has_brackets && scope.convention != Convention::Declared;
    match (&used.meaning, used.node.is_bracketed()) {
        (Meaning::Recursive(index), true) => {
            let meant = index.after(name, false);
            let reason = Reason::BracketedRecursive { name: name.into(), meant: meant.clone() };
            Some(used.misspelt(reason, meant))
        }
        (Meaning::Indexed(index), false) if is_checked => {
            let rules = scope.recursive().take(MOST_COMPARED);
            if let Some(rule) = rules.filter(|rule| name::is_near(name, rule)).min() {
                let meant = index.after(rule, false);
                let reason = Reason::MisspeltRule { name: name.into(), meant: meant.clone() };
                return Some(used.misspelt(reason, meant));
            }
            let meant = index.after(name, true);
            let reason = Reason::MissingRule { name: name.into(), meant: meant.clone() };
            Some(used.misspelt(reason, meant))
        }
        _ => None,
    }
}
