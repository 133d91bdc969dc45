//! A derivation in which the student chooses each step.

use proptest::prelude::*;
use proptest::sample::Index;
use schunif::TextbookRule::{self, Clash, Decompose, Delete, Eliminate, OccursCheck, Orient};
use schunif::{
    Binding, DerivationByHand, Equation, Explain, Judgement, Move, Objection, judge_unifier,
    textbook,
};

use crate::generate::{holds_for_enough, problems, seeded};
use crate::oracle::Plain;
use crate::problem;

const RULES: [TextbookRule; 6] = [Delete, Decompose, Orient, Eliminate, Clash, OccursCheck];

fn start(text: &str) -> DerivationByHand {
    DerivationByHand::new(problem(text).equations())
}

fn legal_moves(derivation: &DerivationByHand) -> Vec<Move> {
    let all = (0..derivation.equations().len()).flat_map(|at| RULES.map(|it| Move::Apply(it, at)));
    all.filter(|&it| derivation.clone().make(it).is_ok()).collect()
}

/// Makes the `choices`, follows the hints from there if `is_helped`, and compares the end with the oracle's.
fn ends_rightly(text: &str, instance: u64, choices: &[Index], is_helped: bool) -> bool {
    let equations = problem(text).instance(instance).unwrap();
    if equations.iter().flat_map(Equation::sides).map(|it| it.size()).sum::<u64>() > 50 {
        return false;
    }
    let mut derivation = DerivationByHand::new(equations);
    let mut choices = choices.iter().cycle().take(if is_helped { 4 } else { 2_000 });
    while !derivation.is_over() {
        let next = match choices.next() {
            Some(choice) => *choice.get(&legal_moves(&derivation)),
            None if is_helped && derivation.steps().len() < 200 => derivation.hint().unwrap(),
            None => panic!("it does not end"),
        };
        derivation.make(next).unwrap();
    }
    assert_eq!((derivation.hint(), legal_moves(&derivation)), (None, Vec::new()));
    let fails = derivation.steps().last().unwrap().rule.fails();
    assert_eq!(fails, Plain::parse(text).fails(instance));
    if !fails {
        let binding =
            |it: &Equation| Binding::new(it.left.as_variable().unwrap().clone(), it.right.clone());
        let unifier = derivation.equations().iter().map(binding).collect();
        assert_eq!(judge_unifier(&problem(text), instance, Some(&unifier)), Judgement::Right);
    }
    true
}

#[test]
fn any_run_of_legal_moves_ends_in_the_right_result() {
    let cases = (problems(), 0..4_u64, prop::collection::vec(any::<Index>(), 20));
    holds_for_enough(seeded(31, 500), cases, 300, |(text, instance, choices)| {
        ends_rightly(&text, instance, &choices, false)
    });
}

#[test]
fn hints_finish_from_wherever_the_student_has_come() {
    let cases = (problems(), 0..4_u64, prop::collection::vec(any::<Index>(), 4));
    holds_for_enough(seeded(32, 500), cases, 300, |(text, instance, choices)| {
        ends_rightly(&text, instance, &choices, true)
    });
}

#[test]
fn the_steps_that_are_watched_can_be_made_by_hand() {
    holds_for_enough(seeded(33, 200), problems(), 200, |text| {
        let mut derivation = start(&text);
        for step in textbook(&problem(&text), 100).steps {
            if !derivation.is_over() {
                derivation.make(Move::Apply(step.rule, step.position)).unwrap();
                assert_eq!(derivation.steps().last(), Some(&step));
            }
        }
        derivation.is_over()
    });
}

#[test]
fn a_variable_is_eliminated_once() {
    let mut derivation = start("x = a; f(x) = y");
    derivation.make(Move::Apply(Eliminate, 0)).unwrap();
    assert!(matches!(derivation.make(Move::Apply(Eliminate, 0)), Err(Objection::Solved(_))));
    assert_eq!((derivation.solved(), derivation.steps().len()), (vec![true, false], 1));
    for stray in [Move::Apply(Delete, 2), Move::Keep] {
        assert_eq!(derivation.make(stray), Err(Objection::OutOfTurn));
    }
}

#[test]
fn wording() {
    let mut said = String::new();
    for text in [
        "x = x",
        "x = g(a)",
        "g(x) = x",
        "x = g(x)",
        "a = a",
        "g(x) = g(a)",
        "g(x) = a",
        "g(x) = g(x,a)",
    ] {
        said += &format!("{text}\n");
        for rule in RULES {
            let made = start(text).make(Move::Apply(rule, 0));
            said +=
                &format!("  {rule}: {}\n", made.map_or_else(|it| it.explain(), |()| "✓".into()));
        }
    }
    insta::assert_snapshot!(said);
}
