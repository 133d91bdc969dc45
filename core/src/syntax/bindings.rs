//! Bindings such as `{x ↦ f(a), y ↦ z}`, in which names mean what they do in some problem.

use alloc::vec::Vec;

use hashbrown::HashSet;

use super::advice::misfit;
use super::errors::Errors;
use super::grammar::layout::Layout;
use super::grammar::lexeme::{Lexeme, cover, outermost, split};
use super::grammar::term::Terms;
use super::grammar::tree::{Form, Node, Statement};
use super::lex::lexer::Dialect;
use super::lex::token::TokenKind::{Comma, Index, ListOpen, Name};
use super::limits::MAX_TEXT_BYTES;
use super::names::build;
use super::names::scope::{Meaning, Scope};
use super::names::uses::{Resolved, in_order};
use crate::data::{Binding, Equation, Substitution, Term, Variable};
use crate::diagnostics::reading::Convention;
use crate::diagnostics::reason::{Fault, Reason, Role};
use crate::problem::Problem;

/// The names of the substitution that binds nothing.
const IDENTITY: &str = r"ε ϵ id Id ι ∅ \emptyset \varnothing";

/// Reads bindings, in which the names of `problem` keep their meaning.
///
/// A binding is a variable, one of the signs `:=`, `=`, `↦`, `->` and `←`, and a term. Or it is
/// `t/x` or `x/t`, and the problem's variables tell which. Commas or line breaks part them, and
/// braces may enclose them. An empty text binds nothing, and so do `ε`, `∅` and `id`. A new name is
/// a variable if the problem's convention would take it for one.
///
/// # Errors
///
/// If something is not a binding, or a variable is bound twice.
pub fn read_bindings(problem: &Problem, text: &str) -> Result<Substitution, Errors> {
    if text.len() > MAX_TEXT_BYTES {
        return Err(Errors::after("", Reason::TooLong));
    }
    let rules = problem.rules();
    let bodies = rules.iter().map(|rule| rule.body.clone());
    let terms = Term::tuple(bodies.chain([Equation::all_sides(&problem.equations())]));
    let convention = problem.reading().map_or(Convention::Indices, |reading| reading.convention);
    let scope = Scope::of_answer(convention, &terms, rules.iter().map(|rule| &*rule.name));
    let has_question_marks = terms.variables().any(|it| it.name().starts_with('?'));
    let layout =
        Layout::of_bindings(text, Dialect { is_typed: scope.is_typed, has_question_marks });

    let mut errors = layout.errors.clone();
    let statements = Reader { layout: &layout, scope: &scope }.statements(&mut errors);
    let resolved: Vec<_> = statements
        .iter()
        .filter_map(|it| resolve(it, &scope).map_err(|it| errors.push(it)).ok())
        .collect();
    let equations = build::problem(&resolved, &in_order(&resolved), &scope).equations();

    // The answer has no rules of its own, so its variables are all ordinary so far.
    let ruled = |it: &Variable| {
        let index = it.index().filter(|_| scope.is_recursive(it.name()))?;
        Some(Variable::recursive(it.name(), index).into())
    };
    let (mut bindings, mut bound) = (Vec::new(), HashSet::new());
    for (equation, statement) in equations.iter().zip(&resolved) {
        let Equation { left, right } = equation.map(|side| side.substitute(ruled));
        let variable = left.as_variable().expect("it was resolved as one");
        if !bound.insert(variable.clone()) {
            errors.push(statement.uses[0].fault(Reason::BoundTwice));
        }
        bindings.push(Binding::new(variable.clone(), right));
    }
    if errors.is_empty() {
        Ok(bindings.into_iter().collect())
    } else {
        Err(Errors::new(text, errors))
    }
}

fn resolve<'a>(binding: &'a Statement, scope: &Scope) -> Result<Resolved<'a>, Fault> {
    let resolved = Resolved::new(binding, scope)?;
    match resolved.uses.iter().find(|it| it.meaning.index().is_some_and(|it| it.counter.is_some()))
    {
        Some(used) => Err(used.fault(Reason::CounterInBinding)),
        None => Ok(resolved),
    }
}

/// A variable, a sign and a value, in that order whichever way they are written.
type Parts<'t, 'a> = (&'t [Lexeme<'a>], &'t Lexeme<'a>, &'t [Lexeme<'a>]);

struct Reader<'t, 'a> {
    layout: &'t Layout<'a>,
    scope: &'t Scope<'t>,
}

impl<'t, 'a> Reader<'t, 'a> {
    /// Each binding as an equation that has a variable on its left.
    fn statements(&self, errors: &mut Vec<Fault>) -> Vec<Statement> {
        let mut members = Vec::new();
        for at in 0..self.layout.clauses.len() {
            let clause = match self.layout.clause(at) {
                [open, inner @ .., _] if open.kind == ListOpen && open.size == inner.len() + 2 => {
                    inner
                }
                clause => clause,
            };
            members.extend(split(clause, |at| clause[at].kind == Comma));
        }
        members.retain(|member| !member.is_empty() && !self.is_identity(member));

        // All slashes go one way: the one in which more of them bind, and bind the problem's variables.
        let merit = |is_value_first| {
            let variables =
                members.iter().filter_map(|it| self.variable(self.parts(it, is_value_first)?.0));
            let names: HashSet<_> = variables.map(|node| node.full_name()).collect();
            (names.len(), names.iter().filter(|name| self.scope.is_declared_variable(name)).count())
        };
        let is_value_first = merit(true) >= merit(false);
        let statements = members.iter().map(|member| self.statement(member, is_value_first));
        statements.filter_map(|it| it.map_err(|fault| errors.push(fault)).ok()).collect()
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
        let node = Node::new(name, lexemes.get(1));
        let role = |meaning: Meaning| meaning.role(&node);
        (name.kind == Name
            && self.scope.meaning(&node, false).map(role).ok() != Some(Role::Constant))
        .then_some(node)
    }

    fn statement(
        &self,
        member: &'t [Lexeme<'a>],
        is_value_first: bool,
    ) -> Result<Statement, Fault> {
        let not_a_binding = || Fault::new(cover(member), Reason::NotABinding);
        let (variable, sign, value) =
            self.parts(member, is_value_first).ok_or_else(not_a_binding)?;
        if variable.is_empty() || value.iter().any(|it| it.kind.is_sign()) {
            return Err(not_a_binding());
        }
        let mut terms = Terms::new(self.scope.is_typed);
        for side in [variable, value] {
            let explain = |fault| {
                if side.is_empty() { fault } else { misfit::explain(self.layout.text, side, fault) }
            };
            terms.read(side, sign).map_err(explain)?;
        }
        self.variable(variable)
            .ok_or_else(|| Fault::new(cover(variable), Reason::BindsNoVariable))?;
        let form = Form::Equation { sign: sign.span.clone(), left: 1 };
        Ok(Statement { form, nodes: terms.nodes, span: cover(member) })
    }
}
