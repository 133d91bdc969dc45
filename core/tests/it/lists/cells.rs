//! Each cell of a table against the same problem, written out by plain recursion.

use fastrand::Rng;
use schunif::Verdict;

use super::list;
use crate::{BUDGET, problem};

/// `a·factors[0] + b·factors[1] + counter·factors[2] + factors[3]`.
#[derive(Clone, Copy)]
struct Sum([u64; 4]);

/// The letters of a sum. The counter of a definition is `k`.
const LETTERS: [&str; 4] = ["a", "b", "k", ""];

enum Tree {
    Constant,
    Variable(&'static str, Sum),
    Recursive(Sum),
    /// The further argument of `F`.
    Argument,
    Pair(Box<Tree>, Box<Tree>),
    Plus(Box<Tree>, Box<Tree>),
    Power(Sum, Box<Tree>),
    Call(Sum, Box<Tree>),
}

#[derive(Clone, Copy, PartialEq)]
enum Place {
    Equation,
    Base,
    Step,
}

impl Sum {
    fn random(rng: &mut Rng, place: Place) -> Self {
        let counter = if place == Place::Step { rng.u64(0..3) } else { 0 };
        Self([rng.u64(0..3), rng.u64(0..2), counter, rng.u64(0..2)])
    }

    fn typed(self) -> String {
        let products = self
            .0
            .into_iter()
            .zip(LETTERS)
            .filter(|&(factor, letter)| factor > 0 || letter.is_empty());
        Vec::from_iter(products.map(|(factor, letter)| format!("{factor}{letter}"))).join("+")
    }

    fn value(self, [a, b, k]: [u64; 3]) -> u64 {
        self.0.into_iter().zip([a, b, k, 1]).map(|(factor, value)| factor * value).sum()
    }
}

impl Tree {
    fn random(rng: &mut Rng, place: Place, depth: u8) -> Box<Self> {
        let sum = Sum::random(rng, place);
        let mut next = {
            let mut rng = rng.fork();
            move || Self::random(&mut rng, place, depth - 1)
        };
        Box::new(match rng.u8(0..if depth == 0 { 4 } else { 10 }) {
            0 => Self::Constant,
            1 if place == Place::Equation => Self::Recursive(sum),
            1 => Self::Argument,
            2 => Self::Variable("X", sum),
            3 => Self::Variable("Y", sum),
            4 => Self::Plus(next(), next()),
            5 => Self::Power(sum, next()),
            6 | 7 if place == Place::Equation => Self::Call(Sum([1, 0, 0, sum.0[3]]), next()),
            6 if place == Place::Step => Self::Call(Sum([0, 0, 1, 0]), next()),
            _ => Self::Pair(next(), next()),
        })
    }

    /// As it stands in the list, with no brackets around a sum that is a whole argument or side.
    fn typed(&self) -> String {
        match self {
            Self::Constant => "c".into(),
            Self::Variable(name, sum) => format!("{name}[{}]", sum.typed()),
            Self::Recursive(sum) => format!("L_{{{}}}", sum.typed()),
            Self::Argument => "t".into(),
            Self::Pair(left, right) => format!("g({}, {})", left.typed(), right.typed()),
            Self::Plus(left, right) if matches!(**right, Self::Plus(..)) => {
                format!("{} + ({})", left.typed(), right.typed())
            }
            Self::Plus(left, right) => format!("{} + {}", left.typed(), right.typed()),
            Self::Power(sum, inner) => format!("s^{{{}}}({})", sum.typed(), inner.typed()),
            Self::Call(sum, inner) => format!("F({}, {})", sum.typed(), inner.typed()),
        }
    }

    /// Written out, where the base case and the step of `F` are `cases`.
    fn written(&self, cases: &[Box<Self>; 2], values: [u64; 3], argument: &str) -> String {
        let written = |tree: &Self| tree.written(cases, values, argument);
        match self {
            Self::Constant => "c".into(),
            Self::Variable(name, sum) => format!("{name}[{}]", sum.value(values)),
            Self::Recursive(sum) => format!("L_{}", sum.value(values)),
            Self::Argument => argument.into(),
            Self::Pair(left, right) => format!("g({},{})", written(left), written(right)),
            Self::Plus(left, right) => format!("({} + {})", written(left), written(right)),
            Self::Power(sum, inner) => {
                (0..sum.value(values)).fold(written(inner), |it, _| format!("s({it})"))
            }
            Self::Call(sum, inner) => match sum.value(values) {
                0 => cases[0].written(cases, values, &written(inner)),
                count => {
                    cases[1].written(cases, [values[0], values[1], count - 1], &written(inner))
                }
            },
        }
    }
}

#[test]
fn each_cell_is_the_problem_that_separate_code_writes_out() {
    let (mut rng, mut unifiable) = (Rng::with_seed(23), 0);
    for _ in 0..200 {
        let cases = [Place::Base, Place::Step].map(|place| Tree::random(&mut rng, place, 2));
        let [left, right] = [(); 2].map(|()| Tree::random(&mut rng, Place::Equation, 2));
        let [index, step] = [(); 2].map(|()| Sum::random(&mut rng, Place::Equation));
        let text = format!(
            "for a in 0..2, b in 1..2\nF(0, t) := {}\n{} = {}\nF(k+1, t) := {}\nL <== g(X[{}], L_{{{}}})",
            cases[0].typed(),
            left.typed(),
            right.typed(),
            cases[1].typed(),
            index.typed(),
            step.typed(),
        );
        let list = list(&text);
        let cells: Vec<_> = (0..=2).flat_map(|a| (1..=2).map(move |b| [a, b, 0])).collect();
        assert_eq!(list.entries().len(), cells.len(), "{text}");
        for (entry, values) in list.entries().zip(cells) {
            let [left, right] = [&left, &right].map(|side| side.written(&cases, values, ""));
            let meant = problem(&format!(
                "{left} = {right}\nL <== g(X[{}], L_{})",
                index.value(values),
                step.value(values)
            ));
            assert_eq!(entry.values(), [('a', values[0]), ('b', values[1])]);
            assert_eq!(problem(&entry.text), meant, "{text}");
            assert_eq!(entry.problem.unwrap(), meant, "{text}");
            unifiable +=
                usize::from(schunif::Search::new(&meant).run(BUDGET / 100) == Verdict::Unifiable);
        }
    }
    assert!((200..1_000).contains(&unifiable), "the problems are all alike: {unifiable}");
}

#[test]
fn the_grid_of_the_examples_fails_just_where_b_divides_a() {
    let list = list(include_str!("../../../../examples/lists/grid.su"));
    assert_eq!(list.entries().len(), 55);
    for entry in list.entries() {
        let [(_, a), (_, b)] = entry.values()[..] else { panic!() };
        match entry.problem.unwrap().decide() {
            Verdict::NotUnifiable { instance, .. } => assert_eq!((a % b, instance), (0, a / b + 1)),
            verdict => assert_eq!((verdict, a % b > 0), (Verdict::Unifiable, true)),
        }
    }
}
