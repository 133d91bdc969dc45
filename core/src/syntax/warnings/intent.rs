//! Statements that the writer probably did not mean as equations to solve together.

use alloc::{string::String, vec::Vec};
use core::ops::Range;

use hashbrown::{HashMap, HashSet};

use crate::data::shape::{CONS, LIST_TYPE, TUPLE};
use crate::diagnostics::reading::Convention;
use crate::diagnostics::reason::{Action, Fault, Reason, Remedy, Role};
use crate::syntax::grammar::layout::Layout;
use crate::syntax::grammar::tree::{Form, Node, Statement};
use crate::syntax::lex::token::TokenKind::{Prompt, SetOpen};
use crate::syntax::limits::MAX_WARNINGS;
use crate::syntax::names::convention::is_letter;
use crate::syntax::names::scope::Scope;
use crate::syntax::names::uses::{Resolved, Use};

pub(crate) fn find(layout: &Layout, resolved: &[Resolved], scope: &Scope) -> Vec<Fault> {
    let mut warnings = Vec::from_iter(definitions(resolved));
    warnings.extend(resolved.iter().find_map(|it| pairs(layout, it)).filter(|_| !scope.is_typed));
    warnings.extend(bullet(layout));
    let uses = || resolved.iter().flat_map(|it| &it.uses);
    warnings.extend(two_lists(uses()).filter(|_| !scope.is_typed));
    warnings.extend(two_lengths(uses()).filter(|_| scope.convention == Convention::Prolog));
    if scope.convention == Convention::Prolog || layout.has(Prompt) {
        warnings.extend(prolog_queries(layout).into_iter().take(MAX_WARNINGS));
    }
    warnings
}

/// Equations like `s = f(x,a); t = f(b,y)`, which is how exercises give their terms.
pub(crate) fn named_terms(layout: &Layout, statements: &[Statement]) -> Option<Fault> {
    let statements = statements.iter().filter(|it| !it.is_declaration());
    let namings = statements.map(|it| match (&it.form, it.sides()?) {
        (Form::Equation { sign, .. }, ([name], term)) if name.arity.is_none() => {
            Some((name, sign, term))
        }
        _ => None,
    });
    let namings: Vec<_> = namings.collect::<Option<_>>()?;
    let names: HashSet<_> = namings.iter().map(|(name, ..)| name.full_name()).collect();
    let [(first, ..), (second, ..), ..] = namings[..] else { return None };
    let are_alike = matches!(&namings[..], [(u, _, [.., s]), (v, _, [.., t])]
        if [&u.name, &v.name] == ["u", "v"] && s.name == t.name);
    let is_named = names.len() == namings.len()
        && !layout.has(Prompt)
        && (are_alike || namings.iter().all(|(name, ..)| is_name_of_term(name, first)))
        && namings.iter().any(|(.., term)| term.len() > 1)
        && namings.iter().flat_map(|it| it.2).all(|node| !names.contains(&node.full_name()));
    if !is_named {
        return None;
    }
    let (text, mut replacement, mut done) = (layout.text, String::new(), first.span.start);
    for (name, sign, _) in &namings {
        replacement += &text[done..name.span.start];
        done = text.len() - text[sign.end..].trim_start().len();
    }
    let remedy = Remedy { span: first.span.start..done, replacement, action: Action::UnifyTerms };
    let reason = Reason::NamedTerms { first: first.full_name(), second: second.full_name() };
    Some(Fault::new(first.span.clone(), reason).or([remedy]))
}

/// Whether `node` is like `t`, `lhs` or `Φ2` beside the name `first`, and not like `x1` or `Pet`.
fn is_name_of_term(node: &Node, first: &Node) -> bool {
    let stem =
        |node: &Node| node.name.trim_end_matches(|c: char| !c.is_alphabetic()).to_lowercase();
    let is_word = node.name.starts_with(char::is_lowercase) && stem(node).chars().count() > 2;
    let is_variable = is_letter(&node.name, |c| matches!(c, 'u'..='z' | 'U'..='Z' | 'α'..='δ'));
    !node.is_bracketed()
        && node.name.starts_with(char::is_alphabetic)
        && (is_letter(&node.name, |c| "stelrSTELRABFGPQφψϕΦΨστρ".contains(c))
            || is_word
            || (!is_variable
                && stem(node) == stem(first)
                && stem(node) != node.full_name().to_lowercase()))
}

/// Two or more cases of one function, as in `add(0,y) = y; add(s(x),y) = s(add(x,y))`.
fn definitions(resolved: &[Resolved]) -> Option<Fault> {
    let mut cases = HashMap::new();
    for case in resolved {
        let Some(([patterns @ .., function], right @ [.., value])) = case.sides() else { continue };
        let is_variable = |used: &&Use| used.role() == Role::Variable;
        if patterns.iter().all(|used| is_variable(&used)) {
            continue;
        }
        let bound: HashSet<_> = patterns.iter().filter(is_variable).map(Use::name).collect();
        if !right.iter().filter(is_variable).all(|used| bound.contains(used.name())) {
            continue;
        }
        let (first, count, differs) =
            cases.entry(function.name()).or_insert((&case.statement.span, 0, false));
        *count += 1;
        *differs |= value.name() != function.name();
        if *count > 1 && *differs {
            return Some(Fault::new(
                Range::clone(first),
                Reason::Definitions { name: function.name().into() },
            ));
        }
    }
    None
}

/// `{(s,t), (u,v)}`, which some books write for `{s = t, u = v}`.
fn pairs(layout: &Layout, Resolved { statement, .. }: &Resolved) -> Option<Fault> {
    let Form::Terms(_) = statement.form else { return None };
    let mut roots = Vec::new();
    for node in &statement.nodes {
        roots.truncate(roots.len() - node.arity.unwrap_or(0));
        roots.push(node);
    }
    let are_pairs = roots.iter().all(|root| root.name == TUPLE && root.arity == Some(2));
    (are_pairs && layout.has(SetOpen)).then(|| Fault::new(statement.span.clone(), Reason::Pairs))
}

/// `x :: y` beside `[1,2]`, which ML would take for the same kind of list.
fn two_lists<'a>(mut uses: impl Iterator<Item = &'a Use<'a>> + Clone) -> Option<Fault> {
    let cons = uses.clone().find(|used| used.name() == "::")?;
    uses.any(|used| [CONS, LIST_TYPE].contains(&used.name())).then(|| cons.fault(Reason::TwoLists))
}

/// `(a,b,c)` beside `(X,Y)`, which Prolog would unify.
fn two_lengths<'a>(uses: impl Iterator<Item = &'a Use<'a>>) -> Option<Fault> {
    let mut tuples = uses.filter(|used| used.name() == TUPLE);
    let length = tuples.next()?.arity();
    Some(tuples.find(|used| used.arity() != length)?.fault(Reason::FlatTuples))
}

/// The dash of `- x = y - z`, if it is the only bullet.
fn bullet(layout: &Layout) -> Option<Fault> {
    let labels: Vec<_> = layout.clauses.iter().filter_map(|it| it.label.clone()).collect();
    let [label] = &labels[..] else { return None };
    let is_sum = |name| name == "+" || name == "-";
    let mut signs =
        layout.lexemes.iter().filter(|it| it.operator().is_some_and(|it| is_sum(it.name)));
    let dash = signs.find(|it| it.span.end == label.end)?;
    signs.next().map(|_| Fault::new(dash.span.clone(), Reason::Bullet))
}

/// What Prolog would answer differently, in a text that begins or ends like a query.
fn prolog_queries(layout: &Layout) -> Vec<Fault> {
    let mut prompts = layout.lexemes.iter().filter(|it| it.kind == Prompt);
    if prompts.next().is_none() && !layout.text.trim_end().ends_with('.') {
        return Vec::new();
    }
    let second = prompts.next().map(|it| Fault::new(it.span.clone(), Reason::SeveralQueries));
    let differences = layout.lexemes.iter().filter_map(|it| {
        let (reason, meant) = match it.text {
            "==" => (Reason::Identity, "="),
            ";" => (Reason::Disjunction, ","),
            _ => return None,
        };
        Some(Fault::new(it.span.clone(), reason).or_write(it.span.clone(), meant))
    });
    second.into_iter().chain(differences).collect()
}
