//! Statements as they were written, before it is known which names are variables.

use alloc::{string::String, vec::Vec};
use core::ops::Range;

use crate::syntax::lex::index::Subscript;

/// One occurrence of a name.
#[derive(Clone, Debug)]
pub(crate) struct Node {
    pub(crate) name: String,
    pub(crate) subscript: Option<Subscript>,
    /// How many arguments it has, if it has brackets for them.
    pub(crate) arity: Option<usize>,
    /// Where the name and its subscript are.
    pub(crate) span: Range<usize>,
}

impl Node {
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
    /// The nodes are two terms. The sign is at this place.
    Equation(Range<usize>),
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
}

impl Statement {
    /// The left side of a rule. A broken rule still makes its symbol recursive.
    pub(crate) fn head(&self) -> Option<&Node> {
        match &self.form {
            Form::Rule(head) | Form::Broken(Some(head)) => Some(head),
            _ => None,
        }
    }

    pub(crate) fn is_declaration(&self) -> bool {
        matches!(self.form, Form::Variables | Form::Constants)
    }
}
