//! Prose with formulas in it.

use alloc::string::{String, ToString};
use alloc::{sync::Arc, vec::Vec};
use core::fmt;

use serde::{Deserialize, Serialize};

use crate::data::{BindingNotation, Equation, Formula, Term, Variable};

/// A term in a sentence is abridged to this many symbols.
pub(crate) const BRIEF: usize = 16;

/// A reason or a result that can be put into words. Releases may reword it.
pub trait Explain {
    /// The words.
    fn explain(&self) -> Sentence;

    /// The words, for a reader who writes bindings in this notation.
    fn explain_in(&self, _: BindingNotation) -> Sentence {
        self.explain()
    }
}

/// Words and formulas. `Display` sets each formula, or each set of bindings, between backticks.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Sentence(Vec<Phrase>);

/// A stretch of a [`Sentence`].
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Phrase {
    /// Words, none of which comes from the problem.
    Words(String),
    /// A formula, short enough to stand in a line.
    Formula(Formula),
}

impl Sentence {
    /// Its phrases, in order.
    pub fn phrases(&self) -> &[Phrase] {
        &self.0
    }

    /// This sentence, followed by `more`: words, a formula or another sentence.
    #[must_use]
    pub fn then(mut self, more: impl Into<Self>) -> Self {
        self.0.extend(more.into().0);
        self
    }
}

/// Joins words, formulas and sentences: `sentence![&variable, " is bound."]`.
macro_rules! sentence {
    ($($part:expr),* $(,)?) => {
        $crate::explain::sentence::Sentence::default()$(.then($part))*
    };
}
pub(super) use sentence;

/// The name of a rule or of a sequence of variables, without an index.
pub(super) fn name(name: &Arc<str>) -> Formula {
    Formula::from(&Variable::plain(name.clone()))
}

impl From<String> for Sentence {
    fn from(words: String) -> Self {
        Self([Phrase::Words(words)].into())
    }
}

impl From<&str> for Sentence {
    fn from(words: &str) -> Self {
        words.to_string().into()
    }
}

impl From<Formula> for Sentence {
    fn from(formula: Formula) -> Self {
        Self([Phrase::Formula(formula.abridged(BRIEF))].into())
    }
}

impl From<&Term> for Sentence {
    fn from(term: &Term) -> Self {
        Formula::from(term).into()
    }
}

impl From<&Variable> for Sentence {
    fn from(variable: &Variable) -> Self {
        Formula::from(variable).into()
    }
}

impl From<&Equation> for Sentence {
    fn from(equation: &Equation) -> Self {
        Formula::from(equation).into()
    }
}

impl fmt::Display for Sentence {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let mut is_in_set = false;
        self.0.iter().try_for_each(|phrase| match phrase {
            Phrase::Words(words) => f.write_str(words),
            Phrase::Formula(formula) => {
                let before = if is_in_set { " " } else { "`" };
                is_in_set = formula.is_continued();
                write!(f, "{before}{formula}{}", if is_in_set { "" } else { "`" })
            }
        })
    }
}
