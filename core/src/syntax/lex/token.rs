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
    /// `+`, `::`, `¬` and the like. The arrow of a function type is an [`Arrow`](Self::Arrow).
    Operator,
}

impl TokenKind {
    /// Whether this joins the two sides of an equation or a rule.
    pub(crate) fn is_sign(self) -> bool {
        matches!(self, Self::Equals | Self::Binds | Self::Arrow)
    }

    pub(crate) fn ends_term(self) -> bool {
        matches!(self, Self::Name | Self::Index | Self::Close | Self::ListClose)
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
