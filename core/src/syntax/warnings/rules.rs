//! Rules that do not do what they seem to be for.

use alloc::{string::String, vec::Vec};

use hashbrown::HashMap;

use crate::diagnostics::reason::{Fault, Reason, Role};
use crate::syntax::advice::subscripts;
use crate::syntax::grammar::tree::Node;
use crate::syntax::lex::index::Index;
use crate::syntax::lex::name;
use crate::syntax::limits::MAX_WARNINGS;
use crate::syntax::names::convention::may_be_variable;
use crate::syntax::names::scope::Meaning;
use crate::syntax::names::uses::{Resolved, Use};

/// The warnings. `uses` are in the order of the text.
pub(crate) fn find(resolved: &[Resolved], uses: &[&Use]) -> Vec<Fault> {
    let rules = || resolved.iter().filter_map(|it| Some((it.head?, it)));
    let mut unused: HashMap<_, _> = rules().map(|(head, it)| (head.name.as_str(), it)).collect();
    let mut reached: Vec<_> = resolved.iter().filter(|it| it.head.is_none()).collect();
    while let Some(statement) = reached.pop() {
        reached.extend(statement.uses.iter().filter_map(|used| unused.remove(used.name())));
    }
    let of_rules = rules().filter_map(|(head, rule)| match unused.contains_key(&*head.name) {
        true => Some(unused_rule(head, rule, uses)),
        false => near_call(head, rule),
    });
    of_rules
        .take(MAX_WARNINGS)
        .chain(resolved.iter().filter_map(base_case).take(MAX_WARNINGS))
        .collect()
}

fn unused_rule(head: &Node, rule: &Resolved, uses: &[&Use]) -> Fault {
    let meant = likely_head(head, rule, uses);
    let reason = Reason::UnusedRule { name: head.name.clone(), meant: meant.clone() };
    let fault = Fault::new(head.span.clone(), reason);
    meant.into_iter().fold(fault, |fault, meant| fault.or_write(head.span.clone(), meant))
}

/// The left side that an unused rule should have, if a sequence without a rule is spelt like it.
fn likely_head(head: &Node, rule: &Resolved, uses: &[&Use]) -> Option<String> {
    let stem = subscripts::split(&head.name).map(|(stem, _)| stem);
    let is_alike = |name: &str| Some(name) == stem || name::is_near(name, &head.name);
    let alike = uses.iter().find(|used| is_free(used) && is_alike(used.name()))?;
    let counter = rule.uses[0].counter;
    Some(counter.map_or(alike.name().into(), |_| rule.uses[0].with_index(alike.name(), false)))
}

/// Whether it is written as a recursive variable could be, and has no rule.
fn is_free(used: &Use) -> bool {
    matches!(used.meaning, Meaning::Indexed(_)) && !used.node.is_bracketed()
}

/// The `l_{i+1}` in a rule for `L` that calls nothing.
fn near_call(head: &Node, rule: &Resolved) -> Option<Fault> {
    let used =
        rule.uses.iter().find(|used| is_free(used) && name::is_near(used.name(), &head.name))?;
    let meant = used.meaning.index()?.after(&head.name, false);
    let fault = used.fault(Reason::NearCall { name: used.name().into(), meant: meant.clone() });
    let calls_nothing = rule.uses.iter().all(|it| it.role() != Role::Recursive);
    calls_nothing.then(|| fault.or_write(used.node.span.clone(), meant))
}

/// An equation between one of the first recursive variables and a term without variables.
fn base_case(statement: &Resolved) -> Option<Fault> {
    let (left, right) = statement.sides()?;
    let is_ground = |used: &Use| {
        matches!(used.meaning, Meaning::Function(_))
            && !(used.arity() == 0 && may_be_variable(used.name()))
    };
    [(left, right), (right, left)].into_iter().find_map(|sides| match sides {
        ([start @ Use { meaning: Meaning::Recursive(Index { offset: 0 | 1, .. }), .. }], term)
            if term.iter().all(is_ground) =>
        {
            Some(start.fault(Reason::BaseCase { name: start.node.full_name() }))
        }
        _ => None,
    })
}
