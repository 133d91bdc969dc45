//! Terms that share their subterms.
//!
//! The main type is [`Term`]. One can be exponentially large as a tree and deeper than any stack,
//! so nothing here recurses, and only [`Term::abridged`] visits a shared subterm twice.

use alloc::{format, sync::Arc, vec, vec::Vec};
use core::mem;

use hashbrown::{HashMap, HashSet};
use serde::{Deserialize, Serialize};

use super::shape::Shape;
use super::variable::Variable;

/// An abridged term keeps this many characters of a name.
const LONG_NAME: usize = 200;

/// A variable, or a function applied to terms. Cloning one is cheap.
///
/// A list is the constant `[]`, or the function `[|]` applied to a member and a tail. The name
/// of a function also says how it is written: `+` as in `a + b`, `(,)` for a tuple, `[ ]` for the
/// type `[a]`, and `"Maybe "` or `" list"` with a space on the side where its argument stands.
///
/// ```
/// use schunif::{Term, Variable};
///
/// let x = Term::from(Variable::ordinary("X", 1));
/// let term = Term::function("f", [x.clone(), Term::constant("a")]);
/// assert_eq!((term.name(), &term.args()[0]), ("f", &x));
/// assert_eq!(term.shifted(2).to_string(), "f(X[3],a)");
/// ```
#[derive(Clone)]
pub struct Term(Arc<Node>);

struct Node {
    head: Head,
    args: Vec<Term>,
    size: u64,
}

/// What stands at the top of a term.
#[derive(Clone, PartialEq, Eq, Serialize, Deserialize)]
pub(super) enum Head {
    Variable(Variable),
    Function(Arc<str>),
}

/// Tells a subterm from an equal one that is stored elsewhere.
pub(super) type Address = usize;

impl Term {
    /// The function `name` applied to `args`.
    pub fn function(name: impl Into<Arc<str>>, args: impl IntoIterator<Item = Self>) -> Self {
        Self::new(Head::Function(name.into()), args.into_iter().collect())
    }

    /// A function without arguments.
    pub fn constant(name: impl Into<Arc<str>>) -> Self {
        Self::function(name, [])
    }

    /// Several terms as the arguments of one, so that a walk visits what they share only once.
    pub(crate) fn tuple(terms: impl IntoIterator<Item = Self>) -> Self {
        Self::function("", terms)
    }

    pub(super) fn new(head: Head, args: Vec<Self>) -> Self {
        let size = args.iter().map(Self::size).fold(1, u64::saturating_add);
        Self(Arc::new(Node { head, args, size }))
    }

    /// The name of the function, or of the variable.
    pub fn name(&self) -> &str {
        match self.head() {
            Head::Variable(variable) => variable.name(),
            Head::Function(name) => name,
        }
    }

    /// The arguments. A variable and a constant have none.
    pub fn args(&self) -> &[Self] {
        &self.0.args
    }

    /// The variable that this term is, if it is one.
    pub fn as_variable(&self) -> Option<&Variable> {
        match self.head() {
            Head::Variable(variable) => Some(variable),
            Head::Function(_) => None,
        }
    }

    pub(crate) fn shape(&self) -> Shape {
        Shape::of(self.name(), self.args().len())
    }

    /// How many symbols it has when written out, or `u64::MAX` if more.
    pub fn size(&self) -> u64 {
        self.0.size
    }

    /// Its subterms from left to right, each after its arguments. A shared one comes only once.
    pub fn subterms(&self) -> impl Iterator<Item = &Self> {
        let mut seen = HashSet::new();
        let mut path = vec![(self, self.args().iter())];
        core::iter::from_fn(move || {
            while let Some(arg) = path.last_mut()?.1.find(|arg| seen.insert(arg.address())) {
                path.push((arg, arg.args().iter()));
            }
            path.pop().map(|(term, _)| term)
        })
    }

    /// Its distinct variables, from left to right.
    pub fn variables(&self) -> impl Iterator<Item = &Variable> {
        let mut seen = HashSet::new();
        self.subterms().filter_map(Self::as_variable).filter(move |&variable| seen.insert(variable))
    }

    /// The term with each variable replaced by its `value`, if it has one.
    #[must_use]
    pub fn substitute(&self, mut value: impl FnMut(&Variable) -> Option<Self>) -> Self {
        self.bottom_up(|term, args| match term.as_variable() {
            Some(variable) => value(variable).unwrap_or_else(|| term.clone()),
            None => Self::new(term.head().clone(), args),
        })
    }

    /// The paper's *index shift*: the term with every index raised by `by`.
    ///
    /// # Panics
    ///
    /// If an index would pass `u64::MAX`.
    #[must_use]
    pub fn shifted(&self, by: u64) -> Self {
        self.substitute(|variable| Some(variable.shifted(by).into()))
    }

    /// The term cut down for display: as many whole levels as fit in `limit` symbols, with the
    /// constant `…` for the arguments below them and for the end of a very long name.
    ///
    /// ```
    /// use schunif::Term;
    ///
    /// let huge = (0..500).fold(Term::constant("a"), |t, _| Term::function("f", [t.clone(), t]));
    /// assert_eq!(huge.abridged(4).to_string(), "f(f(…),f(…))");
    /// ```
    #[must_use]
    pub fn abridged(&self, limit: usize) -> Self {
        let mut levels = vec![vec![self]];
        let mut symbols = 1;
        while let Some(level) = levels.last().filter(|level| !level.is_empty()) {
            symbols += level.iter().map(|term| term.args().len() as u64).sum::<u64>();
            if symbols > limit as u64 {
                break;
            }
            levels.push(level.iter().flat_map(|term| term.args()).collect());
        }
        let gap = Self::constant("…");
        let mut below = Vec::new();
        for level in levels.into_iter().rev() {
            let mut args = mem::take(&mut below).into_iter();
            below.extend(level.into_iter().map(|term| {
                let mut kept: Vec<_> = args.by_ref().take(term.args().len()).collect();
                if kept.len() < term.args().len() {
                    let is_infix = matches!(term.shape(), Shape::Infix(..));
                    kept.resize(if is_infix { 2 } else { kept.len() + 1 }, gap.clone());
                }
                Self::new(term.abridged_head(), kept)
            }));
        }
        below.swap_remove(0)
    }

    fn abridged_head(&self) -> Head {
        let Some((end, _)) = self.name().char_indices().nth(LONG_NAME) else {
            return self.head().clone();
        };
        let name = format!("{}…", &self.name()[..end]).into();
        match self.head() {
            Head::Variable(variable) => Head::Variable(variable.renamed(name)),
            Head::Function(_) => Head::Function(name),
        }
    }

    /// Computes a value for each subterm from the values of its arguments, and returns the last.
    pub(crate) fn bottom_up<T: Clone>(&self, value: impl FnMut(&Self, Vec<T>) -> T) -> T {
        Self::tuple([self.clone()]).bottom_up_args(value).swap_remove(0)
    }

    /// [`Self::bottom_up`] for each argument. What they share is visited once.
    pub(crate) fn bottom_up_args<T: Clone>(
        &self,
        mut value: impl FnMut(&Self, Vec<T>) -> T,
    ) -> Vec<T> {
        let mut values = HashMap::<Address, T>::new();
        let of_args = |term: &Self, values: &HashMap<_, T>| {
            term.args().iter().map(|arg| values[&arg.address()].clone()).collect()
        };
        for term in self.subterms().filter(|term| term.address() != self.address()) {
            values.insert(term.address(), value(term, of_args(term, &values)));
        }
        of_args(self, &values)
    }

    pub(super) fn head(&self) -> &Head {
        &self.0.head
    }

    pub(super) fn address(&self) -> Address {
        Arc::as_ptr(&self.0).addr()
    }
}

impl From<Variable> for Term {
    fn from(variable: Variable) -> Self {
        Self::new(Head::Variable(variable), Vec::new())
    }
}

/// Frees the subterms one by one, where the derived order would use a frame for each level.
impl Drop for Node {
    fn drop(&mut self) {
        while let Some(Term(arg)) = self.args.pop() {
            if let Some(mut node) = Arc::into_inner(arg) {
                self.args.append(&mut node.args);
            }
        }
    }
}
