//! Tokens as LaTeX. No character of the input reaches TeX unless it is known to be harmless.

use alloc::{format, string::String};

use crate::syntax::lex::index::index_text;
use crate::syntax::lex::macros;
use crate::syntax::lex::name::QUOTABLE;
use crate::syntax::lex::token::TokenKind;

pub(crate) fn piece(kind: TokenKind, spelling: &str) -> String {
    match kind {
        TokenKind::Name if spelling.len() == 1 => escape(spelling),
        TokenKind::Keyword => format!(r"\mathrm{{{}}}\;", escape(spelling)),
        TokenKind::ListOpen | TokenKind::ListClose => spelling.into(),
        TokenKind::Bar => r"\mid ".into(),
        TokenKind::Name => format!(r"\mathit{{{}}}", escape(spelling)),
        TokenKind::Index => format!("_{{{}}}", escape(&index_text(spelling))),
        TokenKind::Comma => r",\allowbreak ".into(),
        TokenKind::Equals => r" \stackrel{?}{=} ".into(),
        TokenKind::Binds => " := ".into(),
        TokenKind::Arrow => r" \mapsto ".into(),
        _ => escape(spelling),
    }
}

pub(crate) fn escape(text: &str) -> String {
    let mut escaped = String::new();
    for c in text.chars() {
        match c {
            _ if c.is_ascii_alphanumeric() || "()+-.'?".contains(c) => escaped.push(c),
            _ if QUOTABLE.contains(c) && text.starts_with('\'') => escaped.push(c),
            _ if macros::RESERVED.contains(c) => escaped.extend(['\\', c]),
            '…' => escaped.push_str(r"\ldots "),
            '□' => escaped.push_str(r"\bullet "),
            // The accented letters that LaTeX's default fonts have.
            'À'..='ÿ' if !"ÐÞðþ×÷".contains(c) => {
                escaped.push_str(&format!(r"\textit{{{c}}}"));
            }
            _ => escaped.push_str(&match macros::for_letter(c) {
                Some(name) => format!(r"\{name} "),
                None => format!(r"\langle\mathrm{{U{{+}}{:04X}}}\rangle ", u32::from(c)),
            }),
        }
    }
    escaped
}
