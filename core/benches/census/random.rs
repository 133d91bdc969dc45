//! Seeded random problems of one class, one equation or rule to a line.

use fastrand::Rng;
use schunif::Class;

const RECURSIVE: [&str; 3] = ["L", "R", "S"];
const ORDINARY: [&str; 3] = ["X", "Z", "W"];

pub(crate) struct Generator {
    rng: Rng,
    class: Class,
}

impl Generator {
    pub(crate) fn new(class: Class, seed: u64) -> Self {
        Self { rng: Rng::with_seed(seed), class }
    }

    /// Up to three rules, each with an equation that it starts.
    pub(crate) fn problem(&mut self) -> String {
        let counts: &[usize] = if self.class == Class::Mutual { &[2, 3] } else { &[1, 1, 2, 2, 3] };
        let rules = &RECURSIVE[..self.pick(counts)];
        let symbols = &ORDINARY[..self.rng.usize(1..=3)];
        let mut lines = Vec::new();
        for rule in rules {
            lines.push(format!("{rule}_0 =?= {}", self.side(rules, symbols)));
        }
        if self.chance(0.2) {
            let (symbol, index) = (self.pick(symbols), self.rng.u8(..=12));
            let leaves = self.leaves(2, &[&["Y", "Y"], symbols].concat(), 3);
            lines.push(format!("{symbol}[{index}] =?= {}", self.tree(&leaves)));
        }
        for rule in rules {
            lines.push(format!("{rule} <== {}", self.base(rule, rules, symbols)));
        }
        lines.join("\n")
    }

    fn side(&mut self, rules: &[&str], symbols: &[&str]) -> String {
        let symbols = [&["Y"; 6], symbols].concat();
        let mut leaves = self.leaves(5, &symbols, 2);
        leaves.push(self.leaf(&symbols, 2));
        if self.chance(0.45) {
            leaves.truncate(self.rng.usize(..=2));
            leaves.push(format!("{}_{}", self.pick(rules), self.rng.u8(..=3)));
        }
        self.tree(&leaves)
    }

    fn base(&mut self, rule: &str, rules: &[&str], symbols: &[&str]) -> String {
        let count = self.rng.usize(1..=symbols.len());
        let own = self.rng.choose_multiple(symbols.iter().copied(), count);
        let top = self.pick(&[1, 1, 2, 4]);
        let (mut leaves, mut calls) = (self.leaves(6, &own, top), self.calls(rule, rules));
        let last = self.chance(0.6).then(|| calls.remove(0));
        leaves.extend(calls);
        self.rng.shuffle(&mut leaves);
        let tree = self.tree(&leaves);
        last.map_or(tree.clone(), |call| format!("f({tree},{call})"))
    }

    fn calls(&mut self, rule: &str, rules: &[&str]) -> Vec<String> {
        let count = if self.chance(0.2) { 2 } else { 1 };
        let step = match self.class {
            Class::Primitive => u8::from(!self.chance(1.0 / 6.0)),
            _ => self.pick(&[1, 2, 2, 3]),
        };
        let mut calls = vec![format!("{rule}_{step}"); count];
        match self.class {
            Class::Simple => calls.push(format!("{rule}_{}", step + self.rng.u8(1..=3))),
            Class::Mutual => {
                calls.fill_with(|| format!("{}_{}", self.pick(rules), self.rng.u8(..=2)));
            }
            _ => {}
        }
        calls
    }

    /// A term over `f` and `g` with these leaves, in order. Half of its splits lean to the right.
    fn tree(&mut self, leaves: &[String]) -> String {
        match leaves {
            [leaf] if self.chance(0.07) => format!("g({leaf})"),
            [leaf] => leaf.clone(),
            _ => {
                let split = if self.rng.bool() { 1 } else { self.rng.usize(1..leaves.len()) };
                format!("f({},{})", self.tree(&leaves[..split]), self.tree(&leaves[split..]))
            }
        }
    }

    fn leaves(&mut self, most: usize, symbols: &[&str], top: u8) -> Vec<String> {
        (0..self.rng.usize(1..=most)).map(|_| self.leaf(symbols, top)).collect()
    }

    fn leaf(&mut self, symbols: &[&str], top: u8) -> String {
        if self.chance(0.05) {
            return self.pick(&["a", "b"]).into();
        }
        format!("{}[{}]", self.pick(symbols), self.rng.u8(..=top))
    }

    fn pick<T: Copy>(&mut self, options: &[T]) -> T {
        options[self.rng.usize(..options.len())]
    }

    fn chance(&mut self, probability: f64) -> bool {
        self.rng.f64() < probability
    }
}
