//! Bindings such as `{x ↦ f(a), y ↦ z}`, in which names mean what they do in some problem.

use alloc::{format, string::String, vec, vec::Vec};

use hashbrown::{HashMap, HashSet};

use super::errors::Errors;
use super::grammar::tree::{Form, Node};
use super::grammar::{parser, sets, statement};
use super::lex::token::{Token, TokenKind, cover};
use super::lex::{lexer, name};
use super::limits::MAX_TEXT_BYTES;
use super::names::convention::{is_prolog_variable, is_textbook_variable, may_be_variable};
use crate::data::{Binding, Equation, Substitution, Term, Variable};
use crate::diagnostics::reading::Convention;
use crate::diagnostics::reason::{Fault, Reason};
use crate::problem::Problem;

/// Reads bindings, in which the names of `problem` keep their meaning.
///
/// A binding is a variable, one of the signs `:=`, `=`, `↦`, `->` and `←`, and a term. Commas or
/// line breaks part them, and braces may enclose them. An empty text binds nothing. A new name is a
/// variable if the problem's convention would take it for one.
///
/// # Errors
///
/// If something is not a binding, or a variable is bound twice.
pub fn read_bindings(problem: &Problem, text: &str) -> Result<Substitution, Errors> {
    if text.len() > MAX_TEXT_BYTES {
        return Err(Errors::after("", Reason::TooLong));
    }
    let mut errors = Vec::new();
    let tokens: Vec<_> = lexer::tokens(text).map(|token| arrow_as_sign(text, token)).collect();
    let bare = sets::unwrap(text, &tokens, &mut errors);
    let mut reader = Reader::new(problem, text);
    let read = statement::split(&bare).into_iter().map(|tokens| reader.binding(tokens));
    let bindings = read.filter_map(|it| it.map_err(|fault| errors.push(fault)).ok()).collect();
    if errors.is_empty() { Ok(bindings) } else { Err(Errors::new(text, errors)) }
}

/// There are no rules here, so an arrow binds.
fn arrow_as_sign(text: &str, token: Token) -> Token {
    let is_arrow = token.kind == TokenKind::Arrow || ["←", "<-"].contains(&token.spelling(text));
    if is_arrow { Token { kind: TokenKind::Binds, ..token } } else { token }
}

/// The parser's advice on a missing sign is about equations, so it gives way.
fn as_for_a_binding(fault: Fault, tokens: &[Token]) -> Fault {
    match &fault.reason {
        Reason::Infix(sign) if sign != "/" => fault,
        Reason::Infix(_)
        | Reason::NoSign
        | Reason::TermsWithoutSign
        | Reason::TwoSigns
        | Reason::UnknownSign { .. }
        | Reason::Prose => Fault::new(cover(tokens), Reason::NotABinding),
        _ => fault,
    }
}

struct Reader<'a> {
    text: &'a str,
    convention: Option<Convention>,
    /// How the problem spells each function and constant, by its identity.
    functions: HashMap<String, String>,
    /// The problem's variables without an index.
    plain: HashSet<String>,
    /// The problem's sequences of variables, and whether each is recursive.
    sequences: HashMap<String, bool>,
    bound: HashSet<Variable>,
    /// The number of the last `_`. Names up to it are taken.
    anonymous: u64,
}

impl<'a> Reader<'a> {
    fn new(problem: &Problem, text: &'a str) -> Self {
        let rules = problem.rules();
        let mut reader = Self {
            text,
            convention: problem.reading().map(|reading| reading.convention),
            functions: HashMap::new(),
            plain: HashSet::new(),
            sequences: rules.iter().map(|rule| (String::from(&*rule.name), true)).collect(),
            bound: HashSet::new(),
            anonymous: 0,
        };
        let bodies = rules.into_iter().map(|rule| rule.body);
        let all = Term::tuple(bodies.chain([Equation::all_sides(&problem.equations())]));
        all.subterms().for_each(|term| reader.learn(term));

        let names = lexer::tokens(text).map(|token| name::of(token.spelling(text)));
        let number = |name: String| name.strip_prefix('_')?.parse::<u32>().ok();
        let taken = names.chain(reader.plain.iter().cloned()).filter_map(number);
        reader.anonymous = taken.max().unwrap_or(0).into();
        reader
    }

    fn learn(&mut self, term: &Term) {
        let text = term.name();
        match term.as_variable() {
            None => drop(self.functions.insert(name::identity(text).into(), text.into())),
            Some(variable) if variable.index().is_none() => drop(self.plain.insert(text.into())),
            Some(variable) => drop(self.sequences.insert(text.into(), variable.is_recursive())),
        }
    }

    fn binding(&mut self, tokens: &[Token]) -> Result<Binding, Fault> {
        let mut errors = Vec::new();
        let statement = parser::statement(self.text, tokens, &mut errors);
        if let Some(fault) = errors.pop() {
            return Err(as_for_a_binding(fault, tokens));
        }
        let sign = tokens.iter().position(|token| token.kind.is_sign()).filter(|&at| at > 0);
        let (Form::Equation(_), Some(sign)) = (statement.form, sign) else {
            return Err(Fault::new(cover(tokens), Reason::NotABinding));
        };
        let mut sides = vec![];
        for node in &statement.nodes {
            let args = sides.split_off(sides.len() - node.arity.unwrap_or(0));
            sides.push(self.term(node, args)?);
        }
        let at_left = |reason| Err(Fault::new(cover(&tokens[..sign]), reason));
        match sides[0].as_variable() {
            None => at_left(Reason::BindsNoVariable),
            Some(variable) if !self.bound.insert(variable.clone()) => at_left(Reason::BoundTwice),
            Some(variable) => Ok(Binding::new(variable.clone(), sides[1].clone())),
        }
    }

    fn term(&mut self, node: &Node, args: Vec<Term>) -> Result<Term, Fault> {
        let name = node.full_name();
        let variable = if node.arity.is_none() { self.variable(node, &name)? } else { None };
        let spelling = self.functions.get(name::identity(&name)).unwrap_or(&name);
        Ok(variable.map_or_else(|| Term::function(spelling.as_str(), args), Term::from))
    }

    /// The variable that `node` is, if it is not a constant. `name` has its subscript in it.
    fn variable(&mut self, node: &Node, name: &str) -> Result<Option<Variable>, Fault> {
        if name == "_" {
            self.anonymous += 1;
            return Ok(Some(Variable::plain(format!("_{}", self.anonymous))));
        }
        if self.plain.contains(name) {
            return Ok(Some(Variable::plain(name)));
        }
        if self.functions.contains_key(name::identity(name)) && !node.is_bracketed() {
            return Ok(None);
        }
        let sequence = self.sequences.get(&node.name).copied();
        let is_indexed = sequence.is_some() || node.is_bracketed() || self.convention.is_none();
        let Some(subscript) = node.subscript.as_ref().filter(|_| is_indexed) else {
            return Ok(self.is_new_variable(name).then(|| Variable::plain(name)));
        };
        let index = subscript.index()?;
        if index.counter.is_some() {
            return Err(Fault::new(node.span.clone(), Reason::CounterInBinding));
        }
        let make = if sequence == Some(true) { Variable::recursive } else { Variable::ordinary };
        Ok(Some(make(node.name.as_str(), index.offset)))
    }

    fn is_new_variable(&self, name: &str) -> bool {
        match self.convention {
            Some(Convention::Textbook) => is_textbook_variable(name),
            Some(Convention::Prolog) => is_prolog_variable(name),
            Some(Convention::Declared) | None => may_be_variable(name),
        }
    }
}
