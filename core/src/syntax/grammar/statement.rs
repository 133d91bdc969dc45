//! Where one equation or rule ends and the next begins.
//!
//! A line continues the statement before it when that is plainly unfinished. A statement has one
//! sign, so a line with a second sign starts afresh: a forgotten bracket then spoils one
//! statement, not the rest of the file.

use alloc::vec::Vec;

use crate::syntax::lex::token::{Token, TokenKind};

/// The statements among `tokens`, none of them empty. They may hold line breaks.
pub(crate) fn split(tokens: &[Token]) -> Vec<&[Token]> {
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
    depth: usize,
    signed: bool,
    last: TokenKind,
}

impl Unfinished {
    fn extend(&mut self, line: &[Token]) {
        for token in line {
            self.depth = token.kind.depth_after(self.depth);
            self.signed |= token.kind.is_sign();
            self.last = token.kind;
        }
    }

    fn is_continued_by(&self, line: &[Token]) -> bool {
        use TokenKind::{Name, Open};
        if self.signed && line.iter().any(|token| token.kind.is_sign()) {
            return false;
        }
        self.depth > 0
            || self.last.is_sign()
            || line[0].kind.is_sign()
            || (self.last, line[0].kind) == (Name, Open)
    }
}
