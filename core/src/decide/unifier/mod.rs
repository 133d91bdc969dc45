//! The schematic unifier: finitely many bindings and families of bindings.
//!
//! Every node is a shifted subterm of the input. So once the live state repeats, names and all,
//! the bindings made in one period come again in the next, each under a shift of its own.

mod family;
mod shorten;

use alloc::{format, string::String, vec::Vec};

use serde::Serialize;

use self::family::{Family, Shapes};
use super::attempt::{Certificate, History};
use super::graph::Origin;
use super::program::Program;
use super::replay::{Binding, Replay};
use super::solution::Verdict;
use crate::order::{by_var, sort};
use crate::syntax::print::{Indices, Printer};

/// The most text that the bindings of a unifier may take before they are shortened.
const MAX_BYTES: u64 = 1 << 27;

/// A substitution that solves the equations once their recursive variables are unfolded for ever.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[non_exhaustive]
pub struct Unifier {
    /// The verdict on the problem.
    #[serde(flatten)]
    pub verdict: Verdict,
    /// What kind of unifier this is, or why there is none, in one sentence.
    pub summary: String,
    /// Whether every other unifier is known to be an instance of this one.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub most_general: Option<bool>,
    /// Bindings such as `Y[0] := a`, and families over k ≥ 0 such as `X[2k+1] := g(X[2k+3])`.
    ///
    /// A right side may mention bound variables. No variable is bound twice, and no recursive
    /// variable is bound.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub bindings: Option<Vec<String>>,
}

/// The unifier that a proof yields, if its period shows within `budget` steps.
pub(super) fn extract(program: &Program, certificate: &Certificate, budget: u64) -> Unifier {
    let verdict = Verdict::Unifiable;
    let Some(log) =
        Log::record(program, certificate, budget).filter(|log| log.bytes(program) <= MAX_BYTES)
    else {
        let summary = "A unifier exists, but it is too long to write out.".into();
        return Unifier { verdict, summary, most_general: None, bindings: None };
    };
    let mut shapes = Shapes::new(program.problem.terms.clone());
    let by_partner = log.families(&mut shapes, |binding| binding.partner);
    let mut by_class = log.families(&mut shapes, |binding| binding.class);
    shorten::follow_variables(&shapes, &mut by_class);
    let mut families = shorten::shorter_for_each_symbol(by_partner, by_class);
    if let Some(fold) = &certificate.strategy.fold {
        families.extend(
            fold.symbols.iter().map(|&symbol| shapes.periodic(symbol, fold.from, fold.period)),
        );
    }
    sort(&mut families, |family| by_var(usize::from(family.stride > 0), family.first));

    let printer = Printer::whole(&shapes.terms, &program.problem.schema);
    let bindings = families.iter().map(|family| print(family, printer)).collect();
    let most_general = certificate.strategy.fold.is_none();
    let summary = if most_general {
        "This unifier is most general."
    } else {
        "This unifier makes some variables periodic, so it may not be most general."
    };
    Unifier {
        verdict,
        summary: summary.into(),
        most_general: Some(most_general),
        bindings: Some(bindings),
    }
}

/// The bindings of a proof: a prefix, and then two periods.
struct Log {
    bindings: Vec<Binding>,
    /// Where the first of the two periods begins.
    prefix: usize,
}

impl Log {
    fn record(program: &Program, certificate: &Certificate, budget: u64) -> Option<Self> {
        let mut replay = Replay::new(program, &certificate.strategy);
        let advance =
            |replay: &mut Replay| replay.advance().filter(|_| replay.rounds.spent < budget);

        // Which variable gets bound depends on age, so the order of ages must repeat too.
        let mut history = History::new();
        let period = loop {
            let round = advance(&mut replay)?;
            if replay.rounds.system.frontier.is_empty() {
                return Some(Self { prefix: replay.bindings.len(), bindings: replay.bindings });
            }
            let mut by_age: Vec<_> =
                (0..replay.names.len()).filter(|&at| replay.names[at].is_some()).collect();
            sort(&mut by_age, |&at| [replay.names[at].map_or(0, |name| name.birth), 0, 0]);
            let key = replay.rounds.collector.key.clone();
            let size = key.size() + by_age.len();
            if let Some(earlier) = history.visit(&(key, by_age), size, round) {
                break round - earlier;
            }
        };
        let one_period = |replay: &mut Replay| {
            let end = replay.rounds.round? + period;
            while advance(replay)? < end {}
            Some(replay.bindings.len())
        };

        // From here on each name either stays in its place for good, or is soon replaced by one
        // that moves along with its chain. Wait for the last of those replacements.
        let settled = replay.births;
        let prefix = loop {
            let before = replay.names.clone();
            let prefix = one_period(&mut replay)?;
            let mut names = replay.names.iter().zip(&before);
            if names
                .all(|(now, before)| now == before || now.is_none_or(|name| name.birth > settled))
            {
                break prefix;
            }
        };
        one_period(&mut replay)?;
        one_period(&mut replay)?;
        Some(Self { bindings: replay.bindings, prefix })
    }

    /// About how long the bindings are in print.
    fn bytes(&self, program: &Program) -> u64 {
        let terms = &program.problem.terms;
        let own = |symbol| terms.name(symbol).len() as u64 + 8;
        let mut lengths: Vec<u64> = Vec::new();
        for id in terms.ids_from(0) {
            let args = terms.args(id).iter().map(|arg| lengths[arg.number()]);
            lengths.push(own(terms.head(id)) + args.sum::<u64>());
        }
        let length = |origin: Origin| lengths[origin.term.number()];
        self.bindings
            .iter()
            .map(|b| own(b.var.symbol) + length(b.class).max(length(b.partner)))
            .sum()
    }

    fn families(&self, shapes: &mut Shapes, value: fn(&Binding) -> Origin) -> Vec<Family> {
        let (prefix, periods) = self.bindings.split_at(self.prefix);
        let (first, second) = periods.split_at(periods.len() / 2);
        let pairs = prefix.iter().zip(prefix).chain(first.iter().zip(second));
        let family = |(now, next): (&Binding, &Binding)| {
            let ((shape, shift), (_, next_shift)) = (shapes.of(value(now)), shapes.of(value(next)));
            Family {
                first: now.var,
                stride: next.var.index - now.var.index,
                shape,
                shift,
                drift: next_shift - shift,
            }
        };
        pairs.map(family).collect()
    }
}

fn print(family: &Family, printer: Printer) -> String {
    let indices = |stride, shift| match stride {
        0 => Indices::Shifted(shift),
        _ => Indices::Linear { letter: 'k', stride, shift },
    };
    let var = printer.var_with(family.first, indices(family.stride, 0));
    format!("{var} := {}", printer.term_with(family.shape, indices(family.drift, family.shift)))
}
