//! What is said of a student's answer.

use serde::{Deserialize, Serialize};

use crate::data::{Binding, Conflict, Equation, Substitution, Term, Variable};

/// Whether an answer is right, and if not, why.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Judgement {
    /// It is right.
    Right,
    /// It is wrong.
    Wrong(Mistake),
    /// It cannot be judged.
    Unknown(Hindrance),
}

/// What is wrong with an answer.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
#[expect(missing_docs, reason = "each variant's comment covers its fields")]
pub enum Mistake {
    /// The answer is "unifiable", but `instance` has `conflict`. Without rules there is no instance
    /// to name.
    Fails { instance: Option<u64>, conflict: Conflict },
    /// The answer is that `instance` fails, but it has `unifier`, which is left out if too large.
    /// Without rules there is no instance to name.
    Unifies { instance: Option<u64>, unifier: Option<Substitution> },
    /// This instance fails, but it is not the first.
    NotFirst(u64),

    /// The answer is wrong as it stands, but has a name that is nearly one of the problem's.
    Misspelt { written: Term, meant: Term },
    /// This variable is bound or renamed, but the question does not have it.
    Absent(Variable),
    /// The bindings make an equation into `result`, whose sides first differ in the two terms of
    /// `difference`. If one of those is a variable that the answer binds, it is `leftover`.
    SidesDiffer { result: Equation, difference: [Term; 2], leftover: Option<Variable> },
    /// The bindings unify, but this one gives a value to a variable that could stay free.
    NeedlessValue(Binding),
    /// The bindings unify, but make these two variables equal, which could differ.
    NeedlessEquality(Variable, Variable),

    /// The instance has this many equations, and the answer has not.
    EquationCount(usize),
    /// The answer has `written` in the place of `before`, which does not unfold.
    Altered { before: Term, written: Term },
    /// This recursive variable is left as it was.
    NotUnfolded(Variable),
    /// Where `unfolded` stood, the variable `written` has the wrong index.
    WrongIndex { unfolded: Variable, written: Variable },
    /// This term stands for a recursive variable that only the next instance unfolds.
    UnfoldedTwice(Term),
    /// Where `unfolded` stood, the answer has `written` in a place where the rule has something else.
    NotInRule { unfolded: Variable, written: Term },

    /// The renaming is μ turned round.
    Backwards,
    /// The renaming makes `binding` into `image`, which the earlier store does not have.
    NoCounterpart { binding: Equation, image: Equation },
    /// The renaming sends these two variables to one.
    NotOneToOne(Variable, Variable),
    /// The renaming sends the first variable to the second, which is of another sequence.
    OtherSequence(Variable, Variable),
    /// The renaming moves this variable, which both stores have.
    MovesShared(Variable),
    /// The renaming sends the first variable, which is future relevant, to the second, which is not.
    LosesRelevance(Variable, Variable),
}

/// Why an answer cannot be judged.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub enum Hindrance {
    /// There is no verdict, and the instances up to this one, which unify, do not settle it.
    Undecided(u64),
    /// The instance is too large to build.
    TooLarge,
    /// The run has no store for this instance.
    NoStore(u64),
    /// No μ was found between the two stores.
    NoMu,
}
