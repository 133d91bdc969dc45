//! Statements that are written in some notation that is not read, and what they probably meant.
//!
//! The parser would refuse all of these, but only by saying which token it did not expect.

use alloc::{format, string::String};

use super::index::{index_text, is_number, is_usual_counter};
use super::name;
use super::reason::{Fault, Reason};
use super::token::TokenKind::{
    And, Arrow, Close, Comma, Index, Name, Open, Other, Relation, SetClose, SetOpen,
};
use super::token::{Token, cover};

pub(super) fn check(text: &str, tokens: &[Token]) -> Result<(), Fault> {
    let fault = numbering(text, tokens)
        .or_else(|| Some(Fault::new(type_arrow(text, tokens)?.span.clone(), Reason::InfixArrow)))
        .or_else(|| prose(text, tokens))
        .or_else(|| terms_without_sign(text, tokens))
        .or_else(|| stray(text, tokens))
        .or_else(|| second_sign(tokens));
    fault.map_or(Ok(()), Err)
}

fn has_sign(tokens: &[Token]) -> bool {
    tokens.iter().any(|token| token.kind.is_sign())
}

/// The `1.`, `a)` or `(ii)` before an exercise.
fn numbering(text: &str, tokens: &[Token]) -> Option<Fault> {
    let is_label = |token: &Token| token.kind == Name && token.span.len() <= 3;
    let span = match tokens {
        [number]
            if is_number(number.spelling(text)) && text[number.span.end..].starts_with('.') =>
        {
            number.span.start..number.span.end + 1
        }
        [label, close, next, ..] if is_label(label) && (close.kind, next.kind) == (Close, Name) => {
            cover(&tokens[..2])
        }
        [open, label, close, next, ..]
            if is_label(label) && (open.kind, close.kind, next.kind) == (Open, Close, Name) =>
        {
            cover(&tokens[..3])
        }
        _ => return None,
    };
    Some(Fault::new(span, Reason::Numbering).or_remove())
}

pub(super) fn is_type_arrow(text: &str, token: &Token) -> bool {
    token.kind == Arrow && ["->", "→", "⟶", r"\to", r"\rightarrow"].contains(&token.spelling(text))
}

/// The arrow of a function type within an equation, as in `a -> a = Int -> b`.
pub(super) fn type_arrow<'t>(text: &str, tokens: &'t [Token]) -> Option<&'t Token> {
    let arrow = tokens.iter().find(|token| is_type_arrow(text, token))?;
    let counts =
        |token: &Token| token.kind == Index && !is_number(&index_text(token.spelling(text)));
    let signs = tokens.iter().filter(|token| token.kind.is_sign()).count();
    (signs > 1 && !tokens.iter().any(counts)).then_some(arrow)
}

/// Three words in a row.
fn prose(text: &str, tokens: &[Token]) -> Option<Fault> {
    let is_word = |token: &Token| token.kind == Name && token.span.len() > 1;
    let is_prose = |run: &[Token]| {
        run.iter().all(|token| token.kind == Name)
            && run.iter().filter(|token| is_word(token)).count() > 1
            && run[1].spelling(text) != "is"
    };
    (!has_sign(tokens) && tokens.windows(3).any(is_prose))
        .then(|| Fault::new(cover(tokens), Reason::Prose))
}

/// `f(x), f(a)` or `f(x) and f(a)`.
fn terms_without_sign(text: &str, tokens: &[Token]) -> Option<Fault> {
    let mut depth = 0;
    let mut joints = tokens.windows(3).filter(|run| {
        depth = run[0].kind.depth_after(depth);
        let is_joint = run[1].kind == Comma || ["and", "with"].contains(&run[1].spelling(text));
        depth == 0 && run[0].kind.ends_term() && is_joint
    });
    let joint = &joints.next().filter(|_| !has_sign(tokens))?[1];
    let fault = Fault::new(joint.span.clone(), Reason::TermsWithoutSign);
    Some(if joints.next().is_none() { fault.or_write(joint.span.clone(), " =?= ") } else { fault })
}

fn second_sign(tokens: &[Token]) -> Option<Fault> {
    let second = tokens.iter().filter(|token| token.kind.is_sign()).nth(1)?;
    Some(Fault::new(second.span.clone(), Reason::TwoSigns))
}

/// The first token that the grammar has no place for.
fn stray(text: &str, tokens: &[Token]) -> Option<Fault> {
    let is_stray =
        |token: &Token| matches!(token.kind, Other | Relation | And | SetOpen | SetClose);
    let at = tokens.iter().position(is_stray)?;
    let (span, spelling) = (tokens[at].span.clone(), tokens[at].spelling(text));
    let fault = |reason| Fault::new(span.clone(), reason);
    let is_between_terms = at > 0 && tokens[at - 1].kind.ends_term() && at + 1 < tokens.len();
    if let Some(meant) = sign_for(spelling).filter(|_| is_between_terms && !has_sign(tokens)) {
        let reason = Reason::UnknownSign { sign: spelling.into(), meant: meant.into() };
        return Some(fault(reason).or_write(span, meant));
    }
    let first = spelling.chars().next()?;
    Some(loose_index(text, tokens, at).unwrap_or_else(|| match spelling {
        "\\=" | "\\==" | "!=" | "≠" | r"\neq" | r"\ne" | r"\not" => fault(Reason::Disequation),
        "=.." | "=:=" | "=\\=" | ":-" => fault(Reason::Builtin(spelling.into())),
        ";" => fault(Reason::Unexpected(';')).or_write(span.clone(), ","),
        "…" | "⋯" | "..." | r"\ldots" | r"\dots" | r"\cdots" => fault(Reason::Ellipsis),
        "'" | "‘" | "’" | "\"" | "“" => {
            let closer = if "\"“".contains(first) { '"' } else { '\'' };
            fault(Reason::Unclosed { open: first, closers: closer.into() })
        }
        _ if tokens[at].kind == SetClose => fault(Reason::Unopened('}')).or_remove(),
        _ if tokens[at].kind == SetOpen => fault(Reason::Unexpected('{')),
        _ if is_between_terms && is_operator(spelling) => fault(Reason::Infix(spelling.into())),
        _ if first == '\\' && spelling[1..].starts_with(char::is_alphabetic) => {
            fault(Reason::UnknownMacro(spelling.split('{').next().unwrap_or(spelling).into()))
        }
        _ => fault(Reason::Unexpected(first)),
    }))
}

/// The sign to write for one that is not read.
fn sign_for(spelling: &str) -> Option<&'static str> {
    match spelling {
        "~" | "∼" | "≡" | "≅" | "?" | r"\sim" | r"\equiv" | r"\cong" => Some("=?="),
        "<=" | "<-" | "←" | "=>" | "⇒" | r"\Rightarrow" => Some("<=="),
        _ => None,
    }
}

fn is_operator(spelling: &str) -> bool {
    const OPERATORS: &str =
        r"+ - − * / ^ × ⋅ ∗ ∘ ⊕ ⊗ : :: @ ∧ ∨ & < > \cdot \times \circ \wedge \vee";
    OPERATORS.split(' ').any(|operator| operator == spelling)
}

/// `X_i+1`, or `Xi+1` as it comes out of a PDF, where the token `at` is the `+`.
fn loose_index(text: &str, tokens: &[Token], at: usize) -> Option<Fault> {
    let offset = tokens.get(at + 1).filter(|offset| is_number(offset.spelling(text)))?;
    let (start, mut stem) = match &tokens[..at] {
        [.., name, index] if (name.kind, index.kind) == (Name, Index) => {
            (name.span.start, name::of(name.spelling(text)) + &index_text(index.spelling(text)))
        }
        [.., name] if name.kind == Name => (name.span.start, name::of(name.spelling(text))),
        _ => return None,
    };
    let counter = stem.pop().filter(|&c| is_usual_counter(c) && !stem.is_empty())?;
    let is_indexed = stem.chars().count() == 1 || tokens.iter().any(|it| it.kind == Arrow);
    let span = start..offset.span.end;
    match tokens[at].spelling(text) {
        "+" if is_indexed => {
            let meant: String = format!("{stem}_{{{counter}+{}}}", offset.spelling(text));
            let reason = Reason::LooseIndex { meant: meant.clone() };
            Some(Fault::new(span.clone(), reason).or_write(span, meant))
        }
        "-" | "−" if is_indexed => Some(Fault::new(span, Reason::NegativeIndex)),
        _ => None,
    }
}
