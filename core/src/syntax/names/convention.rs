//! Which names are variables in a problem that has no rule and no declaration.

use alloc::{string::String, vec::Vec};

use crate::data::words::is_base;
use crate::diagnostics::reading::Convention;
use crate::syntax::lex::name::{has_mark, is_marked};

/// Capitalised names that are types, and hardly ever Prolog variables.
const TYPES: [&str; 9] =
    ["Int", "Integer", "Nat", "Bool", "Boolean", "Char", "String", "Float", "Unit"];

/// Whether `name` is one letter that passes `test`, with any digits, primes and short subscript.
pub(crate) fn is_letter(name: &str, test: impl Fn(char) -> bool) -> bool {
    let (stem, subscript) = name.split_once('_').unwrap_or((name, ""));
    let is_short = |part: &str| part.len() == 1 || part.bytes().all(|byte| byte.is_ascii_digit());
    let mut chars = stem.chars();
    chars.next().is_some_and(test)
        && chars.all(|c| c.is_ascii_digit() || c == '\'')
        && (subscript.len() <= 2 || subscript.split('_').all(is_short))
}

pub(crate) fn is_greek(c: char) -> bool {
    matches!(c, 'α'..='ω' | 'Α'..='Ω' | 'ϑ' | 'ϕ' | 'ϵ' | '\u{b5}')
}

pub(crate) fn is_textbook_variable(name: &str) -> bool {
    is_letter(name, |c| matches!(c, 'u'..='z') || is_greek(c))
}

pub(crate) fn is_prolog_variable(name: &str) -> bool {
    name.starts_with(|c: char| c.is_uppercase() || c == '_')
}

pub(crate) fn is_type_variable(name: &str) -> bool {
    is_letter(name, |c| c.is_ascii_alphabetic() || is_greek(c))
}

impl Convention {
    /// Whether it takes `name` as a variable. A declaration and the indices take none by its look.
    pub(crate) fn takes(self, name: &str) -> bool {
        match self {
            Self::Declared => false,
            _ if is_marked(name) => true,
            Self::Textbook => is_textbook_variable(name),
            Self::Prolog => is_prolog_variable(name),
            Self::Types => is_type_variable(name),
            Self::Marked | Self::Indices => false,
        }
    }
}

/// `U` to `Z`, which nobody uses for a constant.
fn is_late_capital(name: &str) -> bool {
    is_letter(name, |c| matches!(c, 'U'..='Z'))
}

pub(crate) fn is_type(name: &str) -> bool {
    TYPES.contains(&name)
}

/// Whether a textbook or Prolog takes `name` as a variable.
pub(crate) fn may_be_variable(name: &str) -> bool {
    Convention::Textbook.takes(name) || Convention::Prolog.takes(name)
}

/// What a text shows of its convention.
#[derive(Debug, Default)]
pub(crate) struct Clues {
    /// The names that have no arguments and no quotes, each once.
    pub(crate) leaves: Vec<String>,
    /// It has `?-` or a name that begins with `_`, as only Prolog has.
    pub(crate) is_prolog: bool,
    /// It has a list or a name in `snake_case`, as Prolog often has.
    pub(crate) is_like_prolog: bool,
    pub(crate) has_quotes: bool,
    /// It has a function like `Likes`, which Prolog does not allow.
    pub(crate) has_capital_function: bool,
    /// It has a subscript that could be an index.
    pub(crate) has_index: bool,
    /// It has what only types have, such as `->`.
    pub(crate) is_typed: bool,
    /// It has what types do not have: a function like `f`, a negation, or a list like `[a,b]`.
    pub(crate) is_unlike_types: bool,
    /// It has an operator, a tuple, or terms without a sign.
    pub(crate) is_like_a_sheet: bool,
}

impl Clues {
    /// The convention, unless two fit and they disagree.
    pub(crate) fn convention(&self) -> Option<Convention> {
        let leaves = || self.leaves.iter().map(String::as_str);
        let may_be_types = !self.is_prolog && !self.is_unlike_types;
        let names_types = may_be_types
            && leaves().any(|name| is_base(name) && name != "unit")
            && leaves().all(|it| is_base(it) || is_type_variable(it) || !is_prolog_variable(it));
        if (self.is_typed && may_be_types) || (names_types && self.is_like_a_sheet) {
            Some(Convention::Types)
        } else if leaves().any(has_mark) {
            Some(Convention::Marked)
        } else if self.has_index && !(self.is_prolog || self.is_like_prolog || self.has_quotes) {
            Some(Convention::Indices)
        } else {
            let are_types = || leaves().all(|name| is_base(name) || !is_prolog_variable(name));
            self.textbook_or_prolog().or((names_types && are_types()).then_some(Convention::Types))
        }
    }

    fn textbook_or_prolog(&self) -> Option<Convention> {
        let leaves = || self.leaves.iter().map(String::as_str);
        let small = || leaves().filter(|name| is_textbook_variable(name));
        let capitals =
            || leaves().filter(|name| is_prolog_variable(name) && !is_textbook_variable(name));
        // `α` and `x'` are no Prolog atoms.
        let is_maths = |name: &str| name.contains(|c| is_greek(c) || c == '\'');
        let has_late = capitals().any(is_late_capital);
        let has_atoms = leaves().any(|name| name.starts_with(char::is_lowercase));
        let are_types = capitals().all(is_type);

        let (textbook, prolog) = (Some(Convention::Textbook), Some(Convention::Prolog));
        match (small().next().is_some(), capitals().next().is_some()) {
            _ if self.is_prolog => prolog,
            (true, false) if self.has_quotes && !self.has_capital_function => None,
            (false, false) if self.has_quotes || self.is_like_prolog => prolog,
            (_, false) => textbook,
            (true, true) if !has_late && (self.has_capital_function || are_types) => textbook,
            (true, true) if !has_late && small().any(is_maths) => textbook,
            (true, true) if self.has_capital_function => None,
            (true, true) => prolog.filter(|_| self.is_like_prolog || self.has_quotes),
            (false, true) if are_types && (has_atoms || !self.has_capital_function) => None,
            (false, true) if !self.has_capital_function || capitals().all(is_late_capital) => {
                prolog
            }
            (false, true) if has_atoms => prolog,
            (false, true) => textbook.filter(|_| !has_late),
        }
    }
}
