//! The tokens that count, as a row of bracket trees.
//!
//! The main type is [`Lexeme`]. An opening bracket knows how far its tree reaches, so a slice of
//! lexemes is a forest, and [`outermost`] walks it without looking inside a bracket.

use alloc::{string::String, vec::Vec};
use core::ops::Range;

use crate::data::operator::Operator;
use crate::data::words::{lists, lists_any_case};
use crate::syntax::lex::name;
use crate::syntax::lex::token::TokenKind::{Comment, LineBreak, Markup, Name};
use crate::syntax::lex::token::{Token, TokenKind};

/// A token, with its spelling and its place in the layout.
#[derive(Clone, Debug)]
pub(crate) struct Lexeme<'a> {
    /// An arrow that can stand between types counts as an operator.
    pub(crate) kind: TokenKind,
    pub(crate) text: &'a str,
    pub(crate) span: Range<usize>,
    pub(crate) begins_line: bool,
    /// How many lexemes its tree has: more than one if it opens the brackets of a term.
    pub(crate) size: usize,
    /// Whether it is a bracket without a partner.
    pub(crate) is_unmatched: bool,
}

/// `tokens` without their comments, their line breaks, and LaTeX's layout.
pub(super) fn of<'a>(text: &'a str, tokens: &[Token]) -> Vec<Lexeme<'a>> {
    let tokens: Vec<_> = tokens.iter().filter(|it| !matches!(it.kind, Comment | Markup)).collect();
    let (mut lexemes, mut begins_line) = (Vec::<Lexeme>::new(), false);
    for (at, Token { kind, span }) in tokens.iter().enumerate() {
        let text = &text[span.clone()];
        let aligns = || {
            begins_line
                || lexemes.last().is_some_and(Lexeme::is_any_sign)
                || tokens.get(at + 1).is_some_and(|it| it.kind.is_sign() || it.kind == LineBreak)
        };
        if *kind == LineBreak || (text == "&" && aligns()) {
            begins_line |= *kind == LineBreak;
            continue;
        }
        let is_operator = *kind == TokenKind::Arrow && Operator::spelt(text).is_some();
        let kind = if is_operator { TokenKind::Operator } else { *kind };
        let span = span.clone();
        lexemes.push(Lexeme { kind, text, span, begins_line, size: 1, is_unmatched: false });
        begins_line = false;
    }
    lexemes
}

impl Lexeme<'_> {
    /// The name that it spells, or else its text.
    pub(crate) fn word(&self) -> String {
        if self.kind == Name { name::of(self.text) } else { self.text.into() }
    }

    /// Whether it spells one of the words on `list`.
    pub(crate) fn is(&self, list: &str) -> bool {
        lists(list, &self.word())
    }

    pub(crate) fn is_any_case(&self, list: &str) -> bool {
        lists_any_case(list, &self.word())
    }

    pub(crate) fn operator(&self) -> Option<&'static Operator> {
        (self.kind == TokenKind::Operator).then(|| Operator::spelt(self.text))?
    }

    /// Whether it is `->` or `→`, which stands between types or makes a rule.
    pub(crate) fn is_arrow(&self) -> bool {
        self.operator().is_some_and(Operator::is_arrow)
    }

    pub(crate) fn is_any_sign(&self) -> bool {
        self.kind.is_sign() || self.is_arrow()
    }

    /// Whether `next` follows with nothing between.
    pub(crate) fn touches(&self, next: &Self) -> bool {
        self.span.end == next.span.start
    }
}

/// The first lexeme of each tree, with its position.
pub(crate) fn outermost<'t, 'a>(
    lexemes: &'t [Lexeme<'a>],
) -> impl Iterator<Item = (usize, &'t Lexeme<'a>)> {
    let after = |&at: &usize| Some(at + lexemes.get(at)?.size);
    core::iter::successors(Some(0), after).map_while(|at| Some((at, lexemes.get(at)?)))
}

/// `lexemes` cut at the joints that are outside all brackets. A part may be empty.
pub(crate) fn split<'t, 'a>(
    lexemes: &'t [Lexeme<'a>],
    is_joint: impl Fn(usize) -> bool,
) -> Vec<&'t [Lexeme<'a>]> {
    let joints = outermost(lexemes).map(|(at, _)| at).filter(|&at| is_joint(at));
    let mut start = 0;
    let part = |end| &lexemes[core::mem::replace(&mut start, end + 1)..end];
    joints.chain([lexemes.len()]).map(part).collect()
}

/// From the first of `lexemes` to the last. There must be one.
pub(crate) fn cover(lexemes: &[Lexeme]) -> Range<usize> {
    lexemes[0].span.start..lexemes[lexemes.len() - 1].span.end
}
