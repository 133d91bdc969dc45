//! The left sides of definitions, and the check that each count has one case.

use alloc::{format, string::String, vec::Vec};

use super::program::{Case, Definition, PassageId};
use super::sum::Sum;
use crate::diagnostics::reason::{Fault, Reason};
use crate::syntax::grammar::layout::Layout;
use crate::syntax::grammar::lexeme::{Lexeme, cover, split};
use crate::syntax::lex::token::TokenKind::{Comma, Name, Open};
use crate::syntax::limits::MAX_INDEX;

/// The arguments in the brackets that `lexemes` begin with.
pub(super) fn arguments<'t, 'a>(lexemes: &'t [Lexeme<'a>]) -> Option<Vec<&'t [Lexeme<'a>]>> {
    let open = lexemes.first().filter(|it| it.kind == Open && it.size > 2)?;
    let inner = &lexemes[1..open.size - 1];
    Some(split(inner, |at| inner[at].kind == Comma))
        .filter(|all| all.iter().all(|it| !it.is_empty()))
}

/// Reads the left side `F(n+1, x)` of the case with that `body`, if it is one.
pub(super) fn head(text: &str, left: &[Lexeme], body: PassageId) -> Option<(String, Case)> {
    let (name, rest) = left.split_first().filter(|(name, _)| name.kind == Name)?;
    let all = arguments(rest).filter(|_| rest[0].size == rest.len())?;
    let pattern = Sum::read(&text[cover(all[0])])?;
    let counter = pattern.letters().next();
    let offset = counter.map_or(Some(pattern.clone()), |it| pattern.without(it))?.constant()?;

    let mut arguments = Vec::new();
    for argument in &all[1..] {
        let [name @ Lexeme { kind: Name, .. }] = argument else { return None };
        let name = name.word();
        let is_new = !arguments.contains(&name) && counter.is_none_or(|it| name.parse() != Ok(it));
        arguments.push((is_new && !name.starts_with(char::is_numeric)).then_some(name)?);
    }
    let case = Case { counter, offset, arguments, body, span: cover(left) };
    (0..=MAX_INDEX as i64).contains(&offset).then(|| (name.word(), case))
}

/// Adds `case` to the definition of `name`, and returns the positions of both.
pub(super) fn add(
    definitions: &mut Vec<Definition>,
    name: String,
    case: Case,
) -> Result<(usize, usize), Fault> {
    let at = definitions.iter().position(|it| it.name == name).unwrap_or_else(|| {
        definitions.push(Definition { name: name.clone(), cases: Vec::new() });
        definitions.len() - 1
    });
    let cases = &mut definitions[at].cases;
    let count = |it: &Case| it.counter.is_none().then_some(it.offset);
    let (here, before) = (1 + case.arguments.len(), cases.first().map(|it| 1 + it.arguments.len()));
    if let Some(before) = before.filter(|&before| before != here) {
        return Err(Fault::new(case.span, Reason::TwoArities { name, here, before }));
    }
    if cases.iter().any(|it| count(it) == count(&case)) {
        return Err(Fault::new(case.span, Reason::TwoCases { name }));
    }
    cases.push(case);
    Ok((at, cases.len() - 1))
}

/// The error, if some count has no case.
pub(super) fn gap(definition: &Definition) -> Option<Fault> {
    let Definition { name, cases } = definition;
    // If none of these lacks a case, the one with a counter has taken over.
    let missing = (0..=cases.len() as i64).find(|&count| definition.case(count).is_none())?;
    let case = match cases.iter().any(|it| it.counter.is_some()) || missing == 0 {
        true => format!("{missing}"),
        false => format!("n+{missing}"),
    };
    Some(Fault::new(cases[0].span.clone(), Reason::MissingCase { name: name.clone(), case }))
}

/// The error for a `clause` like `F(n+1) = g(F(n))`, if `F` is not among those that are `defined`.
pub(super) fn unsigned(
    layout: &Layout,
    clause: &[Lexeme],
    defined: &[Definition],
) -> Option<Fault> {
    let (left, right) = clause.split_at(layout.sign(clause)?);
    let (name, case) = head(layout.text, left, 0)?;
    let recurs = right.iter().any(|it| it.kind == Name && it.word() == name);
    let is_step = case.counter.is_some() && case.offset > 0 && recurs;
    let sign = right[0].span.clone();
    (is_step && defined.iter().all(|it| it.name != name))
        .then(|| Fault::new(sign.clone(), Reason::CaseAsEquation).or_write(sign, ":="))
}
