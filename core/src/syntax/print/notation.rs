//! The notations in which a formula can be typeset.

use alloc::string::String;

use super::latex;
use crate::syntax::lex::chars::to_subscript;
use crate::syntax::lex::index::index_text;
use crate::syntax::lex::lexer::tokens;
use crate::syntax::lex::token::TokenKind;

/// A way of writing terms, equations and rules.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Notation {
    /// The file format: `L_0 =?= f(X[1])`.
    Su,
    /// As in the paper, with Unicode subscripts: `L₀ ≟ f(X₁)`.
    Paper,
    /// For LaTeX's math mode. It needs no package, and lines may break after any comma.
    Latex,
}

impl Notation {
    /// Typesets one line of `.su` text. It keeps working, but [`Self::typeset`] needs no text.
    ///
    /// ```
    /// use schunif::Notation;
    ///
    /// assert_eq!(Notation::Paper.render("X[2k+1] := g(L_{2k})"), "X₂ₖ₊₁ := g(L₂ₖ)");
    /// assert_eq!(Notation::Latex.render("X[1] =?= a"), r"X_{1} \stackrel{?}{=} a");
    /// ```
    #[doc(hidden)]
    pub fn render(self, text: &str) -> String {
        let piece = match self {
            Self::Su => return text.into(),
            Self::Paper => paper,
            Self::Latex => latex::piece,
        };
        tokens(text).map(|token| piece(token.kind, &text[token.span])).collect()
    }
}

fn paper(kind: TokenKind, spelling: &str) -> String {
    match kind {
        TokenKind::Index => {
            let subscript: Option<_> = index_text(spelling).chars().map(to_subscript).collect();
            subscript.unwrap_or_else(|| spelling.into())
        }
        TokenKind::Keyword => alloc::format!("{spelling} "),
        TokenKind::Equals => " ≟ ".into(),
        TokenKind::Binds => " := ".into(),
        TokenKind::Arrow => " ↦ ".into(),
        _ => spelling.into(),
    }
}
