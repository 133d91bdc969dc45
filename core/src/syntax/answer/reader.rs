//! What all answers share: the names of their problem, and two terms with a sign between them.

use alloc::vec::Vec;

use crate::data::{Equation, Term, Variable};
use crate::diagnostics::reading::Convention;
use crate::diagnostics::reason::{Fault, Reason};
use crate::problem::Problem;
use crate::syntax::advice::misfit;
use crate::syntax::errors::Errors;
use crate::syntax::grammar::layout::Layout;
use crate::syntax::grammar::lexeme::{Lexeme, cover, split};
use crate::syntax::grammar::term::Terms;
use crate::syntax::grammar::tree::{Form, Statement};
use crate::syntax::lex::lexer::Dialect;
use crate::syntax::lex::token::TokenKind::{Comma, ListOpen};
use crate::syntax::limits::MAX_TEXT_BYTES;
use crate::syntax::names::build;
use crate::syntax::names::scope::Scope;
use crate::syntax::names::uses::{Resolved, in_order};

/// A left side, a sign and a right side, in that order whichever way they are written.
pub(super) type Parts<'t, 'a> = (&'t [Lexeme<'a>], &'t Lexeme<'a>, &'t [Lexeme<'a>]);

/// An answer, with the names of its problem.
pub(super) struct Reader<'t, 'a> {
    layout: &'t Layout<'a>,
    pub(super) scope: &'t Scope<'t>,
}

/// The equations that `parse` finds in `text`, or all that is wrong with it.
pub(super) fn read(
    problem: &Problem,
    text: &str,
    lay_out: fn(&str, Dialect) -> Layout,
    parse: impl FnOnce(&Reader) -> Vec<Result<Statement, Fault>>,
) -> Result<Vec<Equation>, Errors> {
    if text.len() > MAX_TEXT_BYTES {
        return Err(Errors::after("", Reason::TooLong));
    }
    let rules = problem.rules();
    let bodies = rules.iter().map(|rule| rule.body.clone());
    let terms = Term::tuple(bodies.chain([Equation::all_sides(&problem.equations())]));
    let convention = problem.reading().map_or(Convention::Indices, |reading| reading.convention);
    let scope = Scope::of_answer(convention, &terms, rules.iter().map(|rule| &*rule.name));
    let has_question_marks = terms.variables().any(|it| it.name().starts_with('?'));
    let layout = lay_out(text, Dialect { is_typed: scope.is_typed, has_question_marks });

    let mut errors = layout.errors.clone();
    let parsed = parse(&Reader { layout: &layout, scope: &scope }).into_iter();
    let statements: Vec<_> =
        parsed.filter_map(|it| it.map_err(|it| errors.push(it)).ok()).collect();
    let resolved: Vec<_> = statements
        .iter()
        .filter_map(|it| resolve(it, &scope).map_err(|it| errors.push(it)).ok())
        .collect();
    if !errors.is_empty() {
        return Err(Errors::new(text, errors));
    }

    // The answer has no rules of its own, so its variables are all ordinary so far.
    let ruled = |it: &Variable| {
        let index = it.index().filter(|_| scope.is_recursive(it.name()))?;
        Some(Variable::recursive(it.name(), index).into())
    };
    let equations = build::problem(&resolved, &in_order(&resolved), &scope).equations();
    Ok(equations.iter().map(|it| it.map(|side| side.substitute(ruled))).collect())
}

fn resolve<'a>(statement: &'a Statement, scope: &Scope) -> Result<Resolved<'a>, Fault> {
    let resolved = Resolved::new(statement, scope)?;
    match resolved.uses.iter().find(|it| it.meaning.index().is_some_and(|it| it.counter.is_some()))
    {
        Some(used) => Err(used.fault(Reason::CounterInBinding)),
        None => Ok(resolved),
    }
}

impl<'t, 'a> Reader<'t, 'a> {
    /// What stands between the commas and the line breaks.
    pub(super) fn members(&self) -> Vec<&'t [Lexeme<'a>]> {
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
        members.retain(|member| !member.is_empty());
        members
    }

    /// The equation that `member` makes, which has these parts.
    pub(super) fn equation(
        &self,
        member: &[Lexeme],
        (left, sign, right): Parts,
    ) -> Result<Statement, Fault> {
        let mut terms = Terms::new(self.scope.is_typed);
        let mut read = |side: &[Lexeme]| {
            let explain = |fault| {
                if side.is_empty() { fault } else { misfit::explain(self.layout.text, side, fault) }
            };
            terms.read(side, sign).map_err(explain).map(|()| terms.nodes.len())
        };
        let form = Form::Equation { sign: sign.span.clone(), left: read(left)? };
        read(right)?;
        let nodes = terms.nodes.into_iter().map(|node| self.scope.with_lost_subscript(node));
        Ok(Statement { form, nodes: nodes.collect(), span: cover(member) })
    }
}
