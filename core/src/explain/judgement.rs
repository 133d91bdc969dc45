//! What is said to a student of their answer.

use alloc::format;

use super::sentence::{Explain, Sentence, sentence};
use crate::data::{Conflict, Equation, Term, Variable};
use crate::results::judgement::{Hindrance, Judgement, Mistake};
use crate::results::solved_instance::TooLarge;

const TOO_NARROW: &str = "That unifies, but is not most general: nothing forces ";

impl Explain for Judgement {
    fn explain(&self) -> Sentence {
        match self {
            Self::Right => "That is right.".into(),
            Self::Wrong(mistake) => mistake.explain(),
            Self::Unknown(hindrance) => hindrance.explain(),
        }
    }
}

/// It points the way, and never gives the answer.
impl Explain for Mistake {
    fn explain(&self) -> Sentence {
        match self {
            Self::Fails { instance, conflict } => sentence![
                if instance.is_some() { "Unfold further, and follow" } else { "Follow" },
                " what each variable is forced to be. ",
                match conflict {
                    Conflict::Clash(..) => "Do two different symbols ever meet?",
                    Conflict::Cycle(_) => "Does one turn up inside its own value?",
                }
            ],
            Self::Unifies { instance, .. } => sentence![
                instance.map_or("There is".into(), |it| format!("Instance {it} has")),
                " a unifier. Go through the two sides from the left, and note what each variable \
                 must be."
            ],
            Self::NotFirst(instance) => {
                format!("Instance {instance} does fail, but an earlier one fails too.").into()
            }

            Self::Absent(variable) => {
                sentence![variable, " is not among the variables to replace."]
            }
            Self::Misspelt { written, meant } => {
                sentence!["The problem has no ", written, ". Do you mean ", meant, "?"]
            }
            Self::SidesDiffer { result, difference, leftover } => {
                sides_differ(result, difference, leftover.as_ref())
            }
            Self::NeedlessValue(binding) => {
                sentence![TOO_NARROW, &binding.variable, " to be ", &binding.value, "."]
            }
            Self::NeedlessEquality(x, y) => sentence![TOO_NARROW, x, " to equal ", y, "."],

            Self::EquationCount(1) => "Unfolding keeps the one equation, and adds none.".into(),
            Self::EquationCount(count) => {
                format!("Unfolding keeps all {count} equations, and adds none.").into()
            }
            Self::Altered { before, written } => sentence![
                "You have ",
                written,
                " in the place of ",
                before,
                ". Only the recursive variables are replaced, and all else stays."
            ],
            Self::NotUnfolded(variable) => sentence![variable, " has yet to be unfolded."],
            Self::WrongIndex { unfolded, written } => sentence![
                "The index of ",
                written,
                " is off where ",
                unfolded,
                format!(" unfolds. There the rule's i is {}.", unfolded.index().unwrap_or(0))
            ],
            Self::UnfoldedTwice(written) => sentence![
                written,
                " goes one unfolding too far. A recursive variable that the rule brings in stays \
                 as it is."
            ],
            Self::NotInRule { unfolded, written } => sentence![
                "Where ",
                unfolded,
                " unfolds you have ",
                written,
                ", but the rule has something else in that place."
            ],

            Self::Backwards => {
                "That is μ turned round: it must go from the later store to the earlier.".into()
            }
            Self::NoCounterpart { binding, image } if binding == image => sentence![
                "Your renaming leaves ",
                binding,
                " as it is, and that is not in the earlier store."
            ],
            Self::NoCounterpart { binding, image } => sentence![
                "Under your renaming ",
                binding,
                " becomes ",
                image,
                ", which is not in the earlier store."
            ],
            Self::NotOneToOne(x, y) => sentence![
                "Your renaming sends ",
                x,
                " and ",
                y,
                " to the same variable, but μ must keep them apart."
            ],
            Self::OtherSequence(from, to) => sentence![
                "Your renaming sends ",
                from,
                " to ",
                to,
                ", but μ may change only an index, not a name."
            ],
            Self::MovesShared(variable) => {
                sentence![variable, " occurs in both stores, so μ must leave it as it is."]
            }
            Self::LosesRelevance(from, to) => sentence![
                from,
                " is future relevant, so μ must send it to a variable that is too, and ",
                to,
                " is not."
            ],
        }
    }
}

fn sides_differ(result: &Equation, [s, t]: &[Term; 2], leftover: Option<&Variable>) -> Sentence {
    let Equation { left, right } = result;
    let mut said = sentence!["Under your bindings the sides become ", left, " and ", right, "."];
    if s != left {
        said = sentence![said, " Where one has ", s, ", the other has ", t, "."];
    }
    if let Some(variable) = leftover {
        let opening = " All bindings are applied at once, so ";
        said = sentence![said, opening, variable, " is not replaced again inside a value."];
    }
    said
}

impl Explain for Hindrance {
    fn explain(&self) -> Sentence {
        let why = match self {
            Self::Undecided(checked_to) => sentence![format!(
                "Every instance up to {checked_to} unifies, and nothing is known about the rest."
            )],
            Self::TooLarge => TooLarge.explain(),
            Self::NoStore(instance) => format!("Instance {instance} has no store.").into(),
            Self::NoMu => "No μ was found between these two stores.".into(),
        };
        sentence!["The answer cannot be judged. ", why]
    }
}
