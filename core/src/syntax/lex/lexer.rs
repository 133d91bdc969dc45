//! Text to tokens. The lexer never fails: what it does not know is [`TokenKind::Other`].

use alloc::{string::String, vec::Vec};

use super::chars::{Cursor, from_subscript, is_blank, is_line_break, is_name, is_prime};
use super::token::{Token, TokenKind};
use super::{macros, name};

/// Longer spellings come before their prefixes. A space stands for any white space, or none.
const SIGNS: [(&[&str], TokenKind); 17] = [
    (&["(", "（"], TokenKind::Open),
    (&[")", "）"], TokenKind::Close),
    (&[",", "，"], TokenKind::Comma),
    // A PDF holds `↦` as two characters.
    (&["↦→", "7→", "↦−→", "7−→"], TokenKind::Arrow),
    (&["<==", "↦", "⟼", "⇐", "⟸", "->", "|->", "→", "⟶"], TokenKind::Arrow),
    (&["=..", "=:=", "=\\=", "=>", "\\==", "\\+", "!=", "...", ":-", "::", "<-"], TokenKind::Other),
    (&["=?=", "==", "=.", "=\u{307}", "=˙", "=", "? =", "? ≈", ".=", "˙="], TokenKind::Equals),
    (&["≟", "≐", "≈", "≃", "＝", "⩵"], TokenKind::Equals),
    (&[":=", "≔"], TokenKind::Binds),
    (&[".", ";"], TokenKind::Stop),
    (&["\r\n"], TokenKind::LineBreak),
    (&["?-", "?−", "| ?-"], TokenKind::Prompt),
    (&["]"], TokenKind::ListClose),
    (&["|", "∣"], TokenKind::Bar),
    (&["∧", "&&", "&", "/\\", "∪"], TokenKind::And),
    (&[">=", "<=", "≥", "⩾", "≤", "⩽", ">", "<", "∈"], TokenKind::Relation),
    (&["$"], TokenKind::Markup),
];

/// What may follow any sign of an equation, to make a question of it.
const QUESTION_MARKS: [&str; 3] = ["?", "^?", "^{?}"];

const KEYWORDS: [&str; 6] = ["variables", "variable", "vars", "var", "constants", "constant"];

/// The tokens of `text`, without the spaces between them.
///
/// ```
/// use schunif::syntax::{TokenKind::*, tokens};
///
/// let kinds: Vec<_> = tokens("X₃ = a # why").map(|token| token.kind).collect();
/// assert_eq!(kinds, [Name, Index, Equals, Name, Comment]);
/// ```
pub fn tokens(text: &str) -> impl Iterator<Item = Token> {
    Lexer {
        cursor: Cursor::new(text),
        last: TokenKind::Stop,
        depth: 0,
        is_signed: false,
        braces: Vec::new(),
        has_comment_end: true,
        has_quote_end: true,
        is_latex: text.contains(['\\', '$']),
        escapes_sets: text.contains(r"\{") || text.contains(r"\lbrace"),
    }
}

struct Lexer<'a> {
    cursor: Cursor<'a>,
    /// The last token that counts. After a name `[` opens an index, and elsewhere a list.
    last: TokenKind,
    /// How many brackets are open.
    depth: usize,
    /// Whether the statement has had its sign.
    is_signed: bool,
    /// For each open brace, what its partner will be.
    braces: Vec<TokenKind>,
    /// False once a search for `*/` has failed, so that none is repeated.
    has_comment_end: bool,
    /// The same for a name that begins with `’`, until the line ends. That sign is also an
    /// apostrophe, so a search for its partner passes any number of them.
    has_quote_end: bool,
    is_latex: bool,
    /// Where sets are written `\{…\}`, plain braces only group.
    escapes_sets: bool,
}

impl Iterator for Lexer<'_> {
    type Item = Token;

    fn next(&mut self) -> Option<Token> {
        self.cursor.eat_while(is_blank);
        let (start, first) = self.cursor.peek()?;
        self.cursor.offset = start;
        let kind = self.token(first);
        if kind == TokenKind::Equals {
            QUESTION_MARKS.iter().any(|mark| self.cursor.eat_str(mark));
        }
        self.has_quote_end &= first != '’' || kind == TokenKind::Name;
        self.has_quote_end |= is_line_break(first);
        self.depth = if kind.is_sign() { 0 } else { kind.depth_after(self.depth) };
        match kind {
            TokenKind::Comment | TokenKind::Markup => {}
            TokenKind::LineBreak if self.depth > 0 => {}
            _ => {
                let is_in_term = self.depth > 0 || kind.ends_term();
                self.is_signed = kind.is_sign() || (self.is_signed && is_in_term);
                self.last = kind;
            }
        }
        Some(Token { kind, span: start..self.cursor.offset })
    }
}

impl Lexer<'_> {
    fn token(&mut self, first: char) -> TokenKind {
        if self.index(first) {
            return TokenKind::Index;
        }
        if let Some(kind) = self.name() {
            return kind;
        }
        if self.comment() {
            return TokenKind::Comment;
        }
        for (spellings, kind) in SIGNS {
            if spellings.iter().any(|sign| sign.starts_with(first) && self.cursor.eat_str(sign)) {
                return kind;
            }
        }
        if macros::font_group(&mut self.cursor) {
            self.braces.push(TokenKind::Markup);
            return TokenKind::Markup;
        }
        if first == '\\' {
            return macros::token(&mut self.cursor);
        }
        self.cursor.eat(|_| true);
        match first {
            '[' => TokenKind::ListOpen,
            '{' if self.escapes_sets => {
                self.braces.push(TokenKind::Markup);
                TokenKind::Markup
            }
            '{' => {
                self.braces.push(TokenKind::SetClose);
                TokenKind::SetOpen
            }
            '}' => self.braces.pop().unwrap_or(TokenKind::SetClose),
            '~' if self.is_latex => TokenKind::Markup,
            '^' => {
                macros::argument(&mut self.cursor);
                TokenKind::Other
            }
            _ if is_line_break(first) => TokenKind::LineBreak,
            _ => TokenKind::Other,
        }
    }

    /// Takes what could be an index, and leaves judging it for later.
    fn index(&mut self, first: char) -> bool {
        let follows_name = matches!(self.last, TokenKind::Name | TokenKind::Index);
        let cursor = &mut self.cursor;
        let brackets = [("_{", '}'), ("[", ']'), ("_(", ')')];
        let brackets = &brackets[..if follows_name { 3 } else { 1 }];
        if let Some((_, close)) = brackets.iter().find(|(open, _)| cursor.eat_str(open)) {
            let is_usual = |c| is_name(c) || is_blank(c) || "+-−*/·.\\".contains(c);
            let closed = |ahead: &mut Cursor| {
                ahead.eat_while(|c| c != *close && (is_usual(c) || ",^()≥>=∈".contains(c)));
                ahead.take(|c| c == *close)
            };
            if cursor.attempt(closed).is_none() {
                cursor.eat_while(is_usual);
            }
        } else if from_subscript(first).is_some() {
            cursor.eat_while(|c| from_subscript(c).is_some());
        } else if follows_name && cursor.eat_str("_") {
            cursor.eat(|c| "-−".contains(c));
            cursor.eat_while(is_name);
        } else {
            return false;
        }
        cursor.eat_while(is_prime);
        true
    }

    fn name(&mut self) -> Option<TokenKind> {
        let rest = self.cursor.rest();
        let is_arrow = rest.starts_with("7→") || rest.starts_with("7−→");
        let is_minus = self.last.ends_term() && rest.starts_with(['-', '−']);
        if is_arrow || is_minus {
            return None;
        }
        let mut after = self.cursor;
        let name = self.read_name(&mut after)?;
        if self.is_signed && self.depth == 0 && is_two_statements(&name, after) {
            self.cursor.eat_while(|c| c != '.');
            return Some(TokenKind::Name);
        }
        self.cursor = after;
        let is_keyword = matches!(self.last, TokenKind::Stop | TokenKind::LineBreak)
            && KEYWORDS.iter().any(|keyword| name.eq_ignore_ascii_case(keyword))
            && self.begins_names(after);
        Some(if is_keyword { TokenKind::Keyword } else { TokenKind::Name })
    }

    fn read_name(&self, cursor: &mut Cursor) -> Option<String> {
        (self.has_quote_end || !cursor.sees(|c| c == '’')).then(|| name::read(cursor))?
    }

    /// Whether a list of names follows, which makes the word before it a keyword.
    fn begins_names(&self, mut cursor: Cursor) -> bool {
        let is_apart = !cursor.sees(|c| c == '_');
        while cursor.eat(|c| is_blank(c) || "$~:".contains(c))
            || cursor.eat_str(r"\,")
            || cursor.eat_str(r"\;")
        {}
        let set_starts = ["{", r"\{", "= {", r"= \{"];
        is_apart
            && (self.read_name(&mut cursor).is_some()
                || set_starts.iter().any(|it| cursor.eat_str(it)))
    }

    fn comment(&mut self) -> bool {
        let cursor = &mut self.cursor;
        if self.has_comment_end && cursor.rest().starts_with("/*") {
            let end = cursor.rest()[2..].find("*/");
            self.has_comment_end = end.is_some();
            cursor.offset += end.map_or(0, |end| end + 4);
            return self.has_comment_end;
        }
        let is_comment = cursor.eat(|c| "#%".contains(c)) || cursor.eat_str("//");
        cursor.eat_while(|c| is_comment && !is_line_break(c));
        is_comment
    }
}

/// Whether the point of a number on a right side is a full stop, as in `a = 0.1 = b`.
fn is_two_statements(name: &str, mut after: Cursor) -> bool {
    after.eat_while(is_blank);
    name.starts_with(|c: char| c.is_ascii_digit())
        && name.contains('.')
        && after.sees(|c| is_name(c) || "=≟:([_".contains(c) || from_subscript(c).is_some())
}
