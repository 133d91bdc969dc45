//! Tokens as LaTeX. No character of the input reaches TeX unless it is known to be harmless.

use alloc::{format, string::String};

use super::index::index_text;
use super::lexer::TokenKind;

const GREEK_LETTERS: &str = "αβγδεζηθικλμνξπρςστυφχψωΓΔΘΛΞΠΣΥΦΨΩ";
const GREEK_MACROS: &str = "alpha beta gamma delta varepsilon zeta eta theta iota kappa lambda mu \
    nu xi pi rho varsigma sigma tau upsilon varphi chi psi omega \
    Gamma Delta Theta Lambda Xi Pi Sigma Upsilon Phi Psi Omega";

pub(super) fn piece(kind: TokenKind, spelling: &str) -> String {
    match kind {
        TokenKind::Name if spelling.len() == 1 => spelling.into(),
        TokenKind::Name => format!(r"\mathit{{{}}}", escape(spelling)),
        TokenKind::Index => format!("_{{{}}}", escape(&index_text(spelling))),
        TokenKind::Comma => r",\allowbreak ".into(),
        TokenKind::Equals => r" \stackrel{?}{=} ".into(),
        TokenKind::Binds => " := ".into(),
        TokenKind::Arrow => r" \mapsto ".into(),
        _ => escape(spelling),
    }
}

fn escape(text: &str) -> String {
    let mut escaped = String::new();
    for c in text.chars() {
        let greek = || GREEK_LETTERS.chars().zip(GREEK_MACROS.split(' ')).find(|(g, _)| *g == c);
        match c {
            _ if c.is_ascii_alphanumeric() || "()+".contains(c) => escaped.push(c),
            '…' => escaped.push_str(r"\ldots "),
            '□' => escaped.push_str(r"\bullet "),
            // The accented letters that LaTeX's default fonts have.
            'À'..='ÿ' if !"ÐÞðþ×÷".contains(c) => {
                escaped.push_str(&format!(r"\textit{{{c}}}"));
            }
            _ => escaped.push_str(&match greek() {
                Some((_, name)) => format!(r"\{name} "),
                None => format!(r"\langle\mathrm{{U{{+}}{:04X}}}\rangle ", u32::from(c)),
            }),
        }
    }
    escaped
}
