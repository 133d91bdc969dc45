//! One sort for the whole crate.
//!
//! Each use of a slice's own `sort` compiles to some kilobytes, which the playground would have to
//! download. Sorting by a key of one fixed type shares that code.

use alloc::vec::Vec;

use crate::term::Var;

/// What things are sorted by.
pub(crate) type Key = [u64; 3];

/// Orders variables by symbol and then by index, after ordering by `first`.
pub(crate) fn by_var(first: usize, var: Var) -> Key {
    [first as u64, var.symbol.number() as u64, var.index]
}

pub(crate) fn by_number(number: usize) -> Key {
    [number as u64, 0, 0]
}

/// A stable sort.
pub(crate) fn sort<T: Clone>(items: &mut Vec<T>, key: impl Fn(&T) -> Key) {
    if !items.is_sorted_by_key(&key) {
        let mut keyed: Vec<_> = items.iter().map(key).zip(0..).collect();
        keyed.sort_unstable();
        *items = keyed.into_iter().map(|(_, at): (Key, usize)| items[at].clone()).collect();
    }
}
