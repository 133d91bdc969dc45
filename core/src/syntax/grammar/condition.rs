//! The ways to say that a rule holds for every index: `| i ≥ 0`, `for all i`, `∀n ∈ ℕ`.

use alloc::{string::String, vec::Vec};

use super::lexeme::Lexeme;
use crate::data::words::{QUANTIFIERS, lists};
use crate::diagnostics::reason::{Fault, Reason};
use crate::syntax::lex::chars::is_invisible;
use crate::syntax::lex::token::TokenKind::{
    And, Bar, Close, Comma, Index, ListClose, Name, Open, Relation, SetClose, Stop,
};

const AT_LEAST: &str = r"≥ ⩾ >= \geq \ge \geqslant";
const AT_MOST: &str = r"≤ ⩽ <= \leq \le \leqslant";
const MEMBER: &str = r"∈ \in in";
const NATURALS: &str = r"ℕ N Nat ω \mathbbN ℕ0 N0 ℕ₀";
const DOTS: &str = r"... … \ldots \dots";
/// The most tokens in a condition such as `for all i = 0, 1, 2, …`.
const LONGEST_PHRASE: usize = 16;

/// `lexemes` with a stop for each condition. One that says anything else goes to `errors`.
pub(super) fn remove<'a>(lexemes: &[Lexeme<'a>], errors: &mut Vec<Fault>) -> Vec<Lexeme<'a>> {
    let (mut kept, mut rest) = (Vec::<Lexeme>::new(), lexemes);
    while let Some((first, after)) = rest.split_first() {
        let last = kept.last();
        let after_condition = match first.kind {
            Relation if !first.begins_line && last.is_some_and(is_bound) => {
                Some(around_relation(&mut kept, rest, errors))
            }
            Index if last.is_some_and(|it| matches!(it.kind, SetClose | Stop)) => {
                is_any_number([first]).then_some(after)
            }
            _ if last.is_some_and(|it| it.kind.ends_term() || matches!(it.kind, And | Comma)) => {
                after_phrase(first, after)
            }
            _ => None,
        };
        kept.push(Lexeme { kind: after_condition.map_or(first.kind, |_| Stop), ..first.clone() });
        rest = after_condition.unwrap_or(after);
    }
    kept
}

/// Whether it can be the left side of a condition, as `i` or `0` can.
fn is_bound(lexeme: &Lexeme) -> bool {
    let is_one = |c: char| c.is_ascii_lowercase() || c.is_ascii_digit();
    lexeme.kind == Name && lexeme.word().parse().is_ok_and(is_one)
}

/// Takes the condition whose relation begins `rest` from there and from the end of `kept`.
fn around_relation<'t, 'a>(
    kept: &mut Vec<Lexeme>,
    rest: &'t [Lexeme<'a>],
    errors: &mut Vec<Fault>,
) -> &'t [Lexeme<'a>] {
    let ends = |it: &Lexeme| {
        it.begins_line || matches!(it.kind, Stop | SetClose | Comma | And | Close) || it.text == ":"
    };
    let (right, rest) = rest.split_at(rest.iter().position(ends).unwrap_or(rest.len()));
    let mut first = kept.pop().expect("a bound was seen");
    if !is_any_number([&first].into_iter().chain(right)) {
        let end = right[right.len() - 1].span.end;
        errors.push(Fault::new(first.span.start..end, Reason::Condition));
    }
    while let Some(quantifier) = kept.pop_if(|it| !first.begins_line && it.is(QUANTIFIERS)) {
        first = quantifier;
    }
    let opener =
        kept.pop_if(|it| !first.begins_line && (matches!(it.kind, Bar | Open) || it.text == ":"));
    let is_bracketed = opener.is_some_and(|opener| opener.kind == Open);
    match rest {
        [closer, after @ ..] if closer.text == ":" || (is_bracketed && closer.kind == Close) => {
            after
        }
        _ => rest,
    }
}

/// What is left `after` a condition that has no relation, if `first` begins one.
fn after_phrase<'t, 'a>(first: &Lexeme, after: &'t [Lexeme<'a>]) -> Option<&'t [Lexeme<'a>]> {
    if first.kind != Bar && !first.is(QUANTIFIERS) {
        return None;
    }
    let goes_on = |it: &&Lexeme| !it.begins_line && !matches!(it.kind, Stop | SetClose);
    let (phrase, rest) =
        after.split_at(after.iter().take(LONGEST_PHRASE).take_while(goes_on).count());
    let is_tail = rest.first().is_some_and(|next| next.kind == ListClose);
    (!is_tail && is_any_number(phrase.iter().skip_while(|it| it.is(QUANTIFIERS)))).then_some(rest)
}

/// Whether `lexemes` say that a counter is any number from 0.
fn is_any_number<'t>(lexemes: impl IntoIterator<Item = &'t Lexeme<'t>>) -> bool {
    let mut condition: String = lexemes.into_iter().map(Lexeme::word).collect();
    condition.retain(|c| !"_{}".contains(c) && !c.is_whitespace() && !is_invisible(c));

    let is_counter = |c: char| c.is_ascii_lowercase();
    let joins = |text: &str, starts: &str, ends| {
        starts.split(' ').filter_map(|start| text.strip_prefix(start)).any(|end| lists(ends, end))
    };
    match condition.strip_prefix(is_counter) {
        Some(rest) => {
            rest.is_empty()
                || joins(rest, AT_LEAST, "0")
                || joins(rest, MEMBER, NATURALS)
                || joins(rest, "=0,1, =0,1,2, =0,1,2,3,", DOTS)
        }
        None => condition.strip_suffix(is_counter).is_some_and(|rest| joins(rest, "0", AT_MOST)),
    }
}
