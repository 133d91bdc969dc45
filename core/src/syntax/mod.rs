//! Reading and printing problems.
//!
//! Bytes become text in [`decode`], and text becomes a [`Problem`] by [`str::parse`]. All other
//! results of this crate hold terms as `.su` text, which [`Notation::render`] typesets and
//! [`tokens`] takes apart. Sentences mark such text with backticks.

mod check;
mod decode;
mod diagnostic;
mod index;
mod latex;
mod lexer;
mod notation;
mod parser;
pub(crate) mod print;
mod statement;

use alloc::{vec, vec::Vec};

pub use self::decode::decode;
pub use self::diagnostic::{Diagnostic, Errors};
pub use self::index::index_text;
pub use self::lexer::{Token, TokenKind, tokens};
pub use self::notation::Notation;
use crate::Problem;
use crate::term::Terms;

/// The most bytes of UTF-8 that a problem may have.
pub const MAX_TEXT_BYTES: usize = 1 << 20;
/// The most bytes that a file may have: that much text as UTF-16, with a byte-order mark.
pub const MAX_FILE_BYTES: usize = 2 * MAX_TEXT_BYTES + 2;
/// The most brackets that may be open at once.
const MAX_NESTING: usize = 2_000;
/// The greatest index that may be written.
const MAX_INDEX: u64 = 1_000_000_000;

pub(crate) fn read(text: &str) -> Result<Problem, Errors> {
    if text.len() > MAX_TEXT_BYTES {
        return Err(too_long());
    }
    let mut terms = Terms::default();
    let mut errors = Vec::new();
    let tokens: Vec<_> = tokens(text).filter(|token| token.kind != TokenKind::Comment).collect();
    let mut parser = parser::Parser::new(text, &mut terms);
    for statement in statement::split(&tokens) {
        errors.extend(parser.statement(statement).err());
    }
    let parsed = parser.finish();
    check::problem(text, terms, parsed, errors)
}

fn too_long() -> Errors {
    let message = "the text is past the limit of 1 MiB";
    Errors::new("", vec![Diagnostic::new(0..0, message, "shorten or split the problem")])
}
