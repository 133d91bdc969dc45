//! The many spellings of a power, and of the brackets around a sum.

use alloc::string::String;

use super::sum::Sum;
use crate::syntax::grammar::lexeme::{Lexeme, cover};
use crate::syntax::lex::name;
use crate::syntax::lex::token::TokenKind::Open;

/// The `s^n` of `s^n(a)`.
pub(super) struct Power {
    pub(super) symbol: String,
    pub(super) exponent: Option<Sum>,
    /// How many lexemes it takes.
    pub(super) length: usize,
}

/// The power that `lexemes` begin with, if they do: `s^n`, `s^{n+1}`, `s^(n+1)`, `s^{(n)}` or `sⁿ`.
pub(super) fn power(text: &str, lexemes: &[Lexeme]) -> Option<Power> {
    let length = match lexemes {
        [_, hat, next, ..] if hat.text == "^" => 2 + next.size,
        [_, hat, ..] if hat.text.starts_with('^') => 2,
        [name, Lexeme { kind: Open, .. }, ..] if !name::is_quoted(name.text) => 1,
        _ => return None,
    };
    let spelling = &text[cover(&lexemes[..length])];
    let (symbol, exponent) =
        spelling.split_once('^').or_else(|| Some((spelling.strip_suffix('ⁿ')?, "n")))?;
    let exponent = Sum::read(unbracketed(unbracketed(exponent.trim()).0).0);
    Some(Power { symbol: name::of(symbol.trim()), exponent, length })
}

/// What is inside the brackets around `text`, and whether it has any.
pub(super) fn unbracketed(text: &str) -> (&str, bool) {
    let inside = |(open, close)| text.strip_prefix(open)?.strip_suffix(close);
    let inside = [('[', ']'), ('{', '}'), ('(', ')')].into_iter().find_map(inside);
    (inside.unwrap_or(text), inside.is_some())
}
