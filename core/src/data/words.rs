//! The words and marks that mean something of their own. The reader and the printers share them.
//!
//! Spaces divide each list.

/// "And" and "with", in the languages of courses.
pub(crate) const CONNECTIVES: &str = "and with where vs versus und mit et avec con com amb en met \
    och og med ja oraz és ve ile și şi και με та với và 和 与 と";
/// The same as one letter, which could as well be a term.
pub(crate) const SHORT_CONNECTIVES: &str = "e y i a z и с і з";
/// With two arguments and no sign, these stand for an equation. Before a problem they say nothing.
pub(crate) const COMMANDS: &str = "unify mgu unify_with_occurs_check";
/// What begins a declaration. The word `type` may come before it.
pub(crate) const KEYWORDS: &str = "variables variable vars var constants constant";
/// What may stand between a rule and its condition.
pub(crate) const QUANTIFIERS: &str = r"for all forall every each ∀ \forall where";
pub(crate) const BULLETS: &str = "- – — − * • ◦ ▪ ‣ ● ·";

const BASE_TYPES: &str =
    "int integer nat bool boolean char string float unit double real text void";
const CONSTRUCTORS: &str = "maybe either list option array tree pair ref seq result io vector";

/// Whether `word` is on `list`.
pub(crate) fn lists(list: &str, word: &str) -> bool {
    list.split(' ').any(|listed| listed == word)
}

/// The same, in small letters or not.
pub(crate) fn lists_any_case(list: &str, word: &str) -> bool {
    list.split(' ').any(|listed| listed.eq_ignore_ascii_case(word))
}

/// A well-known type that takes no argument.
pub(crate) fn is_base(name: &str) -> bool {
    lists_any_case(BASE_TYPES, name)
}

/// A well-known type that takes arguments.
pub(crate) fn is_constructor(name: &str) -> bool {
    lists_any_case(CONSTRUCTORS, name)
}

/// Whether `name`, next to a term, would be read as no part of it.
pub(crate) fn is_reserved(name: &str) -> bool {
    [CONNECTIVES, QUANTIFIERS].iter().any(|list| lists(list, name))
        || [COMMANDS, KEYWORDS, "type solve"].iter().any(|list| lists_any_case(list, name))
}

/// Whether `name` can take an argument without brackets: it is a word, and no base type.
pub(crate) fn can_apply(name: &str) -> bool {
    let is_word = name.chars().take(2).filter(|c| c.is_alphabetic()).count() == 2;
    is_word && !is_base(name) && !is_reserved(name)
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
