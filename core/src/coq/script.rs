//! Coq's syntax for definitions, lists, numbers, names and terms.

use alloc::string::{String, ToString};
use alloc::{format, vec, vec::Vec};
use core::fmt::Display;

use crate::arena::term::{Layer, Symbol, TermId, Terms};
use crate::certificate::Residues;

/// The most items in one definition. Coq reads a longer list slowly, and in the end not at all.
const MAX_ITEMS: usize = 100;

/// A sequence of commands.
#[derive(Debug, Default)]
pub(super) struct Script(String);

impl Script {
    /// A script in which a bare number has the type `scope`.
    pub(super) fn with_numbers(scope: &str) -> Self {
        Self(format!("Local Open Scope {scope}_scope.\n"))
    }

    pub(super) fn define(&mut self, name: &str, value: &str) {
        self.0 += &format!("Definition {name} :=\n  {value}.\n");
    }

    /// Defines a list, with a line for each item. A long one is made of parts, `name_0` and so on.
    pub(super) fn define_list(
        &mut self,
        name: &str,
        item_type: &str,
        items: impl IntoIterator<Item = String>,
    ) {
        let mut items: Vec<_> = items.into_iter().collect();
        let (mut parts, mut join) = (0, "");
        while items.len() > MAX_ITEMS {
            let part = |chunk| {
                let part = format!("{name}_{parts}");
                parts += 1;
                self.list(&part, item_type, join, chunk);
                part
            };
            items = items.chunks(MAX_ITEMS).map(part).collect();
            join = "concat ";
        }
        self.list(name, item_type, join, &items);
    }

    fn list(&mut self, name: &str, item_type: &str, join: &str, items: &[String]) {
        let lines = match items {
            [] => String::new(),
            _ => format!("\n  {}\n", items.join(";\n  ")),
        };
        self.0 += &format!("Definition {name} : list {item_type} := {join}[{lines}].\n");
    }
}

impl From<Script> for String {
    fn from(script: Script) -> Self {
        script.0
    }
}

/// A short list, on one line.
pub(super) fn list(items: impl IntoIterator<Item = impl Display>) -> String {
    let items: Vec<_> = items.into_iter().map(|item| item.to_string()).collect();
    format!("[{}]", items.join("; "))
}

/// An integer that can stand as an argument.
pub(super) fn integer(number: impl Into<i128>) -> String {
    let number = number.into();
    if number < 0 { format!("({number})") } else { number.to_string() }
}

pub(super) fn residues(Residues { start, period }: Residues) -> String {
    format!("(Residues {start} {period})")
}

/// The name of `symbol` as a string, in which Coq gives a meaning to `"` alone.
///
/// A name must stand nowhere else, not even in a comment, which it could close.
pub(super) fn quoted(terms: &Terms, symbol: Symbol) -> String {
    format!("\"{}\"", terms.name(symbol).replace('"', "\"\""))
}

pub(super) fn term(terms: &Terms, root: TermId) -> String {
    enum Next {
        Term(TermId),
        Text(&'static str),
    }

    let (mut text, mut stack) = (String::new(), vec![Next::Term(root)]);
    while let Some(next) = stack.pop() {
        match next {
            Next::Text(more) => text += more,
            Next::Term(id) => match terms.get(id) {
                Layer::Var(var) => {
                    text += &format!("Var {} {}", quoted(terms, var.symbol), var.index);
                }
                Layer::App(head, args) => {
                    text += &format!("App {} [", quoted(terms, *head));
                    stack.push(Next::Text("]"));
                    for (position, &arg) in args.iter().enumerate().rev() {
                        stack.push(Next::Term(arg));
                        stack.extend((position > 0).then_some(Next::Text("; ")));
                    }
                }
            },
        }
    }
    text
}
