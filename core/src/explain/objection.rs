//! Why a move cannot be made, in the terms of its equation. None says which move would do.

use alloc::format;

use super::sentence::{Explain, Sentence, sentence};
use crate::data::{Equation, Term};
use crate::results::derivation::Inference;
use crate::results::moves::Objection;
use crate::results::textbook::TextbookRule;

impl Explain for Objection {
    fn explain(&self) -> Sentence {
        match self {
            Self::OutOfTurn => "That move cannot be made at this point.".into(),
            Self::Misfit(rule, equation) => misfit(*rule, equation),
            Self::Solved(Equation { left, .. }) => {
                sentence![left, " has been eliminated already: it occurs nowhere else."]
            }
            Self::NotVariables(equation) => sentence![
                "Only an equation between two different variables is mirrored, and ",
                equation,
                " is not one."
            ],
            Self::Mirrored(equation) => sentence![&equation.turned(), " is there already."],
            Self::NoBinding(equation) => sentence![
                "Two values of one variable are compared, and ",
                equation,
                " does not give a variable a value."
            ],
            Self::NothingToCompare(Equation { left, right }) => {
                sentence![left, " has no other value that is yet to be compared with ", right, "."]
            }
            Self::NoCycle(Equation { left, right }) => sentence![
                left,
                " does not occur inside ",
                right,
                ", even once the other bindings are put in."
            ],
            Self::Unfinished(equation) => {
                sentence![
                    "It is too soon to keep or leave anything. Another move still fits ",
                    equation,
                    "."
                ]
            }
            Self::Cyclic => "These bindings make no store. Put each value into the others, and \
                see what becomes of them."
                .into(),
            Self::Needed(binding, condition) => needed(binding, *condition),
            Self::Surplus(1) => "One of these bindings can never matter again.".into(),
            Self::Surplus(_) => "Some of these bindings can never matter again.".into(),
            Self::NoFurther => {
                "The next instance is too much work by hand. Look at this one again.".into()
            }
            Self::Unifies(instance) => format!("Instance {instance} still has a unifier.").into(),
            Self::NoRepeat(comparison) => comparison.explain(),
        }
    }
}

fn misfit(rule: TextbookRule, Equation { left, right }: &Equation) -> Sentence {
    use TextbookRule::{Clash, Decompose, Delete, Eliminate, OccursCheck, Orient};
    let variable = [left, right].into_iter().find(|side| side.as_variable().is_some());
    match (rule, variable) {
        (Delete, _) => {
            sentence![left, " and ", right, " are not the same term, so this still says something."]
        }
        (Decompose, Some(x)) => sentence![x, " is a variable, so it has no arguments to pair up."],
        (Decompose, None) => {
            let how = match left.name() == right.name() {
                true => " have different numbers of arguments",
                false => " do not have the same symbol at the top",
            };
            sentence![left, " and ", right, how, ", so they cannot be taken apart together."]
        }
        (Clash, Some(x)) => {
            sentence![x, " is a variable, and only two terms that are not can clash."]
        }
        (Clash, None) if left == right => sentence!["Both sides are ", left, ", so they agree."],
        (Clash, None) => sentence![
            "Both sides have ",
            &Term::constant(left.name()),
            " at the top, so there is no clash here. One could still lie further in."
        ],
        (Orient | Eliminate | OccursCheck, None) if left == right => {
            sentence!["Both sides are ", left, ", which is no variable."]
        }
        (Orient | Eliminate | OccursCheck, None) => {
            sentence!["Neither ", left, " nor ", right, " is a variable."]
        }
        (Orient, Some(_)) => sentence!["The variable ", left, " is on the left already."],
        (Eliminate | OccursCheck, Some(x)) if x != left => {
            sentence![format!("{rule} needs a variable on the left, and "), x, " is on the right."]
        }
        (Eliminate | OccursCheck, Some(x)) if x == right => {
            sentence!["Both sides are ", x, " itself, which holds whatever its value is."]
        }
        (Eliminate, Some(x)) => {
            sentence![x, " occurs in ", right, ", so putting that in would not get rid of it."]
        }
        (OccursCheck, Some(x)) => sentence![x, " does not occur in ", right, "."],
    }
}

fn needed(Equation { left, right }: &Equation, condition: Inference) -> Sentence {
    match condition {
        Inference::Store1 => {
            sentence![left, " will unfold, and must then be solved against ", right, "."]
        }
        Inference::Store2 if right.as_variable().is_some_and(|it| it.is_recursive()) => {
            sentence![
                left,
                " or ",
                right,
                " is in another binding that is kept, so this one can still matter."
            ]
        }
        Inference::Store2 => {
            sentence![left, " is in another binding that is kept, so its value can still matter."]
        }
        _ => sentence!["A later unfolding will mention ", left, ", so its value can still matter."],
    }
}
