//! One instance by hand: the paper's rules, and then the sorting of the bindings.

use alloc::{vec, vec::Vec};

use hashbrown::HashSet;

use crate::data::{Conflict, Equation};
use crate::results::derivation::{Derivation, Inference};
use crate::results::moves::{Move, Objection};
use crate::results::textbook::TextbookRule;
use crate::solvers::paper::run::Run;
use crate::solvers::paper::worksheet::Worksheet;

/// The most equations, and symbols in them all, that the Θ-unification of one instance may have.
const MAX_EQUATIONS: usize = 100;
const MAX_SYMBOLS: u64 = 1_000;

/// The paper's rules that a textbook has too.
const LIKENESSES: [(TextbookRule, Inference); 4] = [
    (TextbookRule::Clash, Inference::Clash),
    (TextbookRule::Delete, Inference::Reflexive),
    (TextbookRule::Decompose, Inference::Decomposition),
    (TextbookRule::Orient, Inference::Orient1),
];

/// What a legal move leads to.
pub(super) enum Effect {
    GoesOn,
    Stored,
    Fails(Conflict),
}

#[derive(Clone, Debug)]
pub(super) struct Table {
    worksheet: Worksheet,
    /// The steps that the student has taken.
    pub(super) derivation: Derivation,
    /// Those that the run took, which say what is stored and why.
    model: Derivation,
    /// The bindings that the student has left behind, in that order.
    pub(super) left_behind: Vec<Equation>,
}

impl Table {
    /// The input of `instance`, if the run has it and it is small enough.
    pub(super) fn new(run: &Run, instance: u64) -> Option<Self> {
        let model = run.derivation(instance)?;
        let symbols = Equation::all_sides(&model.equations).size();
        let worksheet = Worksheet::new(run, instance)?;
        let derivation = worksheet.derivation(run);
        (model.equations.len() <= MAX_EQUATIONS && symbols <= MAX_SYMBOLS).then_some(Self {
            worksheet,
            derivation,
            model,
            left_behind: Vec::new(),
        })
    }

    pub(super) fn rows(&self) -> impl Iterator<Item = &Equation> {
        self.worksheet.rows.iter().map(|&at| &self.derivation.equations[at])
    }

    pub(super) fn make(&mut self, run: &Run, next: Move) -> Result<Effect, Objection> {
        if next == Move::Keep {
            self.check_sortable(run)?;
            let surplus = self.rows().filter(|it| self.is_surplus(it)).count();
            return if surplus == 0 {
                Ok(Effect::Stored)
            } else {
                Err(Objection::Surplus(surplus))
            };
        }
        let row = next.position().ok_or(Objection::OutOfTurn)?;
        let equation = self.rows().nth(row).ok_or(Objection::OutOfTurn)?.clone();
        let rule = match next {
            Move::Leave(_) => return self.leave(run, equation),
            Move::Apply(TextbookRule::OccursCheck, _) => return self.occurs_check(equation),
            _ => self.inference(run, next, row, equation.clone())?,
        };
        self.worksheet.apply(run, rule, row);
        self.derivation = self.worksheet.derivation(run);
        Ok(match rule {
            Inference::Clash => Effect::Fails(Conflict::Clash(equation.left, equation.right)),
            _ => Effect::GoesOn,
        })
    }

    /// The paper's rule that `next` names, if it fits the `equation` in `row`.
    fn inference(
        &self,
        run: &Run,
        next: Move,
        row: usize,
        equation: Equation,
    ) -> Result<Inference, Objection> {
        let own = self.worksheet.rule_for(run, row);
        match next {
            Move::Apply(rule, _) => {
                let likeness = LIKENESSES.iter().find(|it| it.0 == rule);
                let (_, inference) = *likeness.ok_or(Objection::OutOfTurn)?;
                let is_taken_apart = inference == Inference::Decomposition
                    && own == Some(Inference::Reflexive)
                    && equation.left.as_variable().is_none();
                (own == Some(inference) || is_taken_apart)
                    .then_some(inference)
                    .ok_or(Objection::Misfit(rule, equation))
            }
            Move::Mirror(_) if self.worksheet.can_mirror(run, row) => Ok(Inference::Orient2),
            Move::Mirror(_) if own.is_none() && equation.right.as_variable().is_some() => {
                Err(Objection::Mirrored(equation))
            }
            Move::Mirror(_) => Err(Objection::NotVariables(equation)),
            _ if self.worksheet.partner(run, row).is_some() => Ok(Inference::Transitive),
            _ if own.is_some() => Err(Objection::NoBinding(equation)),
            _ => Err(Objection::NothingToCompare(equation)),
        }
    }

    fn occurs_check(&self, equation: Equation) -> Result<Effect, Objection> {
        match equation.left.as_variable() {
            Some(x) if self.is_on_cycle(&equation) => Ok(Effect::Fails(Conflict::Cycle(x.clone()))),
            Some(_) if equation.left != equation.right => Err(Objection::NoCycle(equation)),
            _ => Err(Objection::Misfit(TextbookRule::OccursCheck, equation)),
        }
    }

    /// Whether the bindings on the table lead from the value of this one back to its variable, through
    /// a function.
    fn is_on_cycle(&self, Equation { left, right }: &Equation) -> bool {
        let Some(own) = left.as_variable() else { return false };
        let (mut pending, mut seen) = (vec![(right, false)], HashSet::new());
        while let Some((value, is_inside)) = pending.pop() {
            let is_inside = is_inside || value.as_variable().is_none();
            for variable in value.variables().filter(|&it| seen.insert((it, is_inside))) {
                let bindings = self.rows().filter(|it| it.left.as_variable() == Some(variable));
                pending.extend(bindings.map(|it| (&it.right, is_inside)));
            }
        }
        seen.contains(&(own, true))
    }

    /// A mirror image that is not stored goes with it.
    fn leave(&mut self, run: &Run, binding: Equation) -> Result<Effect, Objection> {
        self.check_sortable(run)?;
        if let Some(condition) = self.condition(&binding) {
            return Err(Objection::Needed(binding, condition));
        }
        let mirror = Some(binding.turned()).filter(|it| self.condition(it).is_none());
        let equations = &self.derivation.equations;
        let goes =
            |&at: &usize| equations[at] == binding || Some(&equations[at]) == mirror.as_ref();
        self.worksheet.rows.retain(|at| !goes(at));
        self.left_behind.push(binding);
        Ok(Effect::GoesOn)
    }

    fn check_sortable(&self, run: &Run) -> Result<(), Objection> {
        match self.rules(run).find_map(|it| self.rows().nth(it.position()?)) {
            Some(equation) => Err(Objection::Unfinished(equation.clone())),
            None if self.model.failure.is_some() => Err(Objection::Cyclic),
            None => Ok(()),
        }
    }

    /// Whether `binding` has to be left behind. The paper stores `Y ≟ L` only that way round, but its
    /// mirror image says the same, so a student may keep that too.
    fn is_surplus(&self, binding: &Equation) -> bool {
        self.condition(binding).or_else(|| self.condition(&binding.turned())).is_none()
    }

    /// The condition of the rule Store by which the run has stored `binding`, if it has.
    fn condition(&self, binding: &Equation) -> Option<Inference> {
        let steps = self.model.steps.iter();
        let about = steps.filter(|it| self.model.equations[it.premises[0]] == *binding);
        about
            .map(|it| it.rule)
            .find(|rule| matches!(rule, Inference::Store1 | Inference::Store2 | Inference::Store3))
    }

    /// Each move that applies one of the paper's rules now, the best first.
    pub(super) fn rules(&self, run: &Run) -> impl Iterator<Item = Move> {
        let (sheet, rows) = (&self.worksheet, 0..self.worksheet.rows.len());
        let simplifying = LIKENESSES.into_iter().flat_map(move |(rule, inference)| {
            let rows = 0..sheet.rows.len();
            let fitting = rows.filter(move |&row| sheet.rule_for(run, row) == Some(inference));
            fitting.map(move |row| Move::Apply(rule, row))
        });
        let mirrors = rows.clone().filter(move |&row| sheet.can_mirror(run, row));
        let comparisons = rows.filter(move |&row| sheet.partner(run, row).is_some());
        simplifying.chain(mirrors.map(Move::Mirror)).chain(comparisons.map(Move::Compare))
    }

    pub(super) fn hint(&self, run: &Run) -> Move {
        let is_cyclic = |it: &Equation| it.right.as_variable().is_none() && self.is_on_cycle(it);
        let cycle = self.rows().position(is_cyclic);
        (cycle.map(|row| Move::Apply(TextbookRule::OccursCheck, row)))
            .or_else(|| self.rules(run).next())
            .or_else(|| self.rows().position(|it| self.is_surplus(it)).map(Move::Leave))
            .unwrap_or(Move::Keep)
    }
}
