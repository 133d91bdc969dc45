//! Text to tokens. The lexer never fails: what it does not know is [`TokenKind::Other`].

use alloc::{string::String, vec::Vec};

use super::chars::{Cursor, from_subscript, is_blank, is_line_break, is_name, is_prime};
use super::token::{Token, TokenKind};
use super::{macros, name};
use crate::data::operator::Operator;
use crate::data::words::{
    COMMANDS, CONNECTIVES, KEYWORDS, SHORT_CONNECTIVES, lists, lists_any_case,
};

/// Longer spellings come before their prefixes. A space stands for any white space, or none.
const SIGNS: [(&[&str], TokenKind); 17] = [
    (&["(", "（"], TokenKind::Open),
    (&[")", "）"], TokenKind::Close),
    (&[",", "，"], TokenKind::Comma),
    // A PDF holds `↦` as two characters.
    (&["↦→", "7→", "↦−→", "7−→"], TokenKind::Arrow),
    (&["<==", "↦", "⟼", "⇐", "⟸", "->", "|->", "→", "⟶"], TokenKind::Arrow),
    (&["=..", "=:=", "=\\=", "=>", "\\==", "\\+", "!=", "...", ":-", "<-", "--"], TokenKind::Other),
    (&["=?=", "==", "=.", "=\u{307}", "=˙", "=", "? =", "? ≈", ".=", "˙="], TokenKind::Equals),
    (&["≟", "≐", "≈", "≃", "＝", "⩵"], TokenKind::Equals),
    (&[":=", "≔"], TokenKind::Binds),
    (&[".", ";"], TokenKind::Stop),
    (&["\r\n"], TokenKind::LineBreak),
    (&["| ?-"], TokenKind::Prompt),
    (&["]"], TokenKind::ListClose),
    (&["|", "∣"], TokenKind::Bar),
    (&["∧", "&&", "&", "/\\", "∪"], TokenKind::And),
    (&[">=", "<=", "≥", "⩾", "≤", "⩽", ">", "<", "∈"], TokenKind::Relation),
    (&["$"], TokenKind::Markup),
];

/// What may follow any sign of an equation, to make a question of it.
const QUESTION_MARKS: [&str; 3] = ["?", "^?", "^{?}"];

/// What a text is about, as far as that changes how it is read.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) struct Dialect {
    /// It is about types, so `'key` is a variable, and `Maybe [a]` has no index.
    pub(crate) is_typed: bool,
    /// It has variables like `?x`, so `=?x` ends in one.
    pub(crate) has_question_marks: bool,
}

/// The tokens of `text`, without the spaces between them.
///
/// ```
/// use schunif::syntax::{TokenKind::*, tokens};
///
/// let kinds: Vec<_> = tokens("X₃ = a # why").map(|token| token.kind).collect();
/// assert_eq!(kinds, [Name, Index, Equals, Name, Comment]);
/// ```
pub fn tokens(text: &str) -> impl Iterator<Item = Token> {
    tokens_in(text, Dialect::default())
}

pub(crate) fn tokens_in(text: &str, dialect: Dialect) -> impl Iterator<Item = Token> {
    Lexer {
        cursor: Cursor::new(text),
        dialect,
        last: TokenKind::Stop,
        last_end: 0,
        is_term_due: false,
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
    dialect: Dialect,
    /// The last token that counts. After a name `[` opens an index, and elsewhere a list.
    last: TokenKind,
    last_end: usize,
    /// Whether that token is a word such as "and", after which a term begins.
    is_term_due: bool,
    /// How many brackets are open. Inside one, a name and its index may be on two lines.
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
        let mut ahead = self.cursor;
        let is_variable = self.dialect.has_question_marks && name::read(&mut ahead).is_some();
        if kind == TokenKind::Equals && !is_variable {
            QUESTION_MARKS.iter().any(|mark| self.cursor.eat_str(mark));
        }
        self.has_quote_end |= is_line_break(first);
        self.depth = match kind {
            TokenKind::Open | TokenKind::ListOpen => self.depth + 1,
            TokenKind::Close | TokenKind::ListClose => self.depth.saturating_sub(1),
            _ if kind.is_sign() => 0,
            _ => self.depth,
        };
        match kind {
            TokenKind::Comment | TokenKind::Markup => {}
            TokenKind::LineBreak if self.depth > 0 => {}
            _ => {
                let is_in_term = self.depth > 0 || kind.ends_term();
                self.is_signed = kind.is_sign() || (self.is_signed && is_in_term);
                self.is_term_due &= kind == TokenKind::Name;
                (self.last, self.last_end) = (kind, self.cursor.offset);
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
        if self.is_loose_prompt() {
            return TokenKind::Prompt;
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
        if first == '~' || first == '∼' {
            return self.tilde();
        }
        if Operator::spellings().any(|(it, _)| it.starts_with(first) && self.cursor.eat_str(it)) {
            return TokenKind::Operator;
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
            '^' => {
                macros::argument(&mut self.cursor);
                TokenKind::Other
            }
            _ if is_line_break(first) => TokenKind::LineBreak,
            _ => TokenKind::Other,
        }
    }

    fn is_apart(&self) -> bool {
        self.last_end < self.cursor.offset
    }

    /// Reads `? -` or `?–`, which is what a word processor leaves of `?-`.
    fn is_loose_prompt(&mut self) -> bool {
        let prompt = |ahead: &mut Cursor| {
            ahead.take(|c| c == '?')?;
            ahead.eat_while(is_blank);
            ahead.take(|c| "-−–—".contains(c))
        };
        self.cursor.attempt(prompt).is_some()
    }

    /// `~` is a space in LaTeX, a negation in `~P(x)`, and else the sign between types.
    fn tilde(&mut self) -> TokenKind {
        let joins = self.last.ends_term() && !self.is_apart();
        match self.cursor.take(|_| true) {
            Some('~') if self.is_latex => TokenKind::Markup,
            Some('~') if !joins && !self.cursor.sees(char::is_whitespace) => TokenKind::Operator,
            _ => TokenKind::Equals,
        }
    }

    /// Takes what could be an index, and leaves judging it for later.
    fn index(&mut self, first: char) -> bool {
        let is_new_term = (self.is_term_due || self.dialect.is_typed) && self.is_apart();
        let follows_name = matches!(self.last, TokenKind::Name | TokenKind::Index) && !is_new_term;
        let cursor = &mut self.cursor;
        while follows_name && cursor.rest().starts_with("__") {
            cursor.eat_str("_");
        }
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
        let is_minus = self.last.ends_term() && !self.is_term_due && rest.starts_with(['-', '−']);
        if is_arrow || is_minus {
            return None;
        }
        // Chinese and Japanese have no space after "and".
        if self.last == TokenKind::Close && self.cursor.eat(|c| "和与と".contains(c)) {
            self.is_term_due = true;
            return Some(TokenKind::Name);
        }
        let mut after = self.cursor;
        let name = self.read_name(&mut after)?;
        debug_assert_eq!(name, name::of(&rest[..after.offset - self.cursor.offset]));
        self.is_term_due = match self.last.ends_term() && !self.is_term_due {
            true => lists(CONNECTIVES, &name) || lists(SHORT_CONNECTIVES, &name),
            false => lists_any_case(COMMANDS, &name) && !sees_number_in_brackets(after),
        };
        if self.is_signed && self.depth == 0 && is_two_statements(&name, after) {
            self.cursor.eat_while(|c| c != '.');
            return Some(TokenKind::Name);
        }
        let is_first = matches!(self.last, TokenKind::Stop | TokenKind::LineBreak);
        let declared = is_first.then(|| after_keyword(&name, after)).flatten();
        self.cursor = declared.unwrap_or(after);
        Some(if declared.is_some() { TokenKind::Keyword } else { TokenKind::Name })
    }

    /// A quote begins an atom, but not in `'a -> 'b`, where a name would run on from its end.
    fn read_name(&mut self, cursor: &mut Cursor) -> Option<String> {
        if !cursor.sees(|c| "'‘’".contains(c)) {
            // Without an index, `{L}` is a set.
            let in_braces = |it: &mut Cursor| name::in_braces(it).filter(|_| it.sees(|c| c == '_'));
            return cursor.attempt(name::read).or_else(|| in_braces(cursor));
        }
        let (mut after_atom, is_apostrophe) = (*cursor, cursor.sees(|c| c == '’'));
        let variable = cursor.attempt(name::marked);
        if variable.is_some() && self.dialect.is_typed {
            return variable;
        }
        let atom = (self.has_quote_end || !is_apostrophe).then(|| name::atom(&mut after_atom));
        let is_runaway = variable.is_some() && after_atom.sees(is_name);
        let name = match atom.flatten() {
            Some(atom) if !is_runaway => {
                *cursor = after_atom;
                return Some(atom);
            }
            Some(_) => variable,
            None => variable.filter(|it| it.chars().filter(|c| c.is_alphabetic()).count() == 1),
        };
        self.has_quote_end &= !is_apostrophe;
        name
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

/// The place after the keyword that `word` begins, if names follow that to be declared.
fn after_keyword<'a>(word: &str, mut end: Cursor<'a>) -> Option<Cursor<'a>> {
    let after_space = |mut cursor: Cursor<'a>| {
        while cursor.eat(|c| is_blank(c) || "$~:".contains(c))
            || cursor.eat_str(r"\,")
            || cursor.eat_str(r"\;")
        {}
        cursor
    };
    let is_keyword = match word.eq_ignore_ascii_case("type") {
        true => {
            end = after_space(end);
            lists_any_case(KEYWORDS, &name::read(&mut end)?)
        }
        false => lists_any_case(KEYWORDS, word),
    };
    let mut names = after_space(end);
    let is_list = is_keyword
        && !end.sees(|c| c == '_')
        && (names.sees(|c| c == '’')
            || name::read(&mut names).is_some()
            || ["{", r"\{", "= {", r"= \{"].iter().any(|set| names.eat_str(set)));
    is_list.then_some(end)
}

/// Whether the point of a number on a right side is a full stop, as in `a = 0.1 = b`.
fn is_two_statements(name: &str, mut after: Cursor) -> bool {
    after.eat_while(is_blank);
    name.starts_with(|c: char| c.is_ascii_digit())
        && name.contains('.')
        && !after.rest().starts_with("::")
        && after.sees(|c| is_name(c) || "=≟:([_".contains(c) || from_subscript(c).is_some())
}

/// Whether the likes of `[1]` come next.
fn sees_number_in_brackets(mut cursor: Cursor) -> bool {
    cursor.eat_str(" [") && !cursor.eat_while(char::is_numeric).is_empty() && cursor.eat_str("]")
}
