//! The paper's procedure, in which the student makes each move.

mod table;

use alloc::{boxed::Box, vec::Vec};

use self::table::{Effect, Table};
use super::spelling::slip;
use super::unfolding::find_mistake;
use crate::data::{Binding, Equation, Substitution, Term};
use crate::problem::Problem;
use crate::results::derivation::Derivation;
use crate::results::instance::Instance;
use crate::results::judgement::{Judgement, Mistake};
use crate::results::moves::{LastStore, Move, Objection};
use crate::solvers::instance::solve_instance;
use crate::solvers::paper::run::Run;

/// The most instances that are computed by hand, and the steps that the run may take for them.
const MAX_INSTANCES: u64 = 20;
const BUDGET: u64 = 600_000;

/// From store to store, until one repeats or fails.
///
/// The rules of Table 1 may be applied in any order, and lead to the stores of a [`Run`]. Like a
/// run, this explains a problem but does not judge it.
///
/// ```
/// use schunif::{LastStore, Move, StoresByHand};
///
/// let problem = "L_0 = R_0; L <== f(X[0],L_1); R <== f(a,R_1)".parse()?;
/// let mut stores = StoresByHand::new(&problem, 0).unwrap();
/// assert_eq!(stores.hint(), Some(Move::Unfold));
/// while let Some(next) = stores.hint() {
///     stores.make(next).unwrap();
/// }
/// assert_eq!((stores.instance(), stores.end()), (1, Some(&LastStore::Repeats(0))));
/// # Ok::<(), schunif::Errors>(())
/// ```
#[derive(Debug)]
pub struct StoresByHand {
    run: Run,
    instance: u64,
    last: u64,
    /// The work on this instance, unless its store was given.
    table: Option<Table>,
    /// The instance, once it has its store.
    stored: Option<Instance>,
    end: Option<LastStore>,
}

impl StoresByHand {
    /// The store of `instance`, or its input if that store is empty or fails.
    ///
    /// There is none if an earlier store fails or is empty, or if it is too much work by hand.
    pub fn new(problem: &Problem, instance: u64) -> Option<Self> {
        let mut run = Run::new(problem);
        run.extend(instance.saturating_add(1), BUDGET);
        let input = Table::new(&run, instance).filter(|it| it.rows().next().is_some())?;
        let stored = run.instance(instance).filter(|it| !it.store.is_empty());
        let mut stores =
            Self { run, instance, last: instance + MAX_INSTANCES, table: None, stored, end: None };
        if stores.stored.is_none() || stores.claim().is_none() && stores.next_table().is_none() {
            (stores.table, stores.stored) = (Some(input), None);
        }
        Some(stores)
    }

    /// The run that it follows. Its problem is the one that is worked on.
    pub fn run(&self) -> &Run {
        &self.run
    }

    /// The instance that it has come to.
    pub fn instance(&self) -> u64 {
        self.instance
    }

    /// That instance, once it has its store. The moves then are to unfold, or to claim the end.
    pub fn stored(&self) -> Option<&Instance> {
        self.stored.as_ref()
    }

    /// The equations on the table.
    pub fn equations(&self) -> Vec<Equation> {
        match &self.stored {
            Some(stored) => stored.store.clone(),
            None => self.table.iter().flat_map(Table::rows).cloned().collect(),
        }
    }

    /// The rules that have been applied in this instance, unless its store was given.
    pub fn derivation(&self) -> Option<&Derivation> {
        self.table.as_ref().map(|table| &table.derivation)
    }

    /// The bindings that have been left behind in this instance, in that order.
    pub fn left_behind(&self) -> &[Equation] {
        self.table.as_ref().map_or(&[], |table| &table.left_behind)
    }

    /// How it has ended, if it has.
    pub fn end(&self) -> Option<&LastStore> {
        self.end.as_ref()
    }

    /// Makes a move. What a student writes to earn an [`Unfold`](Move::Unfold) or a
    /// [`Repeat`](Move::Repeat) is for [`Self::judge_step`] and [`judge_mu`](crate::judge_mu).
    ///
    /// # Errors
    ///
    /// If it is not legal. Nothing has changed then.
    pub fn make(&mut self, next: Move) -> Result<(), Objection> {
        match (&mut self.table, &self.stored, next) {
            _ if self.end.is_some() => return Err(Objection::OutOfTurn),
            (Some(table), None, _) => match table.make(&self.run, next)? {
                Effect::GoesOn => {}
                Effect::Stored => self.settle(),
                Effect::Fails(conflict) => self.end = Some(LastStore::Conflict(conflict)),
            },
            (.., Move::Unfold) => match self.next_table() {
                Some(table) => {
                    (self.table, self.stored) = (Some(table), None);
                    self.instance += 1;
                }
                None => return Err(Objection::NoFurther),
            },
            (.., Move::Repeat(earlier)) if earlier < self.instance => {
                let comparison = self.run.compare(self.instance, earlier);
                if let Some(refused) = comparison.filter(|it| it.obstacle.is_some()) {
                    return Err(Objection::NoRepeat(Box::new(refused)));
                }
                self.end = Some(LastStore::Repeats(earlier));
            }
            (.., Move::Fail) => match self.fails() {
                true => self.end = Some(LastStore::HidesFailure),
                false => return Err(Objection::Unifies(self.instance)),
            },
            _ => return Err(Objection::OutOfTurn),
        }
        Ok(())
    }

    /// Judges `answer` as what each recursive variable of the store unfolds to.
    pub fn judge_step(&self, answer: &Substitution) -> Judgement {
        let (problem, step) = (self.run.problem(), self.stored.iter());
        let due: Vec<_> =
            step.flat_map(|it| &it.step_substitution).map(|it| &it.variable).collect();
        let stray = answer.bindings.iter().find(|it| !due.contains(&&it.variable));
        let mistake = stray.map(|it| Mistake::Absent(it.variable.clone())).or_else(|| {
            let before = Term::tuple(due.iter().map(|&it| it.clone().into()));
            find_mistake(&before, &answer.apply(&before), &problem.rules())
        });
        let slip = || slip(problem, &Binding::all_sides(&answer.bindings));
        mistake.map_or(Judgement::Right, |mistake| Judgement::Wrong(slip().unwrap_or(mistake)))
    }

    /// A good move, unless it has ended.
    pub fn hint(&self) -> Option<Move> {
        match (&self.table, &self.stored) {
            _ if self.end.is_some() => None,
            (Some(table), None) => Some(table.hint(&self.run)),
            _ => self.claim().or(Some(Move::Unfold)),
        }
    }

    /// Each move that only applies a rule, and so needs no judgement.
    pub fn routine(&self) -> Vec<Move> {
        let table = self.table.as_ref().filter(|_| self.stored.is_none() && self.end.is_none());
        let rules = table.into_iter().flat_map(|table| table.rules(&self.run));
        rules.filter(|it| !matches!(it, Move::Apply(rule, _) if rule.fails())).collect()
    }

    /// Takes the store, and ends if there is nothing left to claim or to do.
    fn settle(&mut self) {
        self.run.extend(self.instance + 1, BUDGET);
        self.stored = self.run.instance(self.instance);
        self.end = self.stored.as_ref().and_then(|stored| match stored.stability_bound {
            _ if stored.store.is_empty() => Some(LastStore::Empty),
            _ if self.claim().is_some() => None,
            Some(bound) if stored.variables > bound => Some(LastStore::NotStable),
            _ => self.next_table().is_none().then_some(LastStore::FarEnough),
        });
    }

    fn next_table(&self) -> Option<Table> {
        Table::new(&self.run, self.instance + 1).filter(|_| self.instance < self.last)
    }

    /// What can rightly be claimed of the store, if anything.
    fn claim(&self) -> Option<Move> {
        let mut earlier = (self.instance.saturating_sub(MAX_INSTANCES)..self.instance).rev();
        let closes =
            |&it: &u64| self.run.compare(self.instance, it).is_some_and(|it| it.obstacle.is_none());
        self.fails().then_some(Move::Fail).or_else(|| earlier.find(closes).map(Move::Repeat))
    }

    fn fails(&self) -> bool {
        solve_instance(self.run.problem(), self.instance).is_ok_and(|it| it.unifier.is_err())
    }
}
