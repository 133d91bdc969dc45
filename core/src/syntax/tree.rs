//! Statements as they were written, before it is known which names are variables.

use alloc::{string::String, vec::Vec};
use core::ops::Range;

use super::index::Subscript;

/// One occurrence of a name.
#[derive(Clone, Debug)]
pub(super) struct Node {
    pub(super) name: String,
    pub(super) subscript: Option<Subscript>,
    /// How many arguments it has, if it has brackets for them.
    pub(super) arity: Option<usize>,
    /// Where the name and its subscript are.
    pub(super) span: Range<usize>,
}

impl Node {
    /// The name with its subscript as a part of it, as in `c_1`.
    pub(super) fn full_name(&self) -> String {
        match &self.subscript {
            Some(subscript) => alloc::format!("{}_{}", self.name, subscript.text),
            None => self.name.clone(),
        }
    }

    pub(super) fn is_bracketed(&self) -> bool {
        self.subscript.as_ref().is_some_and(|subscript| subscript.bracketed)
    }
}

/// What kind of statement some nodes make up.
#[derive(Clone, Debug)]
pub(super) enum Form {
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
pub(super) struct Statement {
    pub(super) form: Form,
    /// Terms are flat: the arguments of a function come before it.
    pub(super) nodes: Vec<Node>,
}

impl Statement {
    /// The left side of a rule. A broken rule still makes its symbol recursive.
    pub(super) fn head(&self) -> Option<&Node> {
        match &self.form {
            Form::Rule(head) | Form::Broken(Some(head)) => Some(head),
            _ => None,
        }
    }

    pub(super) fn is_declaration(&self) -> bool {
        matches!(self.form, Form::Variables | Form::Constants)
    }
}
