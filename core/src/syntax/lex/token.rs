//! The pieces that a text is cut into.

use core::ops::Range;

/// What a [`Token`] is. Each kind has spellings in LaTeX too.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum TokenKind {
    /// The name of a function, a constant or a variable.
    Name,
    /// The index of a variable, such as `[3]`, `_3`, `_{i+1}` or `₃`.
    Index,
    /// `(`
    Open,
    /// `)`
    Close,
    /// `,`
    Comma,
    /// The sign of an equation, such as `=?=`, `≟` or `=`.
    Equals,
    /// The sign of a binding, `:=`, which is read as an equation.
    Binds,
    /// The sign of a rule, such as `<==`, `↦` or `->`.
    Arrow,
    /// A full stop or a semicolon.
    Stop,
    /// From `#`, `%` or `//` to the end of the line, or from `/*` to `*/`.
    Comment,
    /// The end of a line.
    LineBreak,
    /// Anything else.
    Other,
    /// The `[` that opens a list.
    ListOpen,
    /// The `]` that closes a list.
    ListClose,
    /// The `|` before the tail of a list or the condition of a set.
    Bar,
    /// `{`
    SetOpen,
    /// `}`
    SetClose,
    /// `∧`, `&` or `∪` between statements.
    And,
    /// A sign such as `≥` or `∈` in the condition of a set.
    Relation,
    /// `variables` or `constants`, where it begins a declaration.
    Keyword,
    /// Prolog's `?-`.
    Prompt,
    /// LaTeX that only affects the look, such as `$` or `\left`.
    Markup,
}

impl TokenKind {
    /// Whether this joins the two sides of an equation or a rule.
    pub(crate) fn is_sign(self) -> bool {
        matches!(self, Self::Equals | Self::Binds | Self::Arrow)
    }

    pub(crate) fn ends_term(self) -> bool {
        matches!(self, Self::Name | Self::Index | Self::Close | Self::ListClose)
    }

    /// How many brackets of a term are open after this token, if `open` were before it.
    pub(crate) fn depth_after(self, open: usize) -> usize {
        match self {
            Self::Open | Self::ListOpen => open + 1,
            Self::Close | Self::ListClose => open.saturating_sub(1),
            _ => open,
        }
    }
}

/// A piece of the text of a problem.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Token {
    /// What it is.
    pub kind: TokenKind,
    /// Where it is, in bytes.
    pub span: Range<usize>,
}

impl Token {
    pub(crate) fn spelling<'a>(&self, text: &'a str) -> &'a str {
        &text[self.span.clone()]
    }
}

/// From the first of `tokens` to the last. There must be one.
pub(crate) fn cover(tokens: &[Token]) -> Range<usize> {
    tokens[0].span.start..tokens[tokens.len() - 1].span.end
}

pub(crate) fn has_sign(tokens: &[Token]) -> bool {
    tokens.iter().any(|token| token.kind.is_sign())
}
