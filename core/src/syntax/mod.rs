//! Reading and printing problems.
//!
//! Bytes become text in [`decode`], and text becomes a [`Problem`](crate::Problem) by
//! [`str::parse`]. An editor gets its colours and names from [`outline`]. [`Notation::typeset`]
//! writes a [`Formula`](crate::Formula) in any notation.

mod advice;
pub(crate) mod answer;
mod decode;
mod errors;
pub(crate) mod grammar;
pub(crate) mod lex;
pub(crate) mod limits;
pub(crate) mod names;
mod outline;
mod print;
mod read;
mod switch;
mod warnings;

pub use self::decode::decode;
pub use self::errors::Errors;
pub use self::limits::{MAX_FILE_BYTES, MAX_TEXT_BYTES};
pub use self::outline::{Highlight, Name, Outline, Style, outline, parse_with_outline};
pub use self::print::notation::Notation;
pub(crate) use self::read::{Read, read_within};
pub use self::switch::switch_role;
pub use crate::diagnostics::diagnostic::{Diagnostic, Edit};
pub use crate::diagnostics::reading::{Convention, Reading};
pub use crate::diagnostics::reason::{Reason, Role};
// These keep working, but `outline` is the way to take a text apart.
#[doc(hidden)]
pub use self::lex::{index::index_text, lexer::tokens, token::Token, token::TokenKind};
