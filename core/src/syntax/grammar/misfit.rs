//! Statements that are written in some notation that is not read, and what they probably meant.
//!
//! The parser would refuse all of these, but only by saying which token it did not expect.

use super::{prose, subscripts};
use crate::diagnostics::reason::{Fault, Reason};
use crate::syntax::lex::index::{index_text, is_number};
use crate::syntax::lex::name;
use crate::syntax::lex::token::TokenKind::{
    And, Arrow, Comma, Index, Name, Open, Other, Relation, SetClose, SetOpen,
};
use crate::syntax::lex::token::{Token, cover, has_sign};

pub(crate) fn check(text: &str, tokens: &[Token]) -> Result<(), Fault> {
    let fault = prose::label(text, tokens)
        .or_else(|| prose::sentence(text, tokens))
        .or_else(|| subscripts::in_round_brackets(text, tokens))
        .or_else(|| unknown_sign(text, tokens))
        .or_else(|| Some(Fault::new(type_arrow(text, tokens)?.span.clone(), Reason::InfixArrow)))
        .or_else(|| type_variable(text, tokens))
        .or_else(|| evaluation(text, tokens))
        .or_else(|| alternatives(text, tokens))
        .or_else(|| terms_without_sign(text, tokens))
        .or_else(|| stray(text, tokens))
        .or_else(|| second_sign(tokens));
    fault.map_or(Ok(()), Err)
}

/// Prolog's `X is 1+2`.
fn evaluation(text: &str, tokens: &[Token]) -> Option<Fault> {
    let is =
        tokens.get(1).filter(|token| token.spelling(text) == "is" && tokens[0].kind == Name)?;
    Some(Fault::new(is.span.clone(), Reason::Builtin("is".into())))
}

/// `x = a or x = b`.
fn alternatives(text: &str, tokens: &[Token]) -> Option<Fault> {
    let is_sign = |token: &Token| token.kind.is_sign();
    let between = &tokens[tokens.iter().position(is_sign)?..tokens.iter().rposition(is_sign)?];
    let is_or =
        |token: &&Token| ["or", "∨", r"\vee", r"\lor"].contains(&&*name::of(token.spelling(text)));
    Some(Fault::new(between.iter().find(is_or)?.span.clone(), Reason::Alternatives))
}

pub(crate) fn is_type_arrow(text: &str, token: &Token) -> bool {
    token.kind == Arrow && ["->", "→", "⟶", r"\to", r"\rightarrow"].contains(&token.spelling(text))
}

/// The arrow of a function type within an equation, as in `a -> a = Int -> b`.
pub(crate) fn type_arrow<'t>(text: &str, tokens: &'t [Token]) -> Option<&'t Token> {
    let arrow = tokens.iter().find(|token| is_type_arrow(text, token))?;
    let counts =
        |token: &Token| token.kind == Index && !is_number(&index_text(token.spelling(text)));
    let signs = tokens.iter().filter(|token| token.kind.is_sign()).count();
    (signs > 1 && !tokens.iter().any(counts)).then_some(arrow)
}

/// `f(x), f(a)` or `f(x) and f(a)`.
fn terms_without_sign(text: &str, tokens: &[Token]) -> Option<Fault> {
    let mut depth = 0;
    let mut joints = tokens.windows(3).filter(|run| {
        depth = run[0].kind.depth_after(depth);
        let is_joint =
            run[1].kind == Comma || ["and", "with", "vs"].contains(&run[1].spelling(text));
        depth == 0 && run[0].kind.ends_term() && is_joint
    });
    let joint = &joints.next().filter(|_| !has_sign(tokens))?[1];
    let fault = Fault::new(joint.span.clone(), Reason::TermsWithoutSign);
    let is_clear = tokens[0].kind != Open && tokens.iter().all(|token| token.kind != Other);
    Some(if is_clear && joints.next().is_none() {
        fault.or_write(joint.span.clone(), " =?= ")
    } else {
        fault
    })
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
    let first = spelling.chars().next()?;
    Some(subscripts::loose_sum(text, tokens, at).unwrap_or_else(|| match spelling {
        "\\=" | "\\==" | "!=" | "≠" | r"\neq" | r"\ne" | r"\not" => fault(Reason::Disequation),
        "=.." | "=:=" | "=\\=" | ":-" | "\\+" => fault(Reason::Builtin(spelling.into())),
        ";" => fault(Reason::Unexpected(';')).or_write(span.clone(), ","),
        "…" | "⋯" | "..." | r"\ldots" | r"\dots" | r"\cdots" => fault(Reason::Ellipsis),
        "'" | "‘" | "’" | "\"" | "“" => {
            let closer = if "\"“".contains(first) { '"' } else { '\'' };
            fault(Reason::Unclosed { open: first, closers: closer.into() })
        }
        "?" | "`" => fault(Reason::Unexpected(first)).or_remove(),
        "<" if tokens[at..].iter().any(|it| it.spelling(text).starts_with('>')) => {
            fault(Reason::Unexpected('<'))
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

fn is_operator(spelling: &str) -> bool {
    const OPERATORS: &str =
        r"+ - − * / × ⋅ ∗ ∘ ⊕ ⊗ : :: @ ∧ ∨ & < > \cdot \times \circ \wedge \vee";
    OPERATORS.split(' ').any(|operator| operator == spelling)
}

/// `'a`, where ML means a variable and Prolog the start of an atom.
fn type_variable(text: &str, tokens: &[Token]) -> Option<Fault> {
    let is_broken_atom = |pair: &&[Token]| {
        let (token, next) = (&pair[0], &pair[1]);
        let is_short = matches!(
            text.as_bytes()[token.span.start..],
            [b'\'', b'a'..=b'z', b' ' | b',' | b')', ..]
        );
        is_short && next.kind == Name && next.span.start == token.span.end
    };
    let start = tokens.windows(2).find(is_broken_atom)?[0].span.start;
    Some(Fault::new(start..start + 2, Reason::TypeVariable))
}

/// Symbols in the place of the sign, such as `≡` or `-->`.
fn unknown_sign(text: &str, tokens: &[Token]) -> Option<Fault> {
    let is_symbol = |token: &Token| token.kind.is_sign() || matches!(token.kind, Other | Relation);
    let (left, rest) = tokens.split_at(tokens.iter().position(is_symbol)?);
    let (symbols, right) = rest.split_at(rest.iter().position(|token| !is_symbol(token))?);
    let span = cover(symbols);
    let sign = &text[span.clone()];
    if !left.last()?.kind.ends_term() || has_sign(right) {
        return None;
    }
    // In `s =_E t` the subscript names a theory.
    if text[span.end..].starts_with('_') && right.get(1).is_some_and(|next| next.kind == Name) {
        return Some(Fault::new(span.start..right[0].span.end, Reason::Theory));
    }
    if matches!(symbols, [only] if only.kind.is_sign()) {
        return None;
    }
    let is_among = |signs: &str| signs.split(' ').any(|it| it == sign);
    let is_arrow = is_among(r"<= <- <-- ← ⟵ => ==> --> ⇒ ⟹ ::= <=== \Rightarrow");
    let is_equals = is_among(r"~ ∼ ≡ ≅ ≗ ? === <=> <-> ↔ \sim \equiv \cong") || sign == "= ?";
    let is_rule = left.len() <= 2 && tokens.iter().any(|token| token.kind == Index);
    let meant = if is_arrow && is_rule { "<==" } else { "=?=" };
    let reason = Reason::UnknownSign { sign: sign.into(), meant: meant.into() };
    (is_arrow || is_equals).then(|| Fault::new(span.clone(), reason).or_write(span, meant))
}
