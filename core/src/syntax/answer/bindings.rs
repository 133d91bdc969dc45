//! Bindings such as `{x ↦ f(a), y ↦ z}`.

use alloc::vec::Vec;

use hashbrown::HashSet;

use super::reader::{Parts, Reader, read};
use crate::data::{Binding, Equation, Substitution};
use crate::diagnostics::reason::{Fault, Reason, Role};
use crate::problem::Problem;
use crate::syntax::errors::Errors;
use crate::syntax::grammar::layout::Layout;
use crate::syntax::grammar::lexeme::{Lexeme, cover, outermost};
use crate::syntax::grammar::tree::{Node, Statement};
use crate::syntax::lex::token::TokenKind::{Index, Name};
use crate::syntax::names::scope::Meaning;

/// The names of the substitution that binds nothing.
const IDENTITY: &str = r"ε ϵ id Id ι ∅ \emptyset \varnothing";

/// Reads bindings, in which names mean what they would in `problem`.
///
/// A binding is a variable, one of the signs `:=`, `=`, `↦`, `->` and `←`, and a term. Or it is
/// `t/x` or `x/t`, and the problem's variables tell which. Commas or line breaks part them, and
/// braces may enclose them. An empty text binds nothing, and so do `ε`, `∅` and `id`.
/// `X0` is `X[0]` if the problem has a sequence `X` and no name `X0`.
///
/// # Errors
///
/// If something is not a binding, or a variable is bound twice.
pub fn read_bindings(problem: &Problem, text: &str) -> Result<Substitution, Errors> {
    let binding = |Equation { left, right }| {
        Binding::new(left.as_variable().expect("it was read as one").clone(), right)
    };
    Ok(read(problem, text, Layout::of_bindings, |it| it.bindings())?
        .into_iter()
        .map(binding)
        .collect())
}

impl<'t, 'a> Reader<'t, 'a> {
    /// Each binding as an equation that has a variable on its left.
    fn bindings(&self) -> Vec<Result<Statement, Fault>> {
        let mut members = self.members();
        members.retain(|member| !self.is_identity(member));

        // All slashes go one way: the one in which more of them bind, and bind the problem's variables.
        let merit = |is_value_first| {
            let variables =
                members.iter().filter_map(|it| self.variable(self.parts(it, is_value_first)?.0));
            let names: HashSet<_> = variables.map(|node| node.full_name()).collect();
            (names.len(), names.iter().filter(|name| self.scope.is_declared_variable(name)).count())
        };
        let is_value_first = merit(true) >= merit(false);
        let mut bound = HashSet::new();
        let binding = |member| {
            let (variable, statement) = self.binding(member, is_value_first)?;
            let index = self.scope.meaning(&variable, false)?.index().map(|it| it.offset);
            let name = if index.is_some() { variable.name } else { variable.full_name() };
            if name == "_" {
                return Err(Fault::new(variable.span, Reason::BindsAnonymous));
            }
            let is_new = bound.insert((name, index));
            is_new.then_some(statement).ok_or_else(|| Fault::new(variable.span, Reason::BoundTwice))
        };
        members.into_iter().map(binding).collect()
    }

    /// `ε`, or `σ = id`, unless the problem has such a name.
    fn is_identity(&self, member: &[Lexeme]) -> bool {
        let is_new = |it: &Lexeme| !self.scope.is_declared_variable(&it.word());
        match member {
            [word] => word.is(IDENTITY),
            [name, sign, word] => {
                sign.kind.is_sign()
                    && word.is(IDENTITY)
                    && name.kind == Name
                    && is_new(name)
                    && is_new(word)
            }
            _ => false,
        }
    }

    fn parts(&self, member: &'t [Lexeme<'a>], is_value_first: bool) -> Option<Parts<'t, 'a>> {
        let first = |test: fn(&Lexeme) -> bool| {
            outermost(member).find(|(_, it)| test(it)).map(|(at, _)| at)
        };
        let mut slashes = outermost(member).filter(|(_, it)| it.text == "/").map(|(at, _)| at);
        let slash = if is_value_first { slashes.last() } else { slashes.next() };
        // In `a -> b/c` the slash binds, unless the problem divides.
        let arrow = first(|it| it.is_arrow())
            .filter(|_| slash.is_none() || self.scope.is_declared_constant("/"));
        match first(|it| it.kind.is_sign() || it.is("← <-")).or(arrow) {
            Some(at) => Some((&member[..at], &member[at], &member[at + 1..])),
            None if is_value_first => {
                slash.map(|at| (&member[at + 1..], &member[at], &member[..at]))
            }
            None => slash.map(|at| (&member[..at], &member[at], &member[at + 1..])),
        }
    }

    /// The node that `lexemes` make, if they are one variable.
    fn variable(&self, lexemes: &[Lexeme]) -> Option<Node> {
        let ([name] | [name, Lexeme { kind: Index, .. }]) = lexemes else { return None };
        let node = self.scope.with_lost_subscript(Node::new(name, lexemes.get(1)));
        let role = |meaning: Meaning| meaning.role(&node);
        (name.kind == Name
            && self.scope.meaning(&node, false).map(role).ok() != Some(Role::Constant))
        .then_some(node)
    }

    /// The variable that `member` binds, and all of it as an equation.
    fn binding(
        &self,
        member: &'t [Lexeme<'a>],
        is_value_first: bool,
    ) -> Result<(Node, Statement), Fault> {
        let not_a_binding = || Fault::new(cover(member), Reason::NotABinding);
        let parts @ (variable, _, value) =
            self.parts(member, is_value_first).ok_or_else(not_a_binding)?;
        if variable.is_empty() || value.iter().any(|it| it.kind.is_sign()) {
            return Err(not_a_binding());
        }
        let statement = self.equation(member, parts)?;
        let binds_nothing = || {
            let meant =
                self.scope.variable_like(&variable[0].word()).filter(|_| variable.len() == 1);
            let misspelt = meant.map(|meant| Reason::MisspeltVariable { meant: meant.into() });
            Fault::new(cover(variable), misspelt.unwrap_or(Reason::BindsNoVariable))
        };
        Ok((self.variable(variable).ok_or_else(binds_nothing)?, statement))
    }
}
