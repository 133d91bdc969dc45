//! Warnings that compare one problem of a list with the others.

use alloc::{string::String, vec::Vec};
use core::ops::Range;

use hashbrown::{HashMap, HashSet};

use crate::data::{Equation, Term};
use crate::diagnostics::reason::{Fault, Reason, Role};
use crate::problem::Problem;
use crate::syntax::lex::index::{index_text, is_number};
use crate::syntax::lex::lexer::tokens;
use crate::syntax::lex::name;
use crate::syntax::lex::token::Token;
use crate::syntax::lex::token::TokenKind::{Arrow, Index, Name};

/// The names that have a rule anywhere in `text`. After a name without a counter, `->` makes a type.
pub(super) fn ruled(text: &str) -> HashSet<String> {
    let tokens: Vec<_> = tokens(text).collect();
    let head = |at: usize| match &tokens[..=at] {
        [.., head @ Token { kind: Name, .. }, index @ Token { kind: Index, .. }, _] => {
            Some(head).filter(|_| !is_number(&index_text(&text[index.span.clone()])))
        }
        [.., head @ Token { kind: Name, .. }, arrow] => {
            Some(head).filter(|_| !["->", "→"].contains(&&text[arrow.span.clone()]))
        }
        _ => None,
    };
    let arrows = (0..tokens.len()).filter(|&at| tokens[at].kind == Arrow);
    arrows.filter_map(head).map(|it| name::of(&text[it.span.clone()])).collect()
}

/// A warning for the first `L_0` of `text`, if `L` is `ruled` in the list but not in this `problem`.
pub(super) fn rule_elsewhere(
    text: &str,
    problem: &Problem,
    ruled: &HashSet<String>,
) -> Option<Fault> {
    let rules = problem.rules();
    let own: HashSet<_> = rules.iter().map(|rule| &*rule.name).collect();
    if ruled.iter().all(|name| own.contains(&**name)) {
        return None;
    }
    Vec::from_iter(tokens(text)).array_windows().find_map(|[first, index]| {
        let is_subscripted = index.kind == Index && !text[index.span.clone()].starts_with('[');
        let name = is_subscripted.then(|| name::of(&text[first.span.clone()]))?;
        (ruled.contains(&name) && !own.contains(&*name))
            .then(|| Fault::new(first.span.start..index.span.end, Reason::RuleElsewhere { name }))
    })
}

/// What one problem of a table takes its names for. A base case may leave out what decides that.
#[derive(Clone, Debug, Default)]
pub(super) struct Roles(HashMap<String, Role>);

impl Roles {
    pub(super) fn of(problem: &Problem) -> Self {
        let equations = problem.equations();
        let terms = equations.iter().flat_map(Equation::sides).flat_map(Term::subterms);
        let role = |term: &Term| match term.as_variable() {
            Some(variable) => {
                variable.index().is_none().then(|| (term.name().into(), Role::Variable))
            }
            None => term.args().is_empty().then(|| (term.name().into(), Role::Constant)),
        };
        Self(terms.filter_map(role).collect())
    }

    /// A warning for the first name of `text` that has another role in its `problem`.
    pub(super) fn difference(&self, text: &str, problem: &Problem) -> Option<Fault> {
        let own = Self::of(problem).0;
        let differs =
            |name: &String| self.0.get(name).zip(own.get(name)).is_some_and(|(a, b)| a != b);
        own.keys().any(differs).then_some(())?;
        let named = |span: Range<usize>| {
            Some((name::of(&text[span.clone()]), span)).filter(|it| differs(&it.0))
        };
        let (name, span) = tokens(text).find_map(|it| named(it.span))?;
        Some(Fault::new(span, Reason::RoleChanges { here: own[&name], name }))
    }
}
