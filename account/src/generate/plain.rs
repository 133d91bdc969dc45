//! Problems without rules. Their level is the number of the textbook's steps.

use std::ops::RangeInclusive;

use schunif::{Equation, Term, TextbookRule, Variable};

use super::answer::Answer;
use super::dice::Dice;
use super::draft::{CONSTANTS, Draft, PLAIN};

/// The most symbols in the value of a variable, on the way or at the end.
const MAX_VALUE: u64 = 7;

pub(super) struct Level {
    steps: RangeInclusive<usize>,
    /// The fewest times that Eliminate changes another equation.
    substitutions: usize,
    /// In how many places the two sides differ.
    places: RangeInclusive<u32>,
    /// The most symbols in the problem, and in the equations after any step.
    symbols: u64,
}

pub(super) static LEVELS: [Level; 3] = [
    Level { steps: 5..=6, substitutions: 1, places: 2..=3, symbols: 18 },
    Level { steps: 8..=9, substitutions: 2, places: 3..=4, symbols: 24 },
    Level { steps: 11..=12, substitutions: 3, places: 5..=5, symbols: 32 },
];

impl Level {
    pub(super) fn measure(&self) -> String {
        format!("{} to {} steps of the textbook algorithm.", self.steps.start(), self.steps.end())
    }

    /// Two terms that differ only where one of them has a variable.
    pub(super) fn draw(&self, dice: &mut Dice) -> Draft {
        let places = dice.roll(self.places.clone());
        let variables = &PLAIN[..dice.roll(places..=places + 1) as usize];
        let [left, right] = sides(places, variables, dice);
        Draft { equations: vec![Equation::new(left, right)], rules: Vec::new() }
    }

    /// The answer that the textbook comes to, if its steps fit this level.
    pub(super) fn answer(&self, draft: &Draft) -> Option<Answer> {
        if draft.size() > self.symbols || draft.equations.iter().any(is_obvious) {
            return None;
        }
        let textbook = schunif::textbook(&draft.problem()?, *self.steps.end());
        let steps = &textbook.steps;
        let substitutions = steps.windows(2).filter(|it| {
            it[1].rule == TextbookRule::Eliminate && it[0].equations != it[1].equations
        });
        let last = steps.last()?;
        let fits = textbook.is_finished
            && self.steps.contains(&steps.len())
            && substitutions.count() >= self.substitutions
            && steps.iter().all(|it| self.is_small(&it.equations));
        fits.then_some(match last.rule {
            TextbookRule::Clash => Answer::Clash,
            TextbookRule::OccursCheck => Answer::Cycle,
            _ => Answer::Unifiable,
        })
    }

    fn is_small(&self, equations: &[Equation]) -> bool {
        let sizes = equations.iter().flat_map(Equation::sides).map(Term::size);
        let mut bindings = equations.iter().filter(|it| it.left.as_variable().is_some());
        sizes.sum::<u64>() <= self.symbols && bindings.all(|it| it.right.size() <= MAX_VALUE)
    }
}

/// `draft` as a textbook writes it.
pub(super) fn write(draft: &Draft) -> String {
    let line = |it: &Equation| format!("{} = {}\n", written(&it.left), written(&it.right));
    draft.equations.iter().map(line).collect()
}

fn written(term: &Term) -> String {
    let args: Vec<_> = term.args().iter().map(written).collect();
    if args.is_empty() {
        term.name().into()
    } else {
        format!("{}({})", term.name(), args.join(", "))
    }
}

/// Two terms with so many `places` at which a variable faces a term.
fn sides(places: u32, variables: &[&str], dice: &mut Dice) -> [Term; 2] {
    if places == 1 {
        let size = dice.pick(&[1, 1, 1, 2, 2, 2, 3, 3, 4]);
        let variable = Variable::plain(dice.pick(variables)).into();
        let mut pair = [variable, term(size, variables, dice)];
        dice.shuffle(&mut pair);
        return if dice.one_in(5) { pair.map(|it| Term::function("g", [it])) } else { pair };
    }
    let (name, arity) = if places > 2 && !dice.one_in(3) { ("h", 3) } else { ("f", 2) };
    let args: Vec<_> =
        dice.split(places, arity).into_iter().map(|it| sides(it, variables, dice)).collect();
    [0, 1].map(|side| Term::function(name, args.iter().map(|it| it[side].clone())))
}

/// A term of `size` symbols.
fn term(size: u32, variables: &[&str], dice: &mut Dice) -> Term {
    let (name, arity) = match size {
        1 if dice.one_in(3) => return Term::constant(dice.pick(&CONSTANTS)),
        1 => return Variable::plain(dice.pick(variables)).into(),
        2 => ("g", 1),
        _ if dice.one_in(5) => ("g", 1),
        _ => ("f", 2),
    };
    let sizes = dice.split(size - 1, arity);
    Term::function(name, sizes.into_iter().map(|size| term(size, variables, dice)))
}

/// Whether laying the sides over each other shows too much: a variable that faces a term that has
/// it, or the same term twice, or two different symbols.
fn is_obvious(equation: &Equation) -> bool {
    let facing = facing(&equation.left, &equation.right);
    facing.iter().enumerate().any(|(at, &(variable, term))| {
        let mut others = facing[..at].iter().filter(|it| it.0 == variable).map(|it| it.1);
        let are_functions = |other: &Term| term.as_variable().or(other.as_variable()).is_none();
        has(term, variable)
            || others.any(|it| it == term || are_functions(it) && it.name() != term.name())
    })
}

/// Each variable of either term, with what stands in its place in the other.
fn facing<'a>(left: &'a Term, right: &'a Term) -> Vec<(&'a Variable, &'a Term)> {
    let ways = [(left, right), (right, left)].into_iter();
    let here = ways.filter_map(|(one, other)| Some((one.as_variable()?, other)));
    here.chain(left.args().iter().zip(right.args()).flat_map(|(s, t)| facing(s, t))).collect()
}

fn has(term: &Term, variable: &Variable) -> bool {
    term.as_variable() == Some(variable) || term.args().iter().any(|it| has(it, variable))
}
