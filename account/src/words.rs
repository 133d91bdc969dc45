//! Helps to build sentences.

use schunif::{Binding, BindingNotation, Formula, Sentence};

/// The most things that one caption names.
pub(crate) const NAMED: usize = 3;

pub(crate) fn say(start: impl Into<Sentence>) -> Sentence {
    start.into()
}

/// "a", "a and b", "a, b and c", or "a, b and 5 more".
pub(crate) fn list(items: impl ExactSizeIterator<Item: Into<Sentence>>) -> Sentence {
    list_up_to(NAMED, items)
}

/// A [`list`] that names all of `items` unless there are more than `most`.
pub(crate) fn list_up_to(
    most: usize,
    items: impl ExactSizeIterator<Item: Into<Sentence>>,
) -> Sentence {
    let count = items.len();
    let named = if count > most { most - 1 } else { count };
    let list = items.take(named).enumerate().fold(Sentence::default(), |list, (at, item)| {
        let joint = match at {
            0 => "",
            _ if at + 1 == count => " and ",
            _ => ", ",
        };
        list.then(joint).then(item)
    });
    if named < count { list.then(format!(" and {} more", count - named)) } else { list }
}

/// The first few of `bindings`: as a set if `notation` has sets, and otherwise as a [`list`].
pub(crate) fn substitution(bindings: &[Binding], notation: BindingNotation) -> Sentence {
    let set = notation.set(bindings.iter());
    set.unwrap_or_else(|| list(Formula::substitution(bindings, notation, false).into_iter()))
}

/// "1 binding", or "2 bindings".
pub(crate) fn count(number: u64, noun: &str) -> String {
    format!("{number} {noun}{}", if number == 1 { "" } else { "s" })
}
