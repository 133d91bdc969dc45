//! Text to tokens. The lexer never fails: what it does not know is [`TokenKind::Other`].

use alloc::borrow::Cow;
use core::ops::Range;

use super::index::from_subscript;

/// What a [`Token`] is.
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
    /// The sign of an equation: `=?=`, `≟` or `=`.
    Equals,
    /// The sign of a binding, `:=`, which is read as an equation.
    Binds,
    /// The sign of a rule: `<==`, `↦`, `⇐`, `->` or `|->`.
    Arrow,
    /// A full stop or a semicolon.
    Stop,
    /// From `#` to the end of the line.
    Comment,
    /// The end of a line.
    LineBreak,
    /// Any other character.
    Other,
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

/// Longer spellings come before their prefixes.
const SIGNS: [(&str, TokenKind); 15] = [
    ("(", TokenKind::Open),
    (")", TokenKind::Close),
    (",", TokenKind::Comma),
    ("=?=", TokenKind::Equals),
    ("=", TokenKind::Equals),
    ("≟", TokenKind::Equals),
    (":=", TokenKind::Binds),
    ("<==", TokenKind::Arrow),
    ("↦", TokenKind::Arrow),
    ("⇐", TokenKind::Arrow),
    ("->", TokenKind::Arrow),
    ("|->", TokenKind::Arrow),
    (".", TokenKind::Stop),
    (";", TokenKind::Stop),
    ("\r\n", TokenKind::LineBreak),
];

/// The tokens of `text`, without the spaces between them.
///
/// ```
/// use schunif::syntax::{TokenKind::*, tokens};
///
/// let kinds: Vec<_> = tokens("X₃ = a # why").map(|token| token.kind).collect();
/// assert_eq!(kinds, [Name, Index, Equals, Name, Comment]);
/// ```
pub fn tokens(text: &str) -> impl Iterator<Item = Token> {
    let mut cursor = Cursor { text, offset: 0 };
    core::iter::from_fn(move || {
        cursor.eat_while(|c| c.is_whitespace() && !is_line_break(c));
        let (start, first) = cursor.peek()?;
        let kind = cursor.token(first);
        Some(Token { kind, span: start..cursor.offset })
    })
}

pub(super) fn is_line_break(c: char) -> bool {
    matches!(c, '\n' | '\r' | '\u{85}' | '\u{2028}' | '\u{2029}')
}

/// Characters without width, which copying from a PDF leaves anywhere, even inside a name.
pub(super) fn is_invisible(c: char) -> bool {
    matches!(c, '\u{ad}' | '\u{200b}'..='\u{200f}' | '\u{2060}'..='\u{2064}' | '\u{feff}')
}

/// `text` without its invisible characters.
pub(super) fn visible(text: &str) -> Cow<'_, str> {
    if text.contains(is_invisible) { text.replace(is_invisible, "").into() } else { text.into() }
}

fn is_name(c: char) -> bool {
    c != '_' && unicode_ident::is_xid_continue(c) && from_subscript(c).is_none()
}

/// A place in the text, which looks through invisible characters.
#[derive(Clone, Copy)]
struct Cursor<'a> {
    text: &'a str,
    offset: usize,
}

impl Cursor<'_> {
    fn peek(&self) -> Option<(usize, char)> {
        let (at, c) = self.text[self.offset..].char_indices().find(|(_, c)| !is_invisible(*c))?;
        Some((self.offset + at, c))
    }

    fn eat(&mut self, wanted: impl Fn(char) -> bool) -> bool {
        let next = self.peek().filter(|(_, c)| wanted(*c));
        next.inspect(|(at, c)| self.offset = at + c.len_utf8()).is_some()
    }

    fn eat_while(&mut self, wanted: impl Fn(char) -> bool) {
        while self.eat(&wanted) {}
    }

    fn eat_str(&mut self, wanted: &str) -> bool {
        let mut ahead = *self;
        let found = wanted.chars().all(|wanted| ahead.eat(|c| c == wanted));
        if found {
            *self = ahead;
        }
        found
    }

    /// Takes what could be an index and leaves judging it to the parser.
    fn eat_index(&mut self, close: char) {
        let blank = |c: char| c.is_whitespace() && !is_line_break(c);
        self.eat_while(|c| is_name(c) || blank(c) || "+-−*.".contains(c));
        self.eat(|c| c == close);
    }

    fn token(&mut self, first: char) -> TokenKind {
        if is_name(first) {
            self.eat_while(is_name);
            return TokenKind::Name;
        }
        if let Some((_, kind)) = SIGNS.iter().find(|(sign, _)| self.eat_str(sign)) {
            return *kind;
        }
        self.eat(|_| true);
        match first {
            '[' => self.eat_index(']'),
            '_' if self.eat_str("{") => self.eat_index('}'),
            '_' => self.eat_while(is_name),
            _ if from_subscript(first).is_some() => self.eat_while(|c| from_subscript(c).is_some()),
            '#' => {
                self.eat_while(|c| !is_line_break(c));
                return TokenKind::Comment;
            }
            _ if is_line_break(first) => return TokenKind::LineBreak,
            _ => return TokenKind::Other,
        }
        TokenKind::Index
    }
}
