//! Statements in some notation that is not read.

use super::{prose, subscripts};
use crate::data::words::lists;
use crate::diagnostics::reason::{Action, Fault, Reason, Remedy};
use crate::syntax::grammar::lexeme::{Lexeme, cover};
use crate::syntax::lex::token::TokenKind::{And, Index, Name, Operator, Other, Relation, SetOpen};

/// The best that can be said of `clause`, which the parser has refused with `fault`.
pub(crate) fn explain(text: &str, clause: &[Lexeme], fault: Fault) -> Fault {
    if matches!(fault.reason, Reason::BadDeclaration | Reason::TooDeep) {
        return fault;
    }
    prose::label(clause)
        .or_else(|| prose::comment(clause))
        .or_else(|| prose::s_expression(clause))
        .or_else(|| prose::sentence(clause))
        .or_else(|| subscripts::in_round_brackets(clause))
        .or_else(|| unknown_sign(text, clause))
        .or_else(|| unknown_arrow(text, clause))
        .or_else(|| evaluation(clause))
        .or_else(|| alternatives(clause))
        .or_else(|| stray(clause))
        .unwrap_or(fault)
}

/// Prolog's `X is 1+2`.
fn evaluation(clause: &[Lexeme]) -> Option<Fault> {
    let is = clause.get(1).filter(|it| it.text == "is" && clause[0].kind == Name)?;
    Some(Fault::new(is.span.clone(), Reason::Builtin("is".into())))
}

/// `x = a or x = b`.
fn alternatives(clause: &[Lexeme]) -> Option<Fault> {
    let is_sign = |it: &Lexeme| it.kind.is_sign();
    let between = &clause[clause.iter().position(is_sign)?..clause.iter().rposition(is_sign)?];
    let or = between.iter().find(|it| it.is(r"or ∨ \vee \lor"))?;
    Some(Fault::new(or.span.clone(), Reason::Alternatives))
}

/// The first token that the grammar has no place for.
fn stray(clause: &[Lexeme]) -> Option<Fault> {
    let at = clause.iter().position(|it| matches!(it.kind, Other | Relation | And | SetOpen))?;
    let Lexeme { span, text, .. } = &clause[at];
    let fault = |reason| Fault::new(span.clone(), reason);
    let is_between_terms = at > 0 && clause[at - 1].kind.ends_term() && at + 1 < clause.len();
    let first = text.chars().next()?;
    Some(match *text {
        "\\=" | "\\==" | "!=" | "≠" | r"\neq" | r"\ne" | r"\not" => fault(Reason::Disequation),
        "=.." | "=:=" | "=\\=" | ":-" | "\\+" => fault(Reason::Builtin((*text).into())),
        "…" | "⋯" | "..." | r"\ldots" | r"\dots" | r"\cdots" => fault(Reason::Ellipsis),
        "'" | "‘" | "’" => fault(Reason::Unclosed { open: first, closers: "'".into() }),
        "\"" | "“" => fault(Reason::Unclosed { open: first, closers: "\"".into() }),
        "`" => fault(Reason::Unexpected(first)).or_remove(),
        "<" if clause[at..].iter().any(|it| it.text.starts_with('>')) => {
            fault(Reason::Unexpected('<'))
        }
        _ if clause[at].kind == SetOpen => fault(Reason::Unexpected('{')),
        _ if is_between_terms && lists(r"⊕ ⊗ : @ ∧ ∨ & < > \wedge \vee", text) => {
            fault(Reason::Infix((*text).into()))
        }
        _ if first == '\\' && text[1..].starts_with(char::is_alphabetic) => {
            fault(Reason::UnknownMacro(text.split('{').next().unwrap_or(text).into()))
        }
        _ => fault(Reason::Unexpected(first)),
    })
}

/// The `=>` or `-->` that some write between types, with an edit for all of them.
fn unknown_arrow(text: &str, clause: &[Lexeme]) -> Option<Fault> {
    let arrow = |it: &Lexeme| {
        let sign = ["=>", "-->", "⇒", r"\Rightarrow"]
            .into_iter()
            .find(|sign| text[it.span.start..].starts_with(sign))?;
        Some((it.span.start..it.span.start + sign.len(), sign))
    };
    let (first, sign) = clause.iter().skip(1).find_map(arrow)?;
    let span = first.start..cover(clause).end.max(first.end);
    let replacement = text[span.clone()].replace(sign, "->");
    let fault = Fault::new(first, Reason::UnknownSign { sign: sign.into(), meant: "->".into() });
    Some(fault.or([Remedy { span, replacement, action: Action::Write("->".into()) }]))
}

/// Symbols in the place of the sign, such as `≡` or `-->`.
fn unknown_sign(text: &str, clause: &[Lexeme]) -> Option<Fault> {
    let is_symbol =
        |it: &Lexeme| it.kind.is_sign() || matches!(it.kind, Other | Relation) || it.text == "::";
    let (left, rest) = clause.split_at(clause.iter().position(is_symbol)?);
    let is_part = |it: &Lexeme| is_symbol(it) || (it.kind == Operator && rest[0].touches(it));
    let (symbols, right) = rest.split_at(rest.iter().position(|it| !is_part(it))?);
    let span = cover(symbols);
    let sign = &text[span.clone()];
    if !left.last()?.kind.ends_term() || right.iter().any(|it| it.kind.is_sign()) {
        return None;
    }
    // In `s =_E t` the subscript names a theory.
    if text[span.end..].starts_with('_') && right.get(1).is_some_and(|next| next.kind == Name) {
        return Some(Fault::new(span.start..right[0].span.end, Reason::Theory));
    }
    let is_arrow = lists(r"<= <- <-- ← ⟵ => ==> --> ⇒ ⟹ ::= <=== \Rightarrow", sign);
    let is_equals = lists(r"≡ ≅ ≗ ? === ~= =~ <=> <-> ↔ \equiv \cong", sign) || sign == "= ?";
    let is_rule = left.len() <= 2 && clause.iter().any(|it| it.kind == Index);
    let meant = if is_arrow && is_rule { "<==" } else { "=?=" };
    let reason = Reason::UnknownSign { sign: sign.into(), meant: meant.into() };
    (is_arrow || is_equals).then(|| Fault::new(span.clone(), reason).or_write(span, meant))
}
