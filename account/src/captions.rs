//! What is said at each step of a unification.

use schunif::{
    Binding, BindingNotation, Equation, Formula, Piece, Rule, Sentence, Term, TextbookRule,
};

use crate::mentions::is_past;
use crate::words::{NAMED, list, say, substitution};

/// A caption names several terms only if they have no more symbols than this.
const NAMED_SYMBOLS: u64 = 16;

/// Adds that the same happens to `others` more equations.
pub fn likewise(caption: Sentence, others: usize) -> Sentence {
    match others {
        0 => caption,
        1 => caption.then(" Likewise for one more."),
        _ => caption.then(format!(" Likewise for {others} more.")),
    }
}

/// Instance 0 of a problem with rules, before anything has happened.
pub fn start() -> Sentence {
    say("Instance 0 is the problem as it is written, with nothing unfolded yet.")
}

/// The recursive variables of a store unfold, to begin `instance`.
pub fn unfold(instance: u64, unfoldings: &[Binding]) -> Sentence {
    let start = say(format!("For instance {instance}, "));
    match unfoldings {
        [] => start.then("nothing in the store unfolds: it has no recursive variable."),
        [Binding { variable, value, .. }] => {
            start.then(variable).then(" unfolds to ").then(value).then(".")
        }
        [one, other] if one.value.size().saturating_add(other.value.size()) <= NAMED_SYMBOLS => {
            let first = start.then(&one.variable).then(" unfolds to ").then(&one.value);
            first.then(", and ").then(&other.variable).then(" to ").then(&other.value).then(".")
        }
        _ => {
            let variables = unfoldings.iter().map(|binding| &binding.variable);
            start.then(list(variables)).then(" unfold, each by its rule.")
        }
    }
}

/// The rule that takes an equation apart.
pub fn decompose(Equation { left, right, .. }: &Equation) -> Sentence {
    let head = Term::constant(left.name());
    let start = match (Formula::from(left).pieces().next(), left.args().len()) {
        (Some(Piece::ListOpen), 2) => say("Both sides are lists with a first member and a rest"),
        (Some(Piece::ListOpen), _) => say("Both sides are lists"),
        (Some(Piece::Function("")), _) => say("Both sides are tuples"),
        (Some(Piece::Begin), _) => say("Both sides are built with ").then(&head),
        _ => say("Both sides start with ").then(&head),
    };
    let pairs = left.args().iter().zip(right.args());
    let mut pairs = pairs.map(|(s, t)| Sentence::from(&Equation::new(s.clone(), t.clone())));
    let is_long = left.size().saturating_add(right.size()) > NAMED_SYMBOLS;
    match pairs.len() {
        0 => start.then(", so nothing is left."),
        more @ 2.. if is_long => {
            let others = if more == 2 {
                "one more equation".into()
            } else {
                format!("{} more equations", more - 1)
            };
            let first = pairs.next().unwrap_or_default();
            start.then(", which leaves ").then(first).then(format!(" and {others}."))
        }
        _ => start.then(", which leaves ").then(list(pairs)).then("."),
    }
}

/// The rule that turns an equation round.
pub fn orient(equation: &Equation) -> Sentence {
    say("The variable ").then(&equation.right).then(" goes to the left.")
}

/// The same rule, where the equation that it gives has been derived before.
pub fn orient_again(equation: &Equation) -> Sentence {
    say(equation).then(" turned round is nothing new, so it goes.")
}

/// The rule that adds the mirror image of an equation between variables.
pub fn mirror(equation: &Equation) -> Sentence {
    say(equation).then(" is kept both ways round, since either variable may get a value later.")
}

/// The rule that equates two values of one variable.
pub fn join(one: &Equation, other: &Equation) -> Sentence {
    let values = say(&other.right).then(" and ").then(&one.right);
    say(&one.left).then(" equals both ").then(values).then(", so these must be equal.")
}

/// The rule that drops an equation with equal sides.
pub fn delete(equation: &Equation) -> Sentence {
    say(equation).then(" holds already, so it goes.")
}

/// A textbook's `rule` on `equation`. `changes_others` tells whether Eliminate finds anything to replace.
pub(crate) fn textbook(rule: TextbookRule, equation: &Equation, changes_others: bool) -> Sentence {
    match rule {
        TextbookRule::Delete => delete(equation),
        TextbookRule::Decompose => decompose(equation),
        TextbookRule::Orient => orient(equation),
        TextbookRule::Eliminate => eliminate(equation, changes_others),
        TextbookRule::Clash => clash(equation),
        _ => occurs(equation),
    }
}

fn clash(Equation { left, right, .. }: &Equation) -> Sentence {
    let pair = say(left).then(" and ").then(right);
    pair.then(format!(" {}, so nothing makes them equal: a clash.", difference(left, right)))
}

/// Why two terms clash.
pub(crate) fn difference(left: &Term, right: &Term) -> &'static str {
    let is_operation = |term| Formula::from(term).pieces().next() == Some(Piece::Begin);
    if left.name() == right.name() {
        "have different numbers of arguments"
    } else if is_operation(left) || is_operation(right) {
        "are built differently"
    } else {
        "start differently"
    }
}

pub(crate) fn occurs(Equation { left, right, .. }: &Equation) -> Sentence {
    say(left).then(" occurs in ").then(right).then(", and no finite term contains itself: a cycle.")
}

fn eliminate(Equation { left, right, .. }: &Equation, occurs: bool) -> Sentence {
    if occurs {
        say(right).then(" takes the place of ").then(left).then(" in the other equations.")
    } else {
        say(left).then(" occurs nowhere else, so its value ").then(right).then(" stands.")
    }
}

pub(crate) fn solved(bindings: &[Binding], notation: BindingNotation) -> Sentence {
    if bindings.is_empty() {
        return say("No equation is left: the sides were equal already.");
    }
    if bindings.len() > NAMED {
        return say(
            "Both sides are now the same. The equations that are left are the most general unifier.",
        );
    }
    let start = say("Both sides are now the same. The most general unifier is ");
    start.then(substitution(bindings, notation)).then(".")
}

/// Bindings join the irrelevant set. `instance` has the equations that `rules` go on to unfold, if
/// those are at hand.
pub fn leave(bindings: &[Equation], instance: Option<&[Equation]>, rules: &[Rule]) -> Sentence {
    let mut variables = Vec::new();
    for variable in bindings.iter().filter_map(|binding| binding.left.as_variable()) {
        variables.extend((!variables.contains(&variable)).then_some(variable));
    }
    let are_past = instance.is_some_and(|it| variables.iter().all(|x| is_past(x, it, rules)));
    // The paper unfolds only the store, so it also lets go of some that a rule will come back to.
    let start = say(if are_past { "No later unfolding" } else { "No unfolding of the store" });
    let end = match (bindings.len(), variables.len()) {
        (1, _) => ", so its binding is left behind.",
        (_, 1) => ", so its bindings are left behind.",
        _ => ", so their bindings are left behind.",
    };
    start.then(" mentions ").then(list(variables.into_iter())).then(end)
}

/// The store of `instance` is complete. `unifies` tells whether the instance does, if that is known.
pub fn rest(instance: u64, is_empty: bool, unifies: Option<bool>) -> Sentence {
    let start =
        if unifies == Some(true) { "This time the sides can be made the same. " } else { "" };
    let end = match (is_empty, unifies) {
        (true, Some(false)) => "is empty, and yet the sides cannot be made the same",
        (true, _) => "is empty: nothing is left to solve",
        (false, Some(false)) => "has no conflict, and yet the sides cannot be made the same",
        (false, _) => "holds what the next unfolding must solve again",
    };
    say(format!("{start}The store of instance {instance} {end}."))
}
