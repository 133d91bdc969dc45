//! Reading and printing problems.
//!
//! Bytes become text in [`decode`], and text becomes a [`Problem`](crate::Problem) by
//! [`str::parse`]. An editor gets its colours and names from [`outline`]. [`Notation::typeset`]
//! writes a [`Formula`](crate::Formula) in any notation.

// Text to tokens.
mod chars;
mod decode;
mod index;
mod lexer;
pub(crate) mod limits;
mod macros;
pub(crate) mod name;
mod token;

// Tokens to statements.
mod condition;
mod groups;
mod misfit;
mod parser;
mod prose;
mod sets;
mod statement;
mod subscripts;
mod tree;

// Statements to a problem.
mod build;
mod convention;
mod intent;
mod read;
mod scope;
mod slips;
mod uses;

// Statements to bindings, by the names of a problem.
pub(crate) mod bindings;

// What is said about a text.
mod errors;
mod outline;

// Problems to text.
mod latex;
mod notation;
mod typeset;
mod write;

pub use self::decode::decode;
pub use self::errors::Errors;
pub use self::limits::{MAX_FILE_BYTES, MAX_TEXT_BYTES};
pub use self::notation::Notation;
pub use self::outline::{Highlight, Name, Outline, Style, outline, parse_with_outline};
pub use crate::diagnostics::diagnostic::{Diagnostic, Edit};
pub use crate::diagnostics::reading::{Convention, Reading};
pub use crate::diagnostics::reason::{Reason, Role};
// These keep working, but `outline` is the way to take a text apart.
#[doc(hidden)]
pub use self::{index::index_text, lexer::tokens, token::Token, token::TokenKind};
