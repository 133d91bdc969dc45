//! The shapes of problems with rules.
//!
//! Terms that are wholly random fail at once, or repeat at once. So each problem has an *engine*,
//! which keeps its two sides unfolding, and a *delay*: a binding that waits in the stores until the
//! rules reach its index. What happens then is left to chance.

use schunif::{Equation, Rule, Term, Variable};

use super::dice::Dice;
use super::draft::Draft;

/// The two sides of an equation, and the rules that they call.
type Engine = ([Term; 2], Vec<Rule>);

/// A problem whose stores may well end at `instance`, which is at least 2, or at the next.
pub(super) fn draw(instance: u32, dice: &mut Dice) -> Draft {
    let is_mirrored = dice.one_in(3);
    let mut pen = Pen { dice, is_mirrored, indices: [0, 0, 0, 0, 1] };
    let (index, (sides, rules)) = match pen.dice.roll(1..=10) {
        // These repeat only some instances after their delay, and never before instance 4.
        1 if instance >= 4 => (instance - pen.dice.pick(&[1, 3]), pen.tied()),
        1..=4 => (instance - 1, pen.in_step()),
        _ => (instance - 1, pen.out_of_step()),
    };
    pen.indices = [index - 1, index, index, index, index + 1];
    let equation = |[left, right]: [Term; 2]| Equation::new(left, right);
    let mut delay = pen.binding(&[1, 2, 2, 3, 3]);
    // A variable that no rule mentions would have nothing to wait for.
    if !rules.iter().flat_map(|it| it.body.variables()).any(|it| it.name() == delay[0].name()) {
        delay = delay.map(|side| side.substitute(|it| Some(counterpart(it)?.into())));
    }
    let equations = if pen.dice.one_in(2) {
        pen.dice.shuffle(&mut delay);
        vec![equation(pen.pairs(delay, sides))]
    } else {
        vec![equation(sides), equation(delay)]
    };
    Draft { equations, rules }
}

/// `Y[i]` for `X[i]`, and the other way round.
fn counterpart(variable: &Variable) -> Option<Variable> {
    Some(Variable::ordinary(if variable.name() == "X" { "Y" } else { "X" }, variable.index()?))
}

fn call(rule: &str, index: u32) -> Term {
    Variable::recursive(rule, index.into()).into()
}

/// Draws the terms of one problem, from so few names that they meet again.
struct Pen<'a> {
    dice: &'a mut Dice,
    /// Whether the rules grow to the left.
    is_mirrored: bool,
    /// Those that a variable may get.
    indices: [u32; 5],
}

impl Pen<'_> {
    /// `L_0 =?= R_0`, where a variable of one rule faces a term of the other.
    fn in_step(&mut self) -> Engine {
        let mut bodies = [call("L", 1), call("R", 1)];
        for _ in 0..self.dice.pick(&[1, 1, 1, 2]) {
            let heads = self.facing(&[1, 2, 2, 3]);
            bodies = self.pairs(heads, bodies);
        }
        let [left, right] = bodies;
        ([call("L", 0), call("R", 0)], vec![Rule::new("L", left), Rule::new("R", right)])
    }

    /// `L_0 =?= R_1` or `L_0 =?= f(t,R_0)`, where one of those rules has a start on the other.
    fn out_of_step(&mut self) -> Engine {
        let ([left, right], rules) = self.in_step();
        let head = self.term(&[1, 1, 2]);
        let right = if self.dice.one_in(3) { call("R", 1) } else { self.pair(head, right) };
        ([left, right], rules)
    }

    /// `L_0 =?= f(Z[0],Z[0])` and its like, which tie the head of a rule to its tail, as in the paper.
    fn tied(&mut self) -> Engine {
        let x = Term::from(Variable::ordinary("X", 0));
        let body = self.pair(self.pair(x.clone(), x), call("L", 1));
        let knot = |index| Term::from(Variable::ordinary("Z", index));
        let tail = if self.dice.one_in(3) { self.pair(knot(1), knot(0)) } else { knot(0) };
        ([call("L", 0), self.pair(knot(0), tail)], vec![Rule::new("L", body)])
    }

    fn pair(&self, head: Term, tail: Term) -> Term {
        Term::function("f", if self.is_mirrored { [tail, head] } else { [head, tail] })
    }

    fn pairs(&self, [a, b]: [Term; 2], [left, right]: [Term; 2]) -> [Term; 2] {
        [self.pair(a, left), self.pair(b, right)]
    }

    /// A [binding](Self::binding), either way round.
    fn facing(&mut self, sizes: &[u32]) -> [Term; 2] {
        let mut sides = self.binding(sizes);
        self.dice.shuffle(&mut sides);
        sides
    }

    /// A variable, and a term that does not have it.
    fn binding(&mut self, sizes: &[u32]) -> [Term; 2] {
        let (own, value) = (self.variable(), self.term(sizes));
        let value = value.substitute(|it| counterpart(it).filter(|_| *it == own).map(Term::from));
        [own.into(), value]
    }

    /// A term with one of these numbers of symbols, up to three.
    fn term(&mut self, sizes: &[u32]) -> Term {
        match self.dice.pick(sizes) {
            1 if self.dice.one_in(6) => Term::constant(self.dice.pick(&["a", "b"])),
            1 => self.variable().into(),
            2 => Term::function("g", [self.term(&[1])]),
            _ => Term::function("f", [self.term(&[1]), self.term(&[1])]),
        }
    }

    fn variable(&mut self) -> Variable {
        let (name, index) = (self.dice.pick(&["X", "Y"]), self.dice.pick(&self.indices));
        Variable::ordinary(name, index.into())
    }
}
