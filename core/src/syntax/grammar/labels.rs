//! What a sheet puts before an exercise: `1.`, `(b)`, `iii)`, a bullet, or "Unify".

use super::lexeme::Lexeme;
use crate::data::words::{BULLETS, COMMANDS, CONNECTIVES, SHORT_CONNECTIVES};
use crate::syntax::lex::token::TokenKind::{
    Close, Keyword, ListClose, ListOpen, Name, Open, Operator, Prompt, SetOpen,
};

/// How many of `lexemes` make the label that they begin with, if they do.
pub(crate) fn length(lexemes: &[Lexeme]) -> Option<usize> {
    let length = match lexemes {
        [bullet, next, ..] if bullet.is(BULLETS) && !bullet.touches(next) => 1,
        [open, number, close, ..] if (open.kind, close.kind) == (Open, Close) => {
            is_numbering(number).then_some(3)?
        }
        // LaTeX's `\item[(a)]`
        [open, rest @ ..] if open.kind == ListOpen => match rest {
            [Lexeme { kind: Open, .. }, number, mark, close, ..] | [number, mark, close, ..]
                if is_numbering(number) && mark.is(") .") && close.kind == ListClose =>
            {
                4 + usize::from(rest[0].kind == Open)
            }
            _ => return None,
        },
        [number, prompt, ..] if prompt.kind == Prompt => is_number(number).then_some(1)?,
        [number, mark, next, ..] if is_numbering(number) && number.touches(mark) => {
            // Alone on its line, `x.` is a term.
            let is_point = mark.text == "." && (!next.begins_line || number.is("a b c d e"));
            let is_counted = is_number(number) && mark.is(". :");
            (mark.kind == Close || is_point || is_counted).then_some(2)?
        }
        [number, next, ..] if is_number(number) && number.text.contains('.') => {
            let is_joined = next.is(CONNECTIVES) || next.is(SHORT_CONNECTIVES);
            (!next.begins_line && !is_joined).then_some(1)?
        }
        [command, next, ..] if command.is_any_case(COMMANDS) || command.is_any_case("solve") => {
            match next.kind {
                // In `unify (s, t)` it is a function, and in `unify (a -> b) and c` it is not.
                Open => {
                    let after = lexemes.get(1 + next.size).filter(|it| !it.begins_line)?;
                    (!command.touches(next) && matches!(after.kind, Name | Operator))
                        .then_some(1)?
                }
                _ => 1 + usize::from(next.text == ":"),
            }
        }
        _ => return None,
    };
    let next = lexemes.get(length)?;
    let begins = matches!(next.kind, Name | Open | ListOpen | SetOpen | Prompt | Keyword)
        || (next.begins_line && next.is(BULLETS))
        || next.operator().is_some_and(|it| it.is_prefix && it.infix.is_none())
        || (next.text == "-" && lexemes.get(length + 1).is_some_and(|it| next.touches(it)));
    begins.then_some(length)
}

/// `3`, or `3.1`.
fn is_number(lexeme: &Lexeme) -> bool {
    lexeme.kind == Name && lexeme.text.bytes().all(|byte| byte.is_ascii_digit() || byte == b'.')
}

/// `3`, `b`, `3b` or `iii`.
fn is_numbering(lexeme: &Lexeme) -> bool {
    let letters = lexeme.text.trim_start_matches(|c: char| c.is_ascii_digit() || c == '.');
    let is_roman = letters.len() <= 4 && letters.chars().all(|c| "ivxIVX".contains(c));
    lexeme.kind == Name && (is_roman || letters.parse().is_ok_and(char::is_alphabetic))
}
