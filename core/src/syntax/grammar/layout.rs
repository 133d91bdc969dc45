//! A text as clauses, and the two things about all of it that decide how each is parsed.

use alloc::vec::Vec;

use hashbrown::HashSet;

use super::clauses::{self, Clause};
use super::lexeme::{self, Lexeme, outermost};
use super::{brackets, condition};
use crate::data::words::{COMMANDS, CONNECTIVES, is_base, is_constructor};
use crate::diagnostics::reason::Fault;
use crate::syntax::lex::index::{index_text, is_number};
use crate::syntax::lex::lexer::{Dialect, tokens_in};
use crate::syntax::lex::name;
use crate::syntax::lex::token::TokenKind::{
    Arrow, Bar, Binds, Equals, Index, Keyword, Name, Open, SetOpen,
};
use crate::syntax::lex::token::{Token, TokenKind};

/// A text, cut into clauses.
pub(crate) struct Layout<'a> {
    pub(crate) text: &'a str,
    pub(crate) dialect: Dialect,
    /// Whether `a -> b` is a rule, and not a type, where a clause has no other sign.
    pub(crate) arrows_make_rules: bool,
    pub(crate) tokens: Vec<Token>,
    pub(crate) lexemes: Vec<Lexeme<'a>>,
    pub(crate) clauses: Vec<Clause>,
    /// What is wrong between the clauses.
    pub(crate) errors: Vec<Fault>,
}

impl<'a> Layout<'a> {
    /// A problem. If it turns out to be in another dialect, it is cut again.
    pub(crate) fn of_problem(text: &'a str) -> Self {
        let plain = Self::new(text, Dialect::default(), arrows_make_rules);
        let dialect = plain.own_dialect();
        // Nothing can call a rule without an index, so among types such an arrow lacks its equation.
        let has_rules = |lexemes: &[Lexeme]| {
            let can_call = !dialect.is_typed || lexemes.iter().any(|it| it.kind == Index);
            can_call && arrows_make_rules(lexemes)
        };
        if dialect == plain.dialect { plain } else { Self::new(text, dialect, has_rules) }
    }

    /// Bindings, in the `dialect` of their problem. An arrow is the sign of one.
    pub(crate) fn of_bindings(text: &str, dialect: Dialect) -> Layout<'_> {
        Layout::new(text, dialect, |_| true)
    }

    /// Equations, in the `dialect` of their problem.
    pub(crate) fn of_equations(text: &str, dialect: Dialect) -> Layout<'_> {
        Layout::new(text, dialect, |_| false)
    }

    fn new(text: &'a str, dialect: Dialect, has_rules: impl Fn(&[Lexeme]) -> bool) -> Self {
        let tokens: Vec<_> = tokens_in(text, dialect).collect();
        let (mut lexemes, mut errors) = (lexeme::of(text, &tokens), Vec::new());
        let has = |kind| lexemes.iter().any(|it| it.kind == kind);
        let has_arrow = tokens.iter().any(|it| it.kind == Arrow);
        if (has_arrow && !dialect.is_typed) || (has(Index) && (has_arrow || has(Bar))) {
            lexemes = condition::remove(&lexemes, &mut errors);
        }
        let arrows_make_rules = has_rules(&lexemes);
        brackets::nest(&mut lexemes, arrows_make_rules);
        let clauses = clauses::split(&lexemes, arrows_make_rules, &mut errors);
        Self { text, dialect, arrows_make_rules, tokens, lexemes, clauses, errors }
    }

    pub(crate) fn clause(&self, at: usize) -> &[Lexeme<'a>] {
        &self.lexemes[self.clauses[at].range.clone()]
    }

    pub(crate) fn has(&self, kind: TokenKind) -> bool {
        self.lexemes.iter().any(|it| it.kind == kind)
    }

    /// The position of the sign in a clause. The `=` of Prolog's `=(s,t)` is a function.
    pub(crate) fn sign(&self, clause: &[Lexeme]) -> Option<usize> {
        let is_call = matches!(clause, [first, Lexeme { kind: Open, .. }, ..] if first.text == "=");
        let outer = || outermost(clause).skip(is_call.into());
        let arrow = || outer().find(|(_, it)| it.is_arrow() && self.arrows_make_rules);
        outer().find(|(_, it)| it.kind.is_sign()).or_else(arrow).map(|(at, _)| at)
    }

    fn own_dialect(&self) -> Dialect {
        let mut clauses = (0..self.clauses.len()).map(|at| self.clause(at));
        let is_marked = |it: &Lexeme| it.kind == Name && it.word().starts_with('?');
        Dialect {
            is_typed: clauses.any(|clause| self.has_types(clause)),
            has_question_marks: self.text.contains('?') && self.lexemes.iter().any(is_marked),
        }
    }

    /// Whether a clause has what only types have: `->`, `~`, `'a`, `Maybe a`, `type variables`.
    fn has_types(&self, clause: &[Lexeme]) -> bool {
        if clause[0].kind == Keyword {
            return name::of(clause[0].text).eq_ignore_ascii_case("type");
        }
        let sign = self.sign(clause);
        let is_equation = sign.is_none_or(|at| matches!(clause[at].kind, Equals | Binds));
        let is_mark = |(at, it): (usize, &Lexeme)| match it.kind {
            Equals => it.is(r"~ ∼ \sim"),
            Name => it.text.contains(['\'', '‘', '’']) && name::is_type_variable(&it.word()),
            _ => it.is_arrow() && Some(at) != sign,
        };
        let is_known = |it: &Lexeme| is_base(&it.word()) || is_constructor(&it.word());
        let is_applied = |[first, second]: &[Lexeme; 2]| match second.kind {
            Name if first.kind.ends_term() => {
                (is_known(first) || is_known(second))
                    && !(first.is(CONNECTIVES) || second.is(CONNECTIVES))
            }
            Index if second.text.starts_with('[') && !first.touches(second) => {
                is_equation && is_known(first) && !is_number(&index_text(second.text))
            }
            _ => false,
        };
        clause.iter().enumerate().any(is_mark) || clause.array_windows().any(is_applied)
    }
}

/// They do beside an equation, and where the name before one has the indices of a sequence.
fn arrows_make_rules(lexemes: &[Lexeme]) -> bool {
    let equates = |[first, next]: &[Lexeme; 2]| match first.kind {
        Equals | Binds => next.kind != SetOpen,
        _ => {
            next.kind == Open
                && (first.touches(next) || next.begins_line)
                && first.is_any_case(COMMANDS)
        }
    };
    let heads_rule = || {
        let indexed = lexemes.array_windows().filter(|[_, index]| index.kind == Index);
        let sequences: HashSet<_> = indexed.map(|[name, _]| name.word()).collect();
        lexemes.array_windows().filter(|[_, arrow]| arrow.is_arrow()).any(|[left, _]| {
            match left.kind {
                Index => !is_number(&index_text(left.text)),
                _ => left.kind == Name && sequences.contains(&left.word()),
            }
        })
    };
    lexemes.array_windows().any(equates) || heads_rule()
}
