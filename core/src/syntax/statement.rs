//! Where one equation or rule ends and the next begins.
//!
//! A line continues the statement before it when that is plainly unfinished. A statement has one
//! sign, so a line with a second sign starts afresh: a forgotten bracket then spoils one
//! statement, not the rest of the file.

use alloc::vec::Vec;

use super::lexer::{Token, TokenKind};

pub(super) fn is_sign(token: &Token) -> bool {
    matches!(token.kind, TokenKind::Equals | TokenKind::Binds | TokenKind::Arrow)
}

/// The statements among `tokens`, none of them empty. They may hold line breaks.
pub(super) fn split(tokens: &[Token]) -> Vec<&[Token]> {
    let mut statements = Vec::new();
    let mut open: Option<Unfinished> = None;
    let mut start = 0;
    for line in tokens.split(|token| matches!(token.kind, TokenKind::LineBreak | TokenKind::Stop)) {
        let end = start + line.len();
        if !line.is_empty() {
            let mut statement = match open.take() {
                Some(statement) if statement.is_continued_by(line) => {
                    statements.pop();
                    statement
                }
                _ => Unfinished { start, depth: 0, signed: false, last: TokenKind::Other },
            };
            statement.extend(line);
            statements.push(&tokens[statement.start..end]);
            open = Some(statement);
        }
        if tokens.get(end).is_some_and(|token| token.kind == TokenKind::Stop) {
            open = None;
        }
        start = end + 1;
    }
    statements
}

/// A statement that the next line may continue.
struct Unfinished {
    start: usize,
    depth: isize,
    signed: bool,
    last: TokenKind,
}

impl Unfinished {
    fn extend(&mut self, line: &[Token]) {
        for token in line {
            self.depth += isize::from(token.kind == TokenKind::Open);
            self.depth -= isize::from(token.kind == TokenKind::Close);
            self.signed |= is_sign(token);
            self.last = token.kind;
        }
    }

    fn is_continued_by(&self, line: &[Token]) -> bool {
        use TokenKind::{Arrow, Binds, Equals, Name, Open};
        if self.signed && line.iter().any(is_sign) {
            return false;
        }
        self.depth > 0
            || matches!(self.last, Equals | Binds | Arrow)
            || is_sign(&line[0])
            || (self.last, line[0].kind) == (Name, Open)
    }
}
