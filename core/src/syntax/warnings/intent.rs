//! Warnings: statements that the writer probably did not mean as equations to solve together.

use alloc::{string::String, vec::Vec};

use crate::diagnostics::reason::{Fault, Reason, Role};
use crate::syntax::lex::index::Index;
use crate::syntax::lex::token::{Token, TokenKind};
use crate::syntax::names::convention::{is_letter, may_be_variable};
use crate::syntax::names::scope::Meaning;
use crate::syntax::names::uses::{Resolved, Use};

/// An equation between one of the first recursive variables and a term without variables.
pub(crate) fn base_case(statement: &Resolved) -> Option<Fault> {
    let uses = Some(&statement.uses).filter(|_| statement.head.is_none())?;
    let is_base = |start: &Use, term: &[Use]| {
        matches!(start.meaning, Meaning::Recursive(Index { offset: 0 | 1, .. }))
            && term.iter().all(|used| matches!(used.meaning, Meaning::Function(_)))
            && !term.iter().any(|used| used.arity() == 0 && may_be_variable(used.name()))
            && is_one_term(term)
    };
    let mut sides = uses.split_first().into_iter().chain(uses.split_last());
    let (start, _) = sides.find(|(start, term)| is_base(start, term))?;
    Some(start.fault(Reason::BaseCase { name: start.node.full_name() }))
}

/// The `l_{i+1}` in a rule for `L` that calls nothing.
pub(crate) fn near_call(rule: &Resolved) -> Option<Fault> {
    let head = rule.head.filter(|_| rule.uses.iter().all(|it| it.role() != Role::Recursive))?;
    let is_near =
        |used: &&Use| used.name().eq_ignore_ascii_case(&head.name) && !used.node.is_bracketed();
    let used = rule.uses.iter().filter(is_near).find(|used| used.role() == Role::Variable)?;
    let meant = used.meaning.index()?.after(&head.name, false);
    let fault = used.fault(Reason::NearCall { name: used.name().into(), meant: meant.clone() });
    Some(fault.or_write(used.node.span.clone(), meant))
}

/// The names in a problem like `s = f(x,a); t = f(b,y)`, which is how exercises give two terms.
pub(crate) fn named_terms<'r, 'a>(resolved: &'r [Resolved<'a>]) -> Option<[&'r Use<'a>; 2]> {
    let [first, second] = resolved else { return None };
    let naming = |statement: &'r Resolved<'a>| {
        let (name, term) = statement.uses.split_first().filter(|_| statement.head.is_none())?;
        let root = term.last().filter(|root| root.arity() > 0 && is_one_term(term))?;
        let full_name = name.node.full_name();
        let uses = first.uses.iter().chain(&second.uses);
        let is_fresh = uses.filter(|used| used.node.full_name() == full_name).count() == 1;
        let is_usual = is_letter(&full_name, |c| "stelrSTELAB".contains(c));
        (is_fresh && is_usual && !name.node.is_bracketed()).then_some((name, root))
    };
    let ((one, root), (other, other_root)) = (naming(first)?, naming(second)?);
    (root.name() == other_root.name()).then_some([one, other])
}

pub(crate) fn not_unified(names: [&Use; 2]) -> Fault {
    let [first, second]: [String; 2] = names.map(|used| used.node.full_name());
    names[0].fault(Reason::NamedTerms { first, second })
}

/// Whether `uses` make up one whole term.
fn is_one_term(uses: &[Use]) -> bool {
    let terms =
        uses.iter().try_fold(0, |terms: usize, used| Some(terms.checked_sub(used.arity())? + 1));
    terms == Some(1)
}

pub(crate) fn has_prompt(tokens: &[Token]) -> bool {
    tokens.iter().any(|token| token.kind == TokenKind::Prompt)
}

/// What Prolog would answer differently, in a text that begins or ends like a query.
pub(crate) fn prolog_queries(text: &str, tokens: &[Token]) -> Vec<Fault> {
    let mut prompts = tokens.iter().filter(|token| token.kind == TokenKind::Prompt);
    if prompts.next().is_none() && !text.trim_end().ends_with('.') {
        return Vec::new();
    }
    let second = prompts.next().map(|it| Fault::new(it.span.clone(), Reason::SeveralQueries));
    let differs = |token: &Token| {
        let (reason, meant) = match token.spelling(text) {
            "==" => (Reason::Identity, "="),
            ";" => (Reason::Disjunction, ","),
            _ => return None,
        };
        Some(Fault::new(token.span.clone(), reason).or_write(token.span.clone(), meant))
    };
    second.into_iter().chain(tokens.iter().filter_map(differs)).collect()
}
