//! The Θ-unification of one instance, with the rules applied in an order that someone else chooses.
//!
//! The bindings in which it ends do not depend on that order.

use alloc::vec::Vec;

use super::closure::{Closure, rule_for};
use super::journal::Journal;
use super::record::equations;
use super::run::Run;
use crate::results::derivation::{Derivation, Inference, Step};

/// Its equations are positions in the [`Derivation`]. Each method takes the run that it was made from.
#[derive(Clone, Debug)]
pub(crate) struct Worksheet {
    closure: Closure,
    given: usize,
    steps: Vec<Step>,
    /// The equations that are on the table, each below or in the place of those that it came from.
    pub(crate) rows: Vec<usize>,
}

impl Worksheet {
    /// The input of `instance`, if `run` has computed that.
    pub(crate) fn new(run: &Run, instance: u64) -> Option<Self> {
        let record = run.records.list.get(usize::try_from(instance).ok()?)?;
        let closure = Closure(equations(&record.input).into_iter().collect());
        let given = closure.0.len();
        Some(Self { closure, given, steps: Vec::new(), rows: (0..given).collect() })
    }

    /// The rule that takes the equation in `row` away or fails on it. A binding has none.
    pub(crate) fn rule_for(&self, run: &Run, row: usize) -> Option<Inference> {
        rule_for(&run.problem().terms, self.closure.0[self.rows[row]])
    }

    /// Whether Orient-2 gives something new from `row`.
    pub(crate) fn can_mirror(&self, run: &Run, row: usize) -> bool {
        let ((s, t), terms) = (self.closure.0[self.rows[row]], &run.problem().terms);
        terms.is_var(s) && terms.is_var(t) && !self.closure.is_mirrored(self.rows[row])
    }

    /// The first other row with which Transitive gives something new from `row`.
    pub(crate) fn partner(&self, run: &Run, row: usize) -> Option<usize> {
        let variable = |row: usize| {
            self.rule_for(run, row).is_none().then(|| self.closure.0[self.rows[row]].0)
        };
        let own = variable(row)?;
        let is_new = |other: usize| !self.closure.are_joined(self.rows[row], self.rows[other]);
        (0..self.rows.len()).find(|&it| it != row && variable(it) == Some(own) && is_new(it))
    }

    /// Applies `rule`, which must fit. Transitive takes `row` and its [partner](Self::partner).
    pub(crate) fn apply(&mut self, run: &Run, rule: Inference, row: usize) {
        let partner = self.partner(run, row).filter(|_| rule == Inference::Transitive);
        let (at, known) = (self.rows[row], self.closure.0.len());
        let journal = &mut Journal(Some(&mut self.steps));
        match (rule, partner) {
            (_, Some(other)) => self.closure.join(at, self.rows[other], journal),
            (Inference::Orient1 | Inference::Orient2, _) => self.closure.turn(rule, at, journal),
            (Inference::Decomposition, _) => {
                self.closure.decompose(&run.problem().terms, at, journal);
            }
            _ => journal.note(rule, &[at], &[]),
        }
        let below = row.max(partner.unwrap_or(0)) + 1;
        let stays = matches!(rule, Inference::Orient2 | Inference::Transitive | Inference::Clash);
        let start = if stays { below } else { row };
        self.rows.splice(start..below, known..self.closure.0.len());
    }

    /// The steps so far.
    pub(crate) fn derivation(&self, run: &Run) -> Derivation {
        let mut exporter = run.problem().exporter();
        Derivation {
            equations: self.closure.0.iter().map(|&it| exporter.equation(it)).collect(),
            given: self.given,
            steps: self.steps.clone(),
            failure: None,
        }
    }
}
