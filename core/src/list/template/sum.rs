//! Arithmetic on parameters, such as `2a+b`.

use alloc::{string::String, vec::Vec};

use crate::syntax::lex::chars::{Cursor, from_subscript, upright};

/// Products of a number and letters, added up.
#[derive(Clone, Debug)]
pub(super) struct Sum(Vec<(i64, Vec<char>)>);

/// `text` with one spelling for each sign, digit and letter.
pub(super) fn plain(text: &str) -> String {
    let text = text.replace(r"\cdot", "*").replace(['·', '×'], "*").replace('−', "-");
    text.chars().map(|c| from_subscript(c).unwrap_or(upright(c))).collect()
}

impl Sum {
    pub(super) fn read(text: &str) -> Option<Self> {
        let text = plain(text);
        let cursor = &mut Cursor::new(&text);
        let (mut products, mut sign) = (Vec::new(), 1);
        loop {
            let (factor, letters) = product(cursor)?;
            products.push((sign * factor, letters));
            sign = match cursor.take(|_| true) {
                Some('+') => 1,
                Some('-') => -1,
                Some(_) => return None,
                None => return Some(Self(products)),
            };
        }
    }

    pub(super) fn letters(&self) -> impl Iterator<Item = char> {
        self.0.iter().flat_map(|(_, letters)| letters).copied()
    }

    /// Takes `letter` out, if it is added once and occurs nowhere else.
    pub(super) fn without(&self, letter: char) -> Option<Self> {
        let mut rest = self.clone();
        rest.0.remove(rest.0.iter().position(|it| (it.0, &it.1[..]) == (1, &[letter]))?);
        let is_free = rest.letters().all(|it| it != letter);
        is_free.then_some(rest)
    }

    /// Its value, unless a letter has none or the numbers grow too large to count with.
    pub(super) fn value(&self, of: impl Fn(char) -> Option<i64>) -> Option<i64> {
        self.0.iter().try_fold(0, |sum: i64, (factor, letters)| {
            sum.checked_add(
                letters.iter().try_fold(*factor, |it, &next| it.checked_mul(of(next)?))?,
            )
        })
    }

    /// Its value, if it has no letter.
    pub(super) fn constant(&self) -> Option<i64> {
        self.value(|_| None)
    }
}

/// Reads `2a`, `a*b` or `3`, and the space around it.
fn product(cursor: &mut Cursor) -> Option<(i64, Vec<char>)> {
    let (mut factor, mut letters) = (1_i64, Vec::new());
    loop {
        cursor.eat_while(char::is_whitespace);
        let digits = cursor.eat_while(|c| c.is_ascii_digit());
        let names = cursor.eat_while(|c| c.is_ascii_alphabetic());
        if !digits.is_empty() {
            factor = factor.checked_mul(digits.parse().ok()?)?;
        } else if names.is_empty() {
            return None;
        }
        letters.extend(names.chars().filter(char::is_ascii_alphabetic));
        cursor.eat_while(char::is_whitespace);
        if !cursor.eat(|c| c == '*') {
            return Some((factor, letters));
        }
    }
}
