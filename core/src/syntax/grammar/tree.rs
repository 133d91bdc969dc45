//! Statements as they were written, before it is known which names are variables.

use alloc::{string::String, vec::Vec};
use core::ops::Range;

use super::lexeme::Lexeme;
use crate::diagnostics::reason::{Fault, Reason};
use crate::syntax::lex::chars::is_prime;
use crate::syntax::lex::index::Subscript;
use crate::syntax::lex::name;

/// One occurrence of a name.
#[derive(Clone, Debug)]
pub(crate) struct Node {
    pub(crate) name: String,
    pub(crate) subscript: Option<Subscript>,
    /// How many arguments it has, if it has a place for them.
    pub(crate) arity: Option<usize>,
    pub(crate) place: Place,
    /// Where the name and its subscript are. It is empty for a symbol.
    pub(crate) span: Range<usize>,
}

/// Where a name stands among its arguments.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Place {
    /// It has them in brackets, or has none.
    Usual,
    /// `Maybe a`
    Before,
    /// `'a list`
    After,
    /// It is an operator, a tuple or a part of a list, and no name of the writer's.
    Symbol,
}

impl Node {
    /// A name and the subscript after it. The primes of `x₁′` belong to the name.
    pub(crate) fn new(name: &Lexeme, index: Option<&Lexeme>) -> Self {
        let primes = index.into_iter().flat_map(|index| index.text.matches(is_prime));
        Self {
            name: primes.fold(name.word(), |name, _| name + "'"),
            subscript: index.map(|index| Subscript::new(index.text, index.span.clone())),
            arity: None,
            place: Place::Usual,
            span: name.span.start..index.unwrap_or(name).span.end,
        }
    }

    /// The same, if the subscript is well spelt and the name can take it.
    pub(super) fn checked(name: &Lexeme, index: Option<&Lexeme>) -> Result<Self, Fault> {
        let node = Self::new(name, index);
        if let Some((subscript, index)) = node.subscript.as_ref().zip(index) {
            subscript.check_spelling(index.text)?;
            let is_numbered =
                name::has_mark(&node.name) && subscript.is_number() && !subscript.bracketed;
            if !name::takes_index(&node.name) && !is_numbered {
                return Err(Fault::new(index.span.clone(), Reason::StrayIndex));
            }
        }
        Ok(node)
    }

    pub(super) fn symbol(name: &str, arity: usize, at: &Lexeme) -> Self {
        let (place, span) = (Place::Symbol, at.span.start..at.span.start);
        Self { name: name.into(), subscript: None, arity: Some(arity), place, span }
    }

    pub(crate) fn is_symbol(&self) -> bool {
        self.place == Place::Symbol
    }

    /// The name with its subscript as a part of it, as in `c_1`.
    pub(crate) fn full_name(&self) -> String {
        match &self.subscript {
            Some(subscript) => alloc::format!("{}_{}", self.name, subscript.text),
            None => self.name.clone(),
        }
    }

    pub(crate) fn is_bracketed(&self) -> bool {
        self.subscript.as_ref().is_some_and(|subscript| subscript.bracketed)
    }
}

/// What kind of statement some nodes make up.
#[derive(Clone, Debug)]
pub(crate) enum Form {
    /// The nodes are two terms, of which the first has `left` of them.
    Equation { sign: Range<usize>, left: usize },
    /// The nodes are the two arguments of `unify(s,t)`.
    Call,
    /// The nodes are this many terms, with no sign. All are to be made equal.
    Terms(usize),
    /// The nodes are one term, and this is the left side.
    Rule(Node),
    /// The nodes are declared as variables.
    Variables,
    /// The nodes are declared as constants.
    Constants,
    /// The statement has an error. If it began like a rule, this was its left side.
    Broken(Option<Node>),
}

#[derive(Clone, Debug)]
pub(crate) struct Statement {
    pub(crate) form: Form,
    /// Terms are flat: the arguments of a function come before it.
    pub(crate) nodes: Vec<Node>,
    pub(crate) span: Range<usize>,
}

impl Statement {
    /// The left side of a rule. A broken rule still makes its symbol recursive.
    pub(crate) fn head(&self) -> Option<&Node> {
        match &self.form {
            Form::Rule(head) | Form::Broken(Some(head)) => Some(head),
            _ => None,
        }
    }

    /// The two sides of an equation.
    pub(crate) fn sides(&self) -> Option<(&[Node], &[Node])> {
        let Form::Equation { left, .. } = self.form else { return None };
        Some(self.nodes.split_at(left))
    }

    pub(crate) fn is_declaration(&self) -> bool {
        matches!(self.form, Form::Variables | Form::Constants)
    }

    /// Whether it asks for terms to be made equal.
    pub(crate) fn equates(&self) -> bool {
        matches!(self.form, Form::Equation { .. } | Form::Call | Form::Terms(_))
    }
}
