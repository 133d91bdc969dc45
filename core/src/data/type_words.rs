//! The words of types, and which of two that stand side by side is applied to the other.

const BASE: &str = "int integer nat bool boolean char string float unit double real text void";
const CONSTRUCTORS: &str = "maybe either list option array tree pair ref seq result io vector";

/// Whether `name` is on `list`, in small letters or not.
fn is_on(list: &str, name: &str) -> bool {
    list.split(' ').any(|word| word.eq_ignore_ascii_case(name))
}

/// A well-known type that takes no argument.
pub(crate) fn is_base(name: &str) -> bool {
    is_on(BASE, name)
}

/// A well-known type that takes arguments.
pub(crate) fn is_constructor(name: &str) -> bool {
    is_on(CONSTRUCTORS, name)
}

/// Whether `name` can take an argument without brackets: it is a word, and no base type.
pub(crate) fn can_apply(name: &str) -> bool {
    name.chars().take(2).filter(|c| c.is_alphabetic()).count() == 2 && !is_base(name)
}

/// Whether `name` can stand after its argument, as in `'a list`.
pub(crate) fn can_follow(name: &str) -> bool {
    can_apply(name) && name.starts_with(char::is_lowercase)
}

/// Whether `first second` is like `Maybe a`, and not like `int list`.
pub(crate) fn applies_forward(first: &str, second: &str) -> bool {
    let leads = || !is_constructor(second) && (!can_follow(first) || is_constructor(first));
    can_apply(first) && (!can_follow(second) || leads())
}
