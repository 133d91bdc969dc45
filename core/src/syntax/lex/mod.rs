//! Text to tokens.

pub(crate) mod chars;
pub(crate) mod index;
pub(crate) mod lexer;
pub(crate) mod macros;
pub(crate) mod name;
pub(crate) mod token;
