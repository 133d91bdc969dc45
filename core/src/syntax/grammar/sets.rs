//! The notation around statements: `U = {s ≟ t, …}`, `{… | i ≥ 0}`, `∧`, `?-`.
//!
//! [`unwrap`] takes it away and puts a stop wherever it parted two statements, so that the grammar
//! knows none of it. What it does not recognise it leaves for the parser to refuse.

use alloc::vec::Vec;

use super::condition::{is_any_number, is_quantifier};
use super::groups;
use crate::diagnostics::reason::{Fault, Reason};
use crate::syntax::lex::name;
use crate::syntax::lex::token::TokenKind::{
    And, Arrow, Bar, Close, Comma, Comment, Index, Keyword, LineBreak, Markup, Name, Open, Other,
    Prompt, Relation, SetClose, SetOpen, Stop,
};
use crate::syntax::lex::token::{Token, TokenKind, cover};

/// Words that join two statements.
const CONNECTIVES: [&str; 3] = ["and", "where", "with"];
/// The most tokens in a condition such as `for all i = 0, 1, 2, …`.
const LONGEST_PHRASE: usize = 16;

/// The tokens of the bare statements. Faults in what was taken away go to `errors`.
pub(crate) fn unwrap(text: &str, tokens: &[Token], errors: &mut Vec<Fault>) -> Vec<Token> {
    let mut tokens: Vec<_> =
        tokens.iter().filter(|token| !matches!(token.kind, Comment | Markup)).cloned().collect();
    tokens.dedup_by(|a, b| (a.kind, b.kind) == (LineBreak, LineBreak));
    groups::mark(text, &mut tokens);
    let has = |kind| tokens.iter().any(|token| token.kind == kind);
    let mut unwrapper = Unwrapper {
        text,
        errors,
        may_have_conditions: has(Arrow) || (has(Index) && has(Bar)),
        kept: Vec::with_capacity(tokens.len()),
        sets: Vec::new(),
        depth: 0,
        is_signed: false,
        is_declaring: false,
    };
    let mut rest = &tokens[..];
    while let Some((token, after)) = rest.split_first() {
        rest = unwrapper.take(token, after);
    }
    unwrapper.finish()
}

struct Unwrapper<'a> {
    text: &'a str,
    errors: &'a mut Vec<Fault>,
    may_have_conditions: bool,
    kept: Vec<Token>,
    /// The braces that are open.
    sets: Vec<Token>,
    /// How many brackets of a term are open.
    depth: usize,
    /// Whether there was a sign since the last stop.
    is_signed: bool,
    is_declaring: bool,
}

impl Unwrapper<'_> {
    /// Deals with `token`, and returns what is left of the tokens `after` it.
    fn take<'t>(&mut self, token: &Token, after: &'t [Token]) -> &'t [Token] {
        let is_outside = self.depth == 0 && !self.is_declaring;
        let may_end = is_outside && (self.is_signed || self.last().is_none_or(|it| it == Stop));
        let follows_term =
            is_outside && self.is_signed && self.last().is_some_and(TokenKind::ends_term);
        if follows_term
            && self.may_have_conditions
            && let Some(rest) = self.after_phrase(token, after)
        {
            return rest;
        }
        match token.kind {
            Stop | Prompt => self.stop(token),
            LineBreak if self.is_declaring && self.last() != Some(Comma) => self.stop(token),
            And if self.is_alignment(token, after) => {}
            // No run of line breaks is kept, so the last token is never far to seek.
            LineBreak if self.kept.last().is_some_and(|last| last.kind == LineBreak) => {}
            Comma | And if may_end => self.stop(token),
            Name if may_end && self.is_connective(token, after) => self.stop(token),
            SetOpen if is_outside && self.drop_label() => {
                self.sets.push(token.clone());
                self.stop(token);
            }
            SetClose if !self.is_declaring && self.sets.pop().is_some() => self.stop(token),
            Index if self.last() == Some(Stop) && is_any_number(self.text, [token]) => {}
            Other if self.is_empty_set(token) && is_outside && self.drop_label() => {
                self.stop(token);
            }
            Relation if self.may_have_conditions && self.ends_with_counter() => {
                return self.condition(token, after);
            }
            kind => {
                self.depth = if kind.is_sign() { 0 } else { kind.depth_after(self.depth) };
                self.is_signed |= kind.is_sign();
                self.is_declaring |= kind == Keyword;
                self.kept.push(token.clone());
            }
        }
        after
    }

    fn finish(self) -> Vec<Token> {
        if let Some(open) = self.sets.last() {
            let closer = if open.spelling(self.text) == "{" { "}" } else { r"\}" };
            let reason = Reason::Unclosed { open: '{', closers: closer.into() };
            let last = self.kept.iter().rfind(|token| token.kind != LineBreak).unwrap_or(open);
            self.errors.push(Fault::new(open.span.clone(), reason).or_add(last.span.end, closer));
        }
        self.kept
    }

    fn stop(&mut self, token: &Token) {
        self.kept.push(Token { kind: Stop, span: token.span.clone() });
        (self.depth, self.is_signed, self.is_declaring) = (0, false, false);
    }

    /// The position of the last token kept that is no line break.
    fn last_at(&self) -> Option<usize> {
        self.kept.iter().rposition(|token| token.kind != LineBreak)
    }

    fn last(&self) -> Option<TokenKind> {
        self.last_at().map(|at| self.kept[at].kind)
    }

    fn is_word(&self, token: &Token, words: &[&str]) -> bool {
        words.contains(&name::of(token.spelling(self.text)).as_str())
    }

    /// Whether this is an `&` that lines up columns in LaTeX.
    fn is_alignment(&self, token: &Token, after: &[Token]) -> bool {
        let is_gap = |token: &Token| token.kind.is_sign() || token.kind == LineBreak;
        token.spelling(self.text) == "&"
            && self.kept.last().into_iter().chain(after.first()).any(is_gap)
    }

    fn is_connective(&self, token: &Token, after: &[Token]) -> bool {
        let next = after.iter().find(|token| token.kind != LineBreak);
        next.is_some_and(|next| matches!(next.kind, Name | SetOpen | Other))
            && !self.last().is_some_and(TokenKind::is_sign)
            && self.is_word(token, &CONNECTIVES)
    }

    fn is_empty_set(&self, token: &Token) -> bool {
        self.is_signed && ["∅", r"\emptyset", r"\varnothing"].contains(&token.spelling(self.text))
    }

    /// Drops the `U =` before a set. Returns false if the set stands where a term should.
    fn drop_label(&mut self) -> bool {
        let Some(at) = self.last_at() else { return true };
        let sign = &self.kept[at];
        if !sign.kind.is_sign() && sign.spelling(self.text) != ":" {
            return true;
        }
        let is_label = |kind| matches!(kind, Name | Index | Other);
        let before = self.kept[..at].iter().rposition(|token| !is_label(token.kind));
        let is_label = sign.kind != Arrow
            && before.is_none_or(|before| matches!(self.kept[before].kind, Stop | LineBreak));
        if is_label {
            self.kept.truncate(before.map_or(0, |before| before + 1));
        }
        is_label
    }

    /// Whether the last token can be the left side of a condition, as `i` or `0` can.
    fn ends_with_counter(&self) -> bool {
        let Some(last) = self.kept.last().filter(|last| last.kind == Name) else { return false };
        let name = name::of(last.spelling(self.text));
        name.parse::<char>().is_ok_and(|c| c.is_ascii_lowercase() || c.is_ascii_digit())
    }

    /// Takes away the condition around `relation`, which must say that the counter is any number.
    fn condition<'t>(&mut self, relation: &Token, after: &'t [Token]) -> &'t [Token] {
        let ends = |token: &Token| {
            matches!(token.kind, LineBreak | Stop | SetClose | Comma | And | Close)
                || token.spelling(self.text) == ":"
        };
        let (bound, mut rest) = after.split_at(after.iter().position(ends).unwrap_or(after.len()));
        let left = self.kept.pop().expect("a counter was seen");
        if !is_any_number(self.text, [&left, relation].into_iter().chain(bound)) {
            let end = if bound.is_empty() { relation.span.end } else { cover(bound).end };
            self.errors.push(Fault::new(left.span.start..end, Reason::Condition));
        }
        let text = self.text;
        while self.kept.pop_if(|token| is_quantifier(text, token)).is_some() {}
        let opener =
            self.kept.pop_if(|it| matches!(it.kind, Bar | Open) || it.spelling(text) == ":");
        let is_bracketed = opener.is_some_and(|opener| opener.kind == Open);
        if let [closer, after @ ..] = rest
            && (closer.spelling(text) == ":" || (is_bracketed && closer.kind == Close))
        {
            rest = after;
        }
        self.stop(relation);
        rest
    }

    /// What is left `after` a condition that has no relation, if `token` begins one.
    fn after_phrase<'t>(&self, token: &Token, after: &'t [Token]) -> Option<&'t [Token]> {
        let begins = token.kind == Bar || is_quantifier(self.text, token);
        let ends = |token: &Token| matches!(token.kind, LineBreak | Stop | SetClose);
        let length = after.iter().take(LONGEST_PHRASE).take_while(|it| !ends(it)).count();
        let (phrase, rest) = after.split_at(length);
        let phrase = phrase.iter().skip_while(|token| is_quantifier(self.text, token));
        (begins && is_any_number(self.text, phrase)).then_some(rest)
    }
}
