//! The one table of operators, which the reader and the printers share.
//!
//! An operator is a function like any other. Its name only decides where it is written.

/// A function whose name is a symbol.
#[derive(Debug, PartialEq, Eq)]
pub(crate) struct Operator {
    pub(crate) name: &'static str,
    pub(crate) latex: &'static str,
    /// What else is read as it.
    aliases: &'static [&'static str],
    /// How it stands between two arguments, if it can.
    pub(crate) infix: Option<(Level, Grouping)>,
    /// Whether it can stand before one argument.
    pub(crate) is_prefix: bool,
}

/// How tightly a term holds together, from the loosest up.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Level {
    Arrow,
    Cons,
    Sum,
    Product,
    Composition,
    Negation,
    /// `Maybe a` and `'a list`.
    Application,
    Atom,
}

/// Which end of a chain such as `a + b + c` is put together first.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Grouping {
    Left,
    Right,
}

const fn infix(
    name: &'static str,
    latex: &'static str,
    aliases: &'static [&'static str],
    level: Level,
    grouping: Grouping,
) -> Operator {
    Operator { name, latex, aliases, infix: Some((level, grouping)), is_prefix: false }
}

static OPERATORS: [Operator; 11] = {
    use Grouping::{Left, Right};
    [
        infix("->", r"\rightarrow", &[], Level::Arrow, Right),
        infix("→", r"\to", &["⟶", r"\longrightarrow"], Level::Arrow, Right),
        infix("::", "::", &["∷"], Level::Cons, Right),
        infix("+", "+", &["＋"], Level::Sum, Left),
        Operator { is_prefix: true, ..infix("-", "-", &["−", "–"], Level::Sum, Left) },
        infix("*", "*", &["∗", r"\ast"], Level::Product, Left),
        infix("×", r"\times", &[], Level::Product, Left),
        infix("·", r"\cdot", &["⋅", "∙"], Level::Product, Left),
        infix("/", "/", &["∕"], Level::Product, Left),
        infix("∘", r"\circ", &["◦"], Level::Composition, Right),
        Operator {
            name: "¬",
            latex: r"\neg",
            aliases: &["~", r"\lnot"],
            infix: None,
            is_prefix: true,
        },
    ]
};

impl Operator {
    /// Every spelling of every operator. None comes after a beginning of itself.
    pub(crate) fn spellings() -> impl Iterator<Item = (&'static str, &'static Self)> {
        OPERATORS.iter().flat_map(|operator| {
            let spellings = [&operator.name, &operator.latex].into_iter().chain(operator.aliases);
            spellings.map(move |&spelling| (spelling, operator))
        })
    }

    pub(crate) fn spelt(text: &str) -> Option<&'static Self> {
        Self::spellings().find(|(spelling, _)| *spelling == text).map(|(_, operator)| operator)
    }

    pub(crate) fn named(name: &str) -> Option<&'static Self> {
        OPERATORS.iter().find(|operator| operator.name == name)
    }

    /// Whether it is the arrow of a function type.
    pub(crate) fn is_arrow(&self) -> bool {
        matches!(self.infix, Some((Level::Arrow, _)))
    }

    /// Whether it makes a product of types. ML takes a chain of those for one long tuple.
    pub(crate) fn is_cross(&self) -> bool {
        ["*", "×"].contains(&self.name)
    }
}
