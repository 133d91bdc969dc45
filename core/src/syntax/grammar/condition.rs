//! The ways to say that a rule holds for every index: `| i ≥ 0`, `for all i`, `∀n ∈ ℕ`.

use alloc::string::String;

use crate::syntax::lex::chars::is_invisible;
use crate::syntax::lex::name;
use crate::syntax::lex::token::{Token, TokenKind};

/// What may stand between a rule and its condition.
const QUANTIFIERS: [&str; 8] = ["for", "all", "forall", "every", "each", "∀", r"\forall", "where"];

const AT_LEAST: [&str; 6] = ["≥", "⩾", ">=", r"\geq", r"\ge", r"\geqslant"];
const AT_MOST: [&str; 6] = ["≤", "⩽", "<=", r"\leq", r"\le", r"\leqslant"];
const MEMBER: [&str; 3] = ["∈", r"\in", "in"];
const NATURALS: [&str; 8] = ["ℕ", "N", "Nat", "ω", r"\mathbbN", "ℕ0", "N0", "ℕ₀"];
const DOTS: [&str; 4] = ["...", "…", r"\ldots", r"\dots"];

pub(crate) fn is_quantifier(text: &str, token: &Token) -> bool {
    QUANTIFIERS.contains(&name::of(token.spelling(text)).as_str())
}

/// Whether `tokens` say that a counter is any number from 0.
pub(crate) fn is_any_number<'t>(text: &str, tokens: impl IntoIterator<Item = &'t Token>) -> bool {
    let spell = |token: &Token| match token.kind {
        TokenKind::Name => name::of(token.spelling(text)),
        _ => token.spelling(text).into(),
    };
    let mut condition: String = tokens.into_iter().map(spell).collect();
    condition.retain(|c| !"_{}".contains(c) && !c.is_whitespace() && !is_invisible(c));

    let is_counter = |c: char| c.is_ascii_lowercase();
    let joins = |text: &str, starts: &[&str], ends: &[&str]| {
        starts.iter().filter_map(|start| text.strip_prefix(start)).any(|end| ends.contains(&end))
    };
    match condition.strip_prefix(is_counter) {
        Some(rest) => {
            rest.is_empty()
                || joins(rest, &AT_LEAST, &["0"])
                || joins(rest, &MEMBER, &NATURALS)
                || joins(rest, &["=0,1,", "=0,1,2,", "=0,1,2,3,"], &DOTS)
        }
        None => {
            condition.strip_suffix(is_counter).is_some_and(|rest| joins(rest, &["0"], &AT_MOST))
        }
    }
}
