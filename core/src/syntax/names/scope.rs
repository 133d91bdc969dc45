//! What each name means: a matter for the whole text.
//!
//! The main type is [`Scope`]. A rule makes its symbol recursive. For other names a declaration
//! decides; failing that the indices do, if there are any; and failing that a convention.

use alloc::{format, string::String, vec::Vec};

use hashbrown::{HashMap, HashSet};

use super::convention::{
    Clues, is_letter, is_prolog_variable, is_textbook_variable, is_type, is_type_variable,
};
use crate::arena::term::IndexSet;
use crate::data::shape::{CONS, NIL};
use crate::data::{Term, Variable};
use crate::diagnostics::reading::Convention;
use crate::diagnostics::reason::{Fault, Reason, Role};
use crate::syntax::grammar::tree::{Form, Node, Statement};
use crate::syntax::lex::chars::is_name;
use crate::syntax::lex::index::{Index, Subscript, is_number, is_usual_counter};
use crate::syntax::lex::name;

/// A longer number at the end of a name is not taken for an index that has lost its place.
const MAX_LOST_DIGITS: usize = 9;

/// What one occurrence of a name stands for.
#[derive(Clone, Debug)]
pub(crate) enum Meaning {
    /// A function or a constant of this name, which may include a subscript.
    Function(String),
    /// A variable of this name that belongs to no sequence.
    Unindexed(String),
    /// `_`, a new variable each time.
    Anonymous,
    /// A member of a sequence of ordinary variables.
    Indexed(Index),
    Recursive(Index),
}

impl Meaning {
    pub(crate) fn role(&self, node: &Node) -> Role {
        match self {
            Self::Function(_) if node.arity.is_some_and(|arity| arity > 0) => Role::Function,
            Self::Function(_) => Role::Constant,
            Self::Recursive(_) => Role::Recursive,
            _ => Role::Variable,
        }
    }

    pub(crate) fn index(&self) -> Option<Index> {
        match self {
            Self::Indexed(index) | Self::Recursive(index) => Some(*index),
            _ => None,
        }
    }
}

/// The names of a text, by what they are.
#[derive(Debug)]
pub(crate) struct Scope<'a> {
    pub(crate) convention: Convention,
    /// The error, if two conventions fit.
    pub(crate) ambiguity: Option<Fault>,
    /// Whether square brackets tell ordinary variables from recursive ones.
    pub(crate) has_brackets: bool,
    /// Whether the problem is about types, so that `[a]` is one.
    pub(crate) is_typed: bool,
    /// The functions of the problem that the text answers, if it is an answer.
    pub(crate) given: Vec<&'a Term>,
    /// The symbols that have a rule, each with its left side if that is in the text.
    heads: HashMap<&'a str, Option<&'a Node>>,
    /// The names that have a number or a sum as a subscript, or any subscript in a rule.
    counted: HashSet<&'a str>,
    /// The declared sequences.
    sequences: HashSet<&'a str>,
    /// The declared variables that are not sequences, by their full names.
    variables: HashSet<String>,
    constants: HashSet<String>,
}

/// The occurrences in equations and rules, each with whether it is in a rule.
fn uses(statements: &[Statement]) -> impl Iterator<Item = (&Node, bool)> {
    let statements = statements.iter().filter(|statement| !statement.is_declaration());
    statements.flat_map(|it| it.nodes.iter().map(|node| (node, it.head().is_some())))
}

impl<'a> Scope<'a> {
    fn empty(convention: Convention, is_typed: bool) -> Self {
        Self {
            convention,
            ambiguity: None,
            has_brackets: false,
            is_typed,
            given: Vec::new(),
            heads: HashMap::new(),
            counted: HashSet::new(),
            sequences: HashSet::new(),
            variables: HashSet::new(),
            constants: HashSet::new(),
        }
    }

    /// The names of a problem.
    pub(crate) fn new(statements: &'a [Statement], is_typed: bool, has_prompt: bool) -> Self {
        let counts = |(node, in_rule): &(&Node, bool)| {
            let subscript = node.subscript.as_ref().filter(|_| node.arity.is_none());
            subscript.is_some_and(|it| *in_rule || !it.text.starts_with(char::is_alphabetic))
        };
        let heads = statements.iter().filter_map(Statement::head);
        let mut scope = Self {
            heads: heads.map(|head| (head.name.as_str(), Some(head))).collect(),
            counted: uses(statements).filter(counts).map(|(node, _)| node.name.as_str()).collect(),
            has_brackets: uses(statements).any(|(node, _)| node.is_bracketed()),
            ..Self::empty(Convention::Indices, is_typed)
        };
        scope.declare(statements);
        if scope.convention == Convention::Indices && scope.heads.is_empty() && !scope.has_brackets
        {
            let clues = scope.clues(statements, has_prompt);
            scope.convention = clues.convention().unwrap_or_else(|| {
                scope.ambiguity = ambiguity(statements, &clues.leaves);
                Convention::Prolog
            });
            scope.is_typed |= scope.convention == Convention::Types;
        }
        scope
    }

    /// The names of an answer to the problem that has `terms`, and rules for the `recursive` names.
    pub(crate) fn of_answer(
        convention: Convention,
        terms: &'a Term,
        recursive: impl Iterator<Item = &'a str>,
    ) -> Self {
        let mut scope = Self {
            heads: recursive.map(|name| (name, None)).collect(),
            ..Self::empty(convention, convention == Convention::Types)
        };
        for term in terms.subterms() {
            let name = term.name();
            scope.is_typed |= term.shape().is_type() || name::is_type_variable(name);
            match term.as_variable().map(Variable::index) {
                Some(Some(_)) => drop(scope.sequences.insert(name)),
                Some(None) => drop(scope.variables.insert(name.into())),
                None => {
                    scope.constants.insert(name::identity(name).into());
                    scope.given.push(term);
                }
            }
        }
        scope
    }

    /// `node` in an answer, with `X0` read as `X_0` if the problem has only that, and the other way round.
    pub(crate) fn with_lost_subscript(&self, node: Node) -> Node {
        let is_named = |name: &str| self.variables.contains(name) || self.constants.contains(name);
        if let Some(subscript) = node.subscript.as_ref().filter(|it| it.is_number()) {
            let name = format!("{}{}", node.name, subscript.text);
            let is_own = self.sequences.contains(&*node.name) || self.is_recursive(&node.name);
            let is_flat = is_named(&name) && !is_own && !is_named(&node.full_name());
            return if is_flat { Node { name, subscript: None, ..node } } else { node };
        }
        let fits = |(stem, digits): &(&str, &str)| {
            is_number(digits)
                && (self.sequences.contains(stem)
                    || self.is_recursive(stem)
                    || is_named(&format!("{stem}_{digits}")))
        };
        let is_open = node.subscript.is_none() && !is_named(&node.name);
        let cuts = node.name.char_indices().rev().take(MAX_LOST_DIGITS);
        match cuts.map(|(at, _)| node.name.split_at(at)).find(fits).filter(|_| is_open) {
            Some((stem, digits)) => Node {
                name: stem.into(),
                subscript: Some(Subscript::new(digits, node.span.clone())),
                ..node
            },
            None => node,
        }
    }

    /// The variable or sequence that `name` would be with other capitals.
    pub(crate) fn variable_like(&self, name: &str) -> Option<&str> {
        let stem = name.trim_end_matches(|c: char| c.is_ascii_digit());
        let sequences = self.sequences.iter().copied().chain(self.recursive());
        let plain =
            self.variables.iter().map(String::as_str).filter(|it| it.eq_ignore_ascii_case(name));
        plain.chain(sequences.filter(|it| *it != stem && it.eq_ignore_ascii_case(stem))).min()
    }

    /// `variables x` means the name `x` if that is used, and else the sequence `x_0, x_1, …`.
    /// `variables x_1` means only that one, unless a rule runs through the sequence.
    /// `constants c` likewise means `c_0, c_1, …` if `c` is not used.
    fn declare(&mut self, statements: &'a [Statement]) {
        if !statements.iter().any(Statement::is_declaration) {
            return;
        }
        let stems = |test: fn(&(&Node, bool)) -> bool| -> HashSet<_> {
            uses(statements).filter(test).map(|(node, _)| node.name.as_str()).collect()
        };
        let bare = stems(|(node, _)| node.subscript.is_none());
        let in_rules =
            stems(|(node, in_rule)| *in_rule && node.subscript.is_some() && node.arity.is_none());
        for statement in statements {
            match statement.form {
                Form::Constants => {
                    self.constants.extend(statement.nodes.iter().map(Node::full_name));
                }
                Form::Variables => {
                    self.convention = Convention::Declared;
                    for node in &statement.nodes {
                        let stem = node.name.as_str();
                        let is_sequence = match &node.subscript {
                            None => !bare.contains(stem),
                            Some(it) if it.is_number() => in_rules.contains(stem),
                            Some(it) => it.letter().is_some_and(is_usual_counter),
                        };
                        self.sequences.extend(is_sequence.then_some(stem));
                        self.variables.insert(node.full_name());
                    }
                }
                _ => {}
            }
        }
        let is_member = |node: &&Node| {
            self.constants.contains(&node.name) && !bare.contains(node.name.as_str())
        };
        let members = uses(statements).map(|(node, _)| node).filter(is_member);
        let members: Vec<_> = members.map(Node::full_name).collect();
        self.constants.extend(members);
    }

    fn clues(&self, statements: &[Statement], has_prompt: bool) -> Clues {
        let mut clues = Clues {
            is_prolog: has_prompt,
            is_typed: self.is_typed,
            is_like_a_sheet: statements.iter().any(|it| matches!(it.form, Form::Terms(_))),
            ..Clues::default()
        };
        let mut leaves = IndexSet::default();
        for (node, _) in uses(statements) {
            let name = node.full_name();
            let is_open = node.arity.is_none() && !self.constants.contains(&name);
            let is_list = name.starts_with('[');
            clues.has_index |=
                is_open && node.subscript.is_some() && !self.is_part_of_name(node, false);
            clues.has_quotes |= name::is_quoted(&name) && !node.is_symbol();
            clues.is_prolog |= name.starts_with('_');
            clues.is_like_prolog |= is_list || node.name.contains('_');
            clues.is_like_a_sheet |= node.is_symbol() && !is_list;
            clues.is_unlike_types |= [CONS, NIL, "¬"].contains(&&*name)
                || (node.arity.is_some() && is_type_variable(&name));
            clues.has_capital_function |=
                node.arity.is_some() && name.starts_with(char::is_uppercase);
            if is_open && !name::is_quoted(&name) {
                leaves.insert(name);
            }
        }
        Clues { leaves: leaves.into_iter().collect(), ..clues }
    }

    pub(crate) fn is_recursive(&self, name: &str) -> bool {
        self.heads.contains_key(name)
    }

    pub(crate) fn head(&self, name: &str) -> Option<&'a Node> {
        *self.heads.get(name)?
    }

    /// The symbols that have a rule, in no order.
    pub(crate) fn recursive(&self) -> impl Iterator<Item = &'a str> {
        self.heads.keys().copied()
    }

    /// Whether `name` has an index anywhere.
    pub(crate) fn is_counted(&self, name: &str) -> bool {
        self.counted.contains(name)
    }

    pub(crate) fn has_indices(&self) -> bool {
        !self.counted.is_empty()
    }

    pub(crate) fn is_declared_variable(&self, name: &str) -> bool {
        self.variables.contains(name)
    }

    pub(crate) fn is_declared_constant(&self, name: &str) -> bool {
        self.constants.contains(name)
    }

    /// Whether the subscript is a word or a letter that does not count, as in `node_a`.
    fn is_part_of_name(&self, node: &Node, in_rule: bool) -> bool {
        let Some(subscript) = node.subscript.as_ref().filter(|it| !it.bracketed) else {
            return false;
        };
        let stem = node.name.as_str();
        match subscript.letter() {
            Some(_) if in_rule => false,
            Some(letter) if is_usual_counter(letter) => {
                stem.chars().nth(1).is_some() && !self.counted.contains(stem)
            }
            _ => {
                subscript.text.starts_with(char::is_alphabetic)
                    && subscript.text.chars().all(is_name)
                    && !in_rule
            }
        }
    }

    pub(crate) fn meaning(&self, node: &Node, in_rule: bool) -> Result<Meaning, Fault> {
        let Some(subscript) = &node.subscript else { return Ok(self.of_whole_name(node)) };
        let stem = node.name.as_str();
        let fault = |reason| Err(Fault::new(node.span.clone(), reason));
        if node.arity.is_some() && (subscript.bracketed || self.is_recursive(stem)) {
            let elsewhere = if subscript.bracketed { Role::Variable } else { Role::Recursive };
            let name = stem.into();
            return fault(Reason::TwoRoles { name, here: Role::Function, elsewhere, meant: None });
        }
        if self.is_recursive(stem) {
            return subscript.index().map(Meaning::Recursive);
        }
        let is_fixed = node.arity.is_some()
            || name::has_mark(stem)
            || (self.constants.contains(&node.full_name()) && !(in_rule && subscript.bracketed));
        let is_sequence = self.convention == Convention::Indices || self.sequences.contains(stem);
        if self.is_part_of_name(node, in_rule)
            || (subscript.is_number() && (is_fixed || !is_sequence))
        {
            return Ok(self.of_whole_name(node));
        }
        let index = subscript.index()?;
        if node.arity.is_some() || (in_rule && (is_fixed || !is_sequence)) {
            let name = stem.into();
            return fault(if !is_fixed && self.is_declared_variable(stem) {
                Reason::AloneAndCounted { name }
            } else {
                Reason::CountedConstant { name }
            });
        }
        Ok(Meaning::Indexed(index))
    }

    /// The meaning of a name whose subscript, if it has one, is no index.
    fn of_whole_name(&self, node: &Node) -> Meaning {
        let name = node.full_name();
        if name == "_" && node.arity.is_none() {
            return Meaning::Anonymous;
        }
        let is_variable = node.arity.is_none()
            && !name::is_quoted(&name)
            && !self.constants.contains(&name)
            && !self.is_recursive(&name)
            && (self.variables.contains(&name) || self.convention.takes(&name));
        if is_variable { Meaning::Unindexed(name) } else { Meaning::Function(name) }
    }
}

/// The question which of `leaves` are variables, with an edit for each answer.
fn ambiguity(statements: &[Statement], leaves: &[String]) -> Option<Fault> {
    let those = |test: fn(&str) -> bool| -> Vec<_> {
        leaves.iter().filter(|name| test(name)).cloned().collect()
    };
    let (textbook, prolog) = (those(is_textbook_variable), those(is_prolog_variable));
    let first = prolog.first().or(textbook.first())?;
    let (node, _) = uses(statements).find(|(node, _)| node.full_name() == *first)?;
    let reason = Reason::Ambiguous { textbook: textbook.clone(), prolog: prolog.clone() };
    let capitals = those(|name| is_letter(name, char::is_uppercase));
    let mut answers = alloc::vec![
        capitals.clone(),
        those(|it| is_prolog_variable(it) && !is_type(it)),
        textbook.clone()
    ];
    if textbook.is_empty() && prolog.iter().all(|name| is_type(name)) {
        answers.push(those(|name| is_letter(name, char::is_lowercase)));
    } else if !textbook.is_empty() && !capitals.is_empty() {
        answers.push([textbook, capitals].concat());
    }
    answers.dedup();
    answers.retain(|names| !names.is_empty());
    let fault = Fault::new(node.span.clone(), reason);
    let fault = answers.iter().fold(fault, |fault, names| fault.or_declare("variables", names));
    Some(match &answers[..] {
        [] => fault.or_declare("constants", &prolog),
        [only] if prolog.is_empty() => fault.or_declare("constants", only),
        _ => fault,
    })
}
