//! A `for` line to its parameters.
//!
//! ```text
//! line  = "for" range ("," range)*
//! range = letter ("," letter)* "in" number ".." number
//! ```

use alloc::vec::Vec;
use core::ops::{Range, RangeInclusive};

use super::group::Parameter;
use crate::data::words::{QUANTIFIERS, lists_any_case};
use crate::diagnostics::reason::{Fault, Reason};
use crate::syntax::lex::chars::{Cursor, upright};
use crate::syntax::limits::MAX_INDEX;

/// The parameters of the `lines` of `text`.
pub(super) fn read(text: &str, lines: &[Range<usize>]) -> Result<Vec<Parameter>, Fault> {
    let mut parameters = Vec::new();
    for line in lines {
        read_line(&text[line.clone()], &mut parameters)
            .map_err(|reason| Fault::new(line.clone(), reason))?;
    }
    Ok(parameters)
}

fn read_line(line: &str, parameters: &mut Vec<Parameter>) -> Result<(), Reason> {
    let cursor = &mut Cursor::new(line.trim_end_matches([':', '.', ',']));
    while !cursor.rest().trim().is_empty() {
        let names = letters(cursor)?;
        let values = bounds(cursor).ok_or(Reason::BadRange)?;
        if values.is_empty() {
            return Err(Reason::EmptyRange);
        }
        if *values.end() > MAX_INDEX {
            return Err(Reason::IndexTooLarge);
        }
        for name in names {
            if parameters.iter().any(|it| it.name == name) {
                return Err(Reason::TwoRanges(name));
            }
            parameters.push(Parameter { name, values: values.clone() });
        }
        cursor.eat_str(" ,");
    }
    Ok(())
}

/// Reads the `for a, b in` of a range.
fn letters(cursor: &mut Cursor) -> Result<Vec<char>, Reason> {
    let mut names = Vec::new();
    loop {
        cursor.eat_while(char::is_whitespace);
        let word = cursor.eat_while(char::is_alphanumeric);
        if word == "and" || lists_any_case(QUANTIFIERS, word) {
            continue;
        }
        if !word.starts_with(char::is_alphabetic) {
            return Err(Reason::BadRange);
        }
        let is_last = [" in", " ∈", " ="].iter().any(|sign| cursor.eat_str(sign));
        if !is_last && !cursor.eat_str(" ,") {
            return Err(Reason::BadRange);
        }
        let letter = word.parse().ok().map(upright).filter(char::is_ascii_alphabetic);
        names.push(letter.ok_or_else(|| Reason::LongParameter { name: word.into() })?);
        if is_last {
            return Ok(names);
        }
    }
}

/// Reads `0..10`, or `{0..10}`.
fn bounds(cursor: &mut Cursor) -> Option<RangeInclusive<u64>> {
    let number = |cursor: &mut Cursor| {
        cursor.eat_while(char::is_whitespace);
        let digits = cursor.eat_while(|c| c.is_ascii_digit());
        (!digits.is_empty()).then(|| digits.parse().unwrap_or(u64::MAX))
    };
    let closer = [(" {", " }"), (" [", " ]")].into_iter().find(|(open, _)| cursor.eat_str(open));
    let first = number(cursor)?;
    [" ..=", " ...", " ..", " …"].into_iter().find(|dots| cursor.eat_str(dots))?;
    let last = number(cursor)?;
    let is_closed = closer.is_none_or(|(_, close)| cursor.eat_str(close));
    (is_closed && !cursor.sees(char::is_alphanumeric)).then_some(first..=last)
}
