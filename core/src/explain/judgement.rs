//! What is said to a student of their answer.

use alloc::format;

use super::binding_notation::MOST_BINDINGS;
use super::sentence::{Explain, Sentence, sentence};
use crate::data::{BindingNotation, Equation, Formula, Substitution, Term, Variable};
use crate::results::judgement::{Hindrance, Judgement, Mistake};
use crate::results::solved_instance::TooLarge;

const TOO_NARROW: &str = "That unifies, but is not most general: nothing forces ";

impl Explain for Judgement {
    fn explain(&self) -> Sentence {
        self.explain_in(BindingNotation::default())
    }

    fn explain_in(&self, notation: BindingNotation) -> Sentence {
        match self {
            Self::Right => "That is right.".into(),
            Self::Wrong(mistake) => mistake.explain_in(notation),
            Self::Unknown(hindrance) => hindrance.explain(),
        }
    }
}

impl Explain for Mistake {
    fn explain(&self) -> Sentence {
        self.explain_in(BindingNotation::default())
    }

    fn explain_in(&self, notation: BindingNotation) -> Sentence {
        match self {
            Self::Fails { instance: None, conflict } => {
                sentence!["There is no unifier: ", conflict.explain()]
            }
            Self::Fails { instance: Some(instance), conflict } => {
                let opening = format!("Not every instance unifies: at instance {instance}, ");
                sentence![opening, conflict.explain()]
            }
            Self::Unifies { instance, unifier } => unifies(*instance, unifier.as_ref(), notation),
            Self::NotFirst(instance) => {
                format!("Instance {instance} does fail, but an earlier one fails too.").into()
            }

            Self::Absent(variable) => {
                sentence![variable, " is not among the variables to replace."]
            }
            Self::SidesDiffer { result, difference, leftover } => {
                sides_differ(result, difference, leftover.as_ref())
            }
            Self::NeedlessValue(binding) => {
                sentence![TOO_NARROW, &binding.variable, " to be ", &binding.value, "."]
            }
            Self::NeedlessEquality(x, y) => sentence![TOO_NARROW, x, " to equal ", y, "."],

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

fn unifies(
    instance: Option<u64>,
    unifier: Option<&Substitution>,
    notation: BindingNotation,
) -> Sentence {
    let opening = match instance {
        Some(instance) => format!("Instance {instance} has a unifier"),
        None => "There is a unifier".into(),
    };
    let Some(Substitution { bindings, .. }) = unifier else { return sentence![opening, "."] };
    if bindings.is_empty() {
        return sentence![opening, ": the sides are the same already."];
    }
    if let Some(set) = notation.set(bindings.iter()) {
        return sentence![opening, ": ", set, "."];
    }
    let is_cut = bindings.len() > MOST_BINDINGS;
    let first = Formula::substitution(bindings.iter().take(MOST_BINDINGS), notation, is_cut);
    let mut listed = sentence![opening];
    for (position, binding) in first.into_iter().enumerate() {
        listed = sentence![listed, if position == 0 { ": " } else { ", " }, binding];
    }
    listed.then(if is_cut { ", and so on." } else { "." })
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
