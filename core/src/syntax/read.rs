//! The steps from a text to a problem, in their order.

use alloc::{vec, vec::Vec};
use core::str::FromStr;

use super::advice::{misfit, prose, subscripts};
use super::errors::{Errors, locate};
use super::grammar::layout::Layout;
use super::grammar::tree::Statement;
use super::grammar::{parser, rows, seams};
use super::lex::token::TokenKind;
use super::limits::{MAX_TEXT_BYTES, MAX_WARNINGS};
use super::names::scope::Scope;
use super::names::uses::{Resolved, Use};
use super::names::{build, uses};
use super::warnings::slips::Slips;
use super::warnings::{failure, intent, merged, rules};
use crate::diagnostics::reason::{Fault, Reason};
use crate::problem::Problem;

/// A problem and its warnings, or else its errors. They have no lines and columns yet.
pub(crate) type Read = Result<(Problem, Vec<Fault>), Vec<Fault>>;

/// Reads `text`, which stands within another and is no longer than that may be.
pub(crate) fn read_within(text: &str) -> Read {
    let parsed = Parsed::new(text);
    parsed.read(&parsed.scope())
}

/// A text, parsed as far as it can be.
pub(super) struct Parsed<'a> {
    pub(super) layout: Layout<'a>,
    pub(super) statements: Vec<Statement>,
    errors: Vec<Fault>,
    warnings: Vec<Fault>,
}

impl<'a> Parsed<'a> {
    pub(super) fn within_limit(text: &'a str) -> Result<Self, Errors> {
        if text.len() > MAX_TEXT_BYTES {
            return Err(Errors::after("", Reason::TooLong));
        }
        Ok(Self::new(text))
    }

    fn new(text: &'a str) -> Self {
        let layout = Layout::of_problem(text);
        let errors = layout.errors.clone();
        let mut parsed = Self { layout, statements: Vec::new(), errors, warnings: Vec::new() };
        (0..parsed.layout.clauses.len()).for_each(|at| parsed.parse(at));
        for at in rows::strays(&parsed.layout, &parsed.statements) {
            let fault = Fault::new(parsed.statements[at].span.clone(), Reason::NoSign);
            parsed.statements[at] = parsed.refuse(at, fault);
        }
        if parsed.errors.is_empty() {
            parsed.errors.extend(rows::join(&parsed.layout, &mut parsed.statements).err());
        }
        parsed.warnings.truncate(MAX_WARNINGS);
        parsed
    }

    fn parse(&mut self, at: usize) {
        let clause = self.layout.clause(at);
        let statement =
            parser::statement(&self.layout, clause, &mut self.warnings).and_then(|it| {
                let loose_sum = it.head().and_then(|_| subscripts::loose_sum(clause));
                let number = || prose::after_type(clause).filter(|_| self.layout.dialect.is_typed);
                loose_sum.or_else(number).map_or(Ok(it), Err)
            });
        let statement = statement.unwrap_or_else(|fault| self.refuse(at, fault));
        self.statements.push(statement);
    }

    /// Reports the clause `at`, which has `fault`, and returns what is left of it.
    fn refuse(&mut self, at: usize, fault: Fault) -> Statement {
        let clause = self.layout.clause(at);
        self.errors.push(misfit::explain(self.layout.text, clause, fault));
        parser::salvage(&self.layout, clause)
    }

    pub(super) fn scope(&self) -> Scope<'_> {
        let Self { layout, statements, .. } = self;
        Scope::new(statements, layout.dialect.is_typed, layout.has(TokenKind::Prompt))
    }

    /// The problem, whose names have their meanings from `scope`.
    pub(super) fn problem(&self, scope: &Scope) -> Result<Problem, Errors> {
        let Layout { text, tokens, .. } = &self.layout;
        let (problem, warnings) = self.read(scope).map_err(|errors| {
            let seams = seams::find(text, tokens);
            let list = seams.first().map(|it| vec![Fault::new(it.span().clone(), Reason::List)]);
            Errors::new(text, list.unwrap_or(errors))
        })?;
        Ok(Problem { warnings: locate(text, warnings), ..problem })
    }

    fn read(&self, scope: &Scope) -> Read {
        let Self { layout, statements, errors, .. } = self;
        let named_terms =
            errors.is_empty().then(|| intent::named_terms(layout, statements)).flatten();
        // The names of terms may be all that makes the convention unclear.
        let ambiguity =
            || scope.ambiguity.as_ref().map(|it| named_terms.as_ref().unwrap_or(it).clone());
        if errors.is_empty()
            && let Some(fault) = self.no_equation().or_else(ambiguity)
        {
            return Err(vec![fault]);
        }
        let mut errors = errors.clone();
        let resolved = &uses::resolve(statements, scope, &mut errors);
        if !errors.is_empty() {
            let lost = subscripts::all_lost(layout.text, &layout.lexemes);
            return Err(lost.map_or(errors, |fault| vec![fault]));
        }
        let uses = &uses::in_order(resolved);
        let problem = build::problem(resolved, uses, scope);
        let warnings = match named_terms {
            Some(fault) => vec![fault],
            None => self.warnings(&problem, resolved, uses, scope),
        };
        Ok((Problem { reading: build::reading(uses, scope), ..problem }, warnings))
    }

    fn warnings(
        &self,
        problem: &Problem,
        resolved: &[Resolved],
        uses: &[&Use],
        scope: &Scope,
    ) -> Vec<Fault> {
        let Self { layout, statements, .. } = self;
        let mut warnings = Slips { text: layout.text, statements, scope, uses }.find();
        let offers_variables =
            warnings.iter().any(|it| matches!(it.reason, Reason::OutsideConvention { .. }));
        if !offers_variables && !layout.has(TokenKind::Prompt) {
            warnings.extend(failure::find(problem, resolved, uses, scope));
        }
        warnings.extend(rules::find(resolved, uses));
        warnings.extend(intent::find(layout, resolved, scope));
        warnings.extend(merged::find(layout, statements));
        warnings.extend_from_slice(&self.warnings);
        warnings
    }

    /// The error for a text that has no equation.
    fn no_equation(&self) -> Option<Fault> {
        let reason = if self.statements.is_empty() { Reason::Empty } else { Reason::NoEquation };
        (!self.statements.iter().any(Statement::equates)).then(|| Fault::new(0..0, reason))
    }
}

impl FromStr for Problem {
    type Err = Errors;

    fn from_str(text: &str) -> Result<Self, Errors> {
        let parsed = Parsed::within_limit(text)?;
        parsed.problem(&parsed.scope())
    }
}
