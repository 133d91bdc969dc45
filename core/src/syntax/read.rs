//! The steps from a text to a problem, in their order.

use alloc::vec::Vec;
use core::str::FromStr;

use super::errors::{Errors, locate};
use super::grammar::tree::{Form, Statement};
use super::grammar::{misfit, parser, sets, statement, subscripts};
use super::lex::lexer;
use super::lex::token::{Token, TokenKind, has_sign};
use super::limits::MAX_TEXT_BYTES;
use super::names::scope::Scope;
use super::names::{build, uses};
use super::warnings::intent;
use super::warnings::slips::Slips;
use crate::diagnostics::reason::{Fault, Reason};
use crate::problem::Problem;

/// A text, parsed as far as it can be.
pub(super) struct Parsed {
    pub(super) tokens: Vec<Token>,
    pub(super) statements: Vec<Statement>,
    errors: Vec<Fault>,
}

impl Parsed {
    pub(super) fn new(text: &str) -> Self {
        let tokens: Vec<_> = lexer::tokens(text).collect();
        let mut errors = Vec::new();
        let bare = sets::unwrap(text, &tokens, &mut errors);
        let parse = |tokens| parser::statement(text, tokens, &mut errors);
        let statements = statement::split(&bare).into_iter().map(parse).collect();
        Self { tokens, statements, errors }
    }

    pub(super) fn within_limit(text: &str) -> Result<Self, Errors> {
        if text.len() > MAX_TEXT_BYTES {
            return Err(Errors::after("", Reason::TooLong));
        }
        Ok(Self::new(text))
    }

    pub(super) fn scope(&self) -> Scope<'_> {
        Scope::new(&self.statements, intent::has_prompt(&self.tokens))
    }

    /// The problem in `text`, whose names have their meanings from `scope`.
    pub(super) fn problem(&self, text: &str, scope: &Scope) -> Result<Problem, Errors> {
        let Self { tokens, statements, errors } = self;
        let mut errors = errors.clone();
        if errors.is_empty()
            && let Some(fault) = self.no_equation(text).or_else(|| scope.ambiguity.clone())
        {
            return Err(Errors::new(text, alloc::vec![fault]));
        }
        let resolved = &uses::resolve(statements, scope, &mut errors);
        if !errors.is_empty() {
            return Err(Errors::new(text, in_context(text, tokens, errors)));
        }
        let uses = &uses::in_order(resolved);
        let slips = Slips { text, tokens, statements, scope, resolved, uses };
        Ok(Problem {
            warnings: locate(text, slips.find()),
            reading: scope.convention.map(|convention| build::reading(convention, uses)),
            ..build::problem(resolved, uses)
        })
    }

    /// The error for a text that has no equation.
    fn no_equation(&self, text: &str) -> Option<Fault> {
        if self.statements.iter().any(|it| matches!(it.form, Form::Equation(_))) {
            return None;
        }
        let has_index = self.tokens.iter().any(|token| token.kind == TokenKind::Index);
        Some(match self.tokens.iter().find(|token| misfit::is_type_arrow(text, token)) {
            Some(arrow) if !has_index => Fault::new(arrow.span.clone(), Reason::InfixArrow),
            _ if self.statements.is_empty() => Fault::new(0..0, Reason::Empty),
            _ => Fault::new(0..0, Reason::NoEquation),
        })
    }
}

/// Errors of single statements, as they look when the whole text is known.
fn in_context(text: &str, tokens: &[Token], mut errors: Vec<Fault>) -> Vec<Fault> {
    if let Some(fault) = subscripts::all_lost(text, tokens) {
        return alloc::vec![fault];
    }
    if has_sign(tokens) {
        // Beside equations, a list of terms is hardly two terms to unify.
        for error in errors.iter_mut().filter(|error| error.reason == Reason::TermsWithoutSign) {
            *error = Fault::new(error.span.clone(), Reason::NoSign);
        }
    } else if let [first, second] = &errors[..]
        && [first, second].iter().all(|error| error.reason == Reason::NoSign)
        && text[first.span.end..second.span.start].trim().is_empty()
    {
        let fault = Fault::new(second.span.clone(), Reason::TermsWithoutSign);
        return alloc::vec![fault.or_add(first.span.end, " =?=")];
    }
    errors
}

impl FromStr for Problem {
    type Err = Errors;

    fn from_str(text: &str) -> Result<Self, Errors> {
        let parsed = Parsed::within_limit(text)?;
        parsed.problem(text, &parsed.scope())
    }
}
