//! Why every instance unifies.

use alloc::format;

use super::sentence::{Explain, Sentence, sentence};
use crate::results::proof::{Method, Proof};

impl Explain for Proof {
    fn explain(&self) -> Sentence {
        let repeats = |opening, unit| {
            let fate = match self.repeat.as_ref().map(|repeat| repeat.later - repeat.earlier) {
                None => format!("runs out by {unit} {}", self.rounds),
                Some(1) => format!("comes back, renamed, every {unit}"),
                Some(period) => format!("comes back, renamed, every {period} {unit}s"),
            };
            format!("{opening} is left to solve {fate}, so no instance can ever fail.").into()
        };
        match self.method {
            Method::Finite => sentence![format!(
                "Instance {} unifies, and no later unfolding constrains anything.",
                self.rounds
            )],
            Method::Lockstep => repeats("What", "unfolding"),
            Method::Paced => repeats("With the rules unfolded at different speeds, what", "round"),
            Method::Cut => repeats("Apart from a tail that nothing reads again, what", "round"),
            Method::Fold => repeats("With some variables made periodic, what", "round"),
            Method::Heights => sentence![
                "Sorted into finitely many cells, the subterms of all instances have no clash, and \
                 their heights show that none can contain itself."
            ],
            Method::Families => sentence![
                "The bindings of all instances fall into families that have no clash, and along \
                 which a rank falls, so no term can contain itself."
            ],
        }
    }
}
