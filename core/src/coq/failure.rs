//! A refutation, as `Failure.v` takes it.
//!
//! That checker unfolds a recursive variable as soon as it meets one, so an unfolding needs no step.
//! It also goes down a whole path in one step. That leaves about one in a hundred of the steps by
//! which the Collatz example fails.

use alloc::{format, string::String, vec, vec::Vec};

use super::script::{Script, list};
use crate::certificate::refutation::{Contradiction, Move, Refutation, Step};

/// The longest stretch of a path that is looked for again.
const MAX_PERIOD: usize = 64;
/// How many positions must follow from repeating a stretch, for that to be worth a step.
const MIN_SAVING: usize = 8;

pub(super) fn evidence(proof: &Refutation) -> String {
    let mut derivation = Derivation::default();
    proof.steps.iter().for_each(|&step| derivation.add(step));
    let mut writer = Writer::new(&derivation, &proof.end);
    let (ending, walk) = match &proof.end {
        Contradiction::Clash(step) => {
            let claim = derivation.claims[*step as usize].expect("no term clashes with itself");
            (format!("Clash {}", writer.cite(claim)), None)
        }
        Contradiction::Cycle(walk) => {
            let (premise, position, walk) = writer.cycle(walk);
            (format!("Cycle {premise} {position} walk"), Some(walk))
        }
    };
    let mut script = Script::with_numbers("N");
    script.define_list("derivation", "step", writer.steps);
    if let Some(walk) = walk {
        script.define_list("walk", "move", walk);
    }
    script.define("certificate", &format!("Refutation derivation ({ending})"));
    script.into()
}

/// The equation that an [`Inference`] gives, perhaps turned round.
#[derive(Clone, Copy, Debug)]
struct Claim {
    inference: usize,
    is_turned: bool,
}

#[derive(Clone, Copy, Debug)]
enum Inference {
    Equation(u32),
    Transitivity(Claim, Claim),
    Argument { of: usize, position: u32 },
}

/// A derivation without its unfoldings and symmetries.
#[derive(Debug, Default)]
struct Derivation {
    inferences: Vec<Inference>,
    /// For each step of the certificate, what it says, unless both its sides unfold to one node.
    claims: Vec<Option<Claim>>,
}

impl Derivation {
    fn add(&mut self, step: Step) {
        let claim = match step {
            Step::Equation(number) => Some(self.infer(Inference::Equation(number), false)),
            Step::Unfolding { .. } => None,
            Step::Symmetry(step) => {
                self.claims[step as usize].map(|it| Claim { is_turned: !it.is_turned, ..it })
            }
            Step::Transitivity(first, second) => {
                match (self.claims[first as usize], self.claims[second as usize]) {
                    (Some(a), Some(b)) => Some(self.infer(Inference::Transitivity(a, b), false)),
                    (a, b) => a.or(b),
                }
            }
            Step::Argument { step, position } => self.claims[step as usize].map(|it| {
                self.infer(Inference::Argument { of: it.inference, position }, it.is_turned)
            }),
        };
        self.claims.push(claim);
    }

    fn infer(&mut self, inference: Inference, is_turned: bool) -> Claim {
        self.inferences.push(inference);
        Claim { inference: self.inferences.len() - 1, is_turned }
    }

    /// For each inference, whether it needs a step of its own: all do that `end` rests on, except
    /// for an argument that only leads to one argument of its own.
    fn landmarks(&self, end: &Contradiction) -> Vec<bool> {
        let mut is_landmark = vec![false; self.inferences.len()];
        let mut is_passed = is_landmark.clone();
        let cited = match end {
            Contradiction::Clash(step) => vec![Move::Across(*step)],
            Contradiction::Cycle(walk) => walk.clone(),
        };
        for next in cited {
            if let Move::Across(step) = next
                && let Some(claim) = self.claims[step as usize]
            {
                is_landmark[claim.inference] = true;
            }
        }
        for (number, &inference) in self.inferences.iter().enumerate().rev() {
            match inference {
                _ if !is_landmark[number] && !is_passed[number] => {}
                Inference::Equation(_) => is_landmark[number] = true,
                Inference::Transitivity(a, b) => {
                    [number, a.inference, b.inference]
                        .iter()
                        .for_each(|&it| is_landmark[it] = true);
                }
                Inference::Argument { of, .. } => {
                    is_landmark[of] |= is_passed[of];
                    is_passed[of] = true;
                }
            }
        }
        is_landmark
    }
}

struct Writer<'a> {
    derivation: &'a Derivation,
    steps: Vec<String>,
    /// For each landmark, the number of its step.
    numbers: Vec<Option<usize>>,
}

impl<'a> Writer<'a> {
    /// Writes the steps that `end` rests on.
    fn new(derivation: &'a Derivation, end: &Contradiction) -> Self {
        let mut writer = Self { derivation, steps: Vec::new(), numbers: Vec::new() };
        for (&inference, is_landmark) in derivation.inferences.iter().zip(derivation.landmarks(end))
        {
            let number = is_landmark.then(|| writer.write(inference));
            writer.numbers.push(number);
        }
        writer
    }

    fn push(&mut self, step: String) -> usize {
        self.steps.push(step);
        self.steps.len() - 1
    }

    fn write(&mut self, inference: Inference) -> usize {
        match inference {
            Inference::Equation(number) => self.push(format!("Equation {number}")),
            Inference::Transitivity(a, b) => {
                let (first, second) = (self.cite(a), self.cite(b));
                self.push(format!("Transitivity {first} {second}"))
            }
            Inference::Argument { mut of, position } => {
                let mut path = vec![position];
                while self.numbers[of].is_none()
                    && let Inference::Argument { of: above, position } =
                        self.derivation.inferences[of]
                {
                    path.push(position);
                    of = above;
                }
                path.reverse();
                let top = self.cite(Claim { inference: of, is_turned: false });
                let descend = |premise, run| self.push(format!("Arguments {premise} {run}"));
                runs(&path).into_iter().fold(top, descend)
            }
        }
    }

    /// The number of a step that says `claim`.
    fn cite(&mut self, claim: Claim) -> usize {
        let number = self.numbers[claim.inference].expect("only landmarks are cited");
        if claim.is_turned { self.push(format!("Symmetry {number}")) } else { number }
    }

    /// `walk` from a place where it goes across and then down: that step, that position, the rest.
    fn cycle(&mut self, walk: &[Move]) -> (usize, u32, Vec<String>) {
        let claims = &self.derivation.claims;
        let renumbered = |&next: &Move| match next {
            Move::Across(step) => {
                claims[step as usize].map(|it| Move::Across(self.cite(it) as u32))
            }
            Move::Down(_) => Some(next),
        };
        let mut walk: Vec<_> = walk.iter().filter_map(renumbered).collect();
        let turn = |at: usize| match (walk[at], walk[(at + 1) % walk.len()]) {
            (Move::Across(premise), Move::Down(position)) => Some((at, premise, position)),
            _ => None,
        };
        let (at, premise, position) =
            (0..walk.len()).find_map(turn).expect("unfolding alone makes no cycle");
        walk.rotate_left(at);

        let (mut moves, mut path) = (Vec::new(), Vec::new());
        let down = |path: &[u32]| runs(path).into_iter().map(|run| format!("Down {run}"));
        for &next in &walk[2..] {
            match next {
                Move::Down(position) => path.push(position),
                Move::Across(step) => {
                    moves.extend(down(&path).chain([format!("Across {step}")]));
                    path.clear();
                }
            }
        }
        moves.extend(down(&path));
        (premise as usize, position, moves)
    }
}

/// `path` in stretches, each with how often it comes: `[0; 1] 500`.
fn runs(mut path: &[u32]) -> Vec<String> {
    let (mut runs, mut plain) = (Vec::new(), 0);
    while !path.is_empty() {
        let rest = &path[plain..];
        let times = |period| rest.chunks(period).take_while(|it| *it == &rest[..period]).count();
        let periods = (1..=MAX_PERIOD.min(rest.len())).rev().map(|period| (period, times(period)));
        let best = periods.max_by_key(|&(period, times)| period * (times - 1));
        let (period, times) =
            match best.filter(|&(period, times)| period * (times - 1) >= MIN_SAVING) {
                Some(run) if plain == 0 => run,
                None if plain < MAX_PERIOD && !rest.is_empty() => {
                    plain += 1;
                    continue;
                }
                _ => (core::mem::take(&mut plain), 1),
            };
        runs.push(format!("{} {times}", list(&path[..period])));
        path = &path[period * times..];
    }
    runs
}

#[cfg(test)]
mod tests {
    use super::runs;

    #[test]
    fn a_long_path_is_written_by_its_periods() {
        let path = [&[2, 0][..], &[1, 1, 0].repeat(500), &[7]].concat();
        assert_eq!(runs(&path), ["[2] 1", "[0; 1; 1] 500", "[0; 7] 1"]);
        assert_eq!(runs(&[1, 1, 0]), ["[1; 1; 0] 1"]);
        assert!(runs(&[]).is_empty());
    }
}
